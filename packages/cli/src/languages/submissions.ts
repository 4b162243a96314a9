import { realpathSync, statSync } from "node:fs";
import { basename, dirname, extname } from "node:path";
import { Failure, failureMessageOf, printNote, tryTo, UsageError } from "../failure.ts";
import { filesUnder } from "../io/files-under.ts";
import { readFirstBytes } from "../io/input.ts";
import type { Launch } from "../sandbox/launch.ts";
import { isExecutable } from "../sandbox/tools.ts";
import { utf8PathOf } from "../sandbox/utf8-path.ts";
import { shortList } from "../wording.ts";
import { launchOfCommand, launchOfExecutable } from "./command-line.ts";
import { LANGUAGES, languageOf } from "./index.ts";
import type { Language } from "./language.ts";
import { asksForPypy, PYPY, PYTHON } from "./python.ts";
import { readSource, type Sources } from "./source.ts";

/**
 * Source files to build, or a program that is ready to run. `path` is its name in reports: a file's path, or
 * the text of --command. `folder` is the folder of that file, which the sandbox hides from all programs.
 */
export type Submission = { path: string; folder?: string } & (SourceSubmission | { launch: Launch });

interface SourceSubmission {
  language: Language;
  /** Returns undefined if the sources are too large. */
  readSources(): Sources | undefined;
}

/**
 * The first bytes, in hex, of an ELF, Mach-O or Windows executable, or of a #! script. A file's executable
 * permission proves nothing, because USB drives and zip files can set it on every file.
 */
const PROGRAM_SIGNATURE = /^(7f454c46|c[ef]faedfe|cafebabe|4d5a|2321)/;
const TEST_EXTENSIONS = [".in", ".ans", ".out"];

/** Finds the submissions, and makes sure that this machine can run every one before any is judged. */
export function findSubmissions(
  paths: readonly string[],
  commands: readonly string[],
  usesPypyForAll = false,
): Submission[] {
  const files = [...new Map(paths.flatMap(filesAt).map((file) => [file.utf8Path, file])).values()];
  if (files.length + commands.length === 0)
    throw new UsageError("give a submission: a file, a folder or --command");
  return [
    ...files.map((file) => submissionAt(file, usesPypyForAll)),
    ...commands.map((line) => ({ path: line, launch: launchOfCommand(line) })),
  ];
}

/** `path` is shown to the user, and `utf8Path` is opened. */
type SubmissionFile = Record<"path" | "utf8Path", string>;

function filesAt(path: string): SubmissionFile[] {
  if (!tryTo(`read ${path}`, () => statSync(path)).isDirectory()) return [{ path, utf8Path: path }];
  const files = filesUnder(path).map((file) => ({ path: file.path, utf8Path: utf8PathOf(file) }));
  const programFiles = files.filter(({ utf8Path }) => languageOf(utf8Path) || isProgram(utf8Path));
  if (programFiles.length === 0) throw new Failure(`${path} holds no submissions; ${acceptedKindsHint()}`);
  // A skipped file may be a student's work, so the user must be told.
  const skippedPaths = files
    .filter((file) => !programFiles.includes(file) && !TEST_EXTENSIONS.includes(extname(file.path)))
    .map((file) => file.path);
  if (skippedPaths.length > 0)
    printNote(`skipped, as neither source nor executable: ${shortList(skippedPaths, 10)}`);
  return programFiles.filter(({ path, utf8Path }) => {
    const language = languageOf(utf8Path);
    // A missing interpreter or optional compiler must not stop the judging of the other files.
    const errorMessage = failureMessageOf(() =>
      language ? language.isOptional && language.tool() : launchOfExecutable(utf8Path),
    );
    if (errorMessage) printNote(`skipped ${path}: ${errorMessage}`);
    return !errorMessage;
  });
}

/** Returns PyPy for a Python file if the file or the user asks for it. Otherwise returns `language`. */
export function pypyIfRequested(
  language: Language,
  path: string,
  source: () => string,
  usesPypyForAll: boolean,
): Language {
  if (language !== PYTHON) return language;
  if (usesPypyForAll) return PYPY;
  if (!asksForPypy(source())) return PYTHON;
  const errorMessage = failureMessageOf(PYPY.tool);
  if (errorMessage) printNote(`${path} asks for PyPy, and may be too slow without it: ${errorMessage}`);
  return errorMessage ? PYTHON : PYPY;
}

function submissionAt({ path, utf8Path }: SubmissionFile, usesPypyForAll: boolean): Submission {
  const folder = dirname(realpathSync(utf8Path));
  const readSources = (): Sources | undefined => {
    const text = readSource(utf8Path);
    return text === undefined ? text : [{ name: basename(path), text }];
  };
  const languageByExtension = languageOf(path);
  const language =
    languageByExtension &&
    pypyIfRequested(languageByExtension, path, () => readSources()?.[0].text ?? "", usesPypyForAll);
  if (!language && !isProgram(utf8Path)) throw new Failure(`cannot judge ${path}; ${acceptedKindsHint()}`);
  try {
    language?.tool();
    return language
      ? { path, folder, language, readSources }
      : { path, folder, launch: launchOfExecutable(utf8Path) };
  } catch (error) {
    throw error instanceof Failure ? new Failure(`cannot judge ${path}: ${error.message}`) : error;
  }
}

function isProgram(path: string): boolean {
  // A damaged .exe is still a submission. It gets an error when it fails to start.
  if (process.platform === "win32" && /\.exe$/i.test(path)) return true;
  return (
    isExecutable(path) && PROGRAM_SIGNATURE.test(Buffer.from(readFirstBytes(path, 4).bytes).toString("hex"))
  );
}

function acceptedKindsHint(): string {
  const extensions = new Set(LANGUAGES.map((language) => language.extensions[0]));
  return `a submission is an executable or ends in ${[...extensions].join(", ")}`;
}

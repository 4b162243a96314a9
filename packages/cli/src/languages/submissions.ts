import { realpathSync, statSync } from "node:fs";
import { basename, dirname, extname } from "node:path";
import { attempt, Failure, failureMessageOf, note, UsageError } from "../failure.ts";
import { filesUnder } from "../io/files-under.ts";
import { readStart } from "../io/input.ts";
import type { Launch } from "../sandbox/launch.ts";
import { openable } from "../sandbox/openable.ts";
import { isExecutable } from "../sandbox/tools.ts";
import { launchOfCommand, launchOfExecutable } from "./command-line.ts";
import { LANGUAGES, languageOf } from "./index.ts";
import type { Language } from "./language.ts";
import { asksForPypy, PYPY, PYTHON } from "./python.ts";
import { readSource, type Sources } from "./source.ts";

/** `path` is the name that reports use: the path as given, or the text of a command. */
export type Submission = { path: string; folder?: string } & (Written | { launch: Launch });

interface Written {
  language: Language;
  /** Undefined if they are too long. */
  read(): Sources | undefined;
}

/** ELF, Mach-O, Windows, or a script. Memory sticks and zip files mark everything executable. */
const PROGRAM_SIGNATURE = /^(7f454c46|c[ef]faedfe|cafebabe|4d5a|2321)/;
const NOT_WORTH_A_NOTE = [".in", ".ans", ".out"];

/** Finds the submissions, and makes sure that this machine can run every one before any is judged. */
export function findSubmissions(
  paths: readonly string[],
  commands: readonly string[],
  allPypy = false,
): Submission[] {
  const files = [...new Map(paths.flatMap(filesAt).map((file) => [file.place, file])).values()];
  if (files.length + commands.length === 0)
    throw new UsageError("give a submission: a file, a folder or --command");
  return [
    ...files.map((file) => submissionAt(file, allPypy)),
    ...commands.map((line) => ({ path: line, launch: launchOfCommand(line) })),
  ];
}

/** `path` is shown, and `place` is opened. */
type File = Record<"path" | "place", string>;

function filesAt(path: string): File[] {
  if (!attempt(`read ${path}`, () => statSync(path)).isDirectory()) return [{ path, place: path }];
  const files = filesUnder(path).map((file) => ({ path: file.path, place: openable(file) }));
  const found = files.filter(({ place }) => languageOf(place) || isProgram(place));
  if (found.length === 0) throw new Failure(`${path} holds no submissions; ${knownKinds()}`);
  // A student's work in an unknown form must not vanish without a word.
  const skipped = files
    .filter((file) => !found.includes(file) && !NOT_WORTH_A_NOTE.includes(extname(file.path)))
    .map((file) => file.path);
  if (skipped.length > 0) {
    const more = skipped.length > 10 ? ` and ${skipped.length - 10} more` : "";
    note(`skipped, as neither source nor executable: ${skipped.slice(0, 10).join(", ")}${more}`);
  }
  return found.filter(({ path, place }) => {
    const language = languageOf(place);
    // A script whose interpreter is missing must not stop the class.
    const fault = failureMessageOf(() =>
      language ? language.isOptional && language.tool() : launchOfExecutable(place),
    );
    if (fault) note(`skipped ${path}: ${fault}`);
    return !fault;
  });
}

/** Python is run by PyPy if the file or the user asks for that. */
export function pypyIfRequested(
  language: Language,
  path: string,
  source: () => string,
  allPypy: boolean,
): Language {
  if (language !== PYTHON) return language;
  if (allPypy) return PYPY;
  if (!asksForPypy(source())) return PYTHON;
  const fault = failureMessageOf(PYPY.tool);
  if (fault) note(`${path} asks for PyPy, and may be too slow without it: ${fault}`);
  return fault ? PYTHON : PYPY;
}

function submissionAt({ path, place }: File, allPypy: boolean): Submission {
  const folder = dirname(realpathSync(place));
  const read = (): Sources | undefined => {
    const text = readSource(place);
    return text === undefined ? text : [{ name: basename(path), text }];
  };
  const usual = languageOf(path);
  const language = usual && pypyIfRequested(usual, path, () => read()?.[0].text ?? "", allPypy);
  if (!language && !isProgram(place)) throw new Failure(`cannot judge ${path}; ${knownKinds()}`);
  try {
    language?.tool();
    return language ? { path, folder, language, read } : { path, folder, launch: launchOfExecutable(place) };
  } catch (error) {
    throw error instanceof Failure ? new Failure(`cannot judge ${path}: ${error.message}`) : error;
  }
}

function isProgram(path: string): boolean {
  // A damaged one is still somebody's work, and is named when it fails to start.
  if (process.platform === "win32" && /\.exe$/i.test(path)) return true;
  return isExecutable(path) && PROGRAM_SIGNATURE.test(Buffer.from(readStart(path, 4).bytes).toString("hex"));
}

function knownKinds(): string {
  const endings = new Set(LANGUAGES.map(({ extensions }) => extensions[0]));
  return `a submission is an executable or ends in ${[...endings].join(", ")}`;
}

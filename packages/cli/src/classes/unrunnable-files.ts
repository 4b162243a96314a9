/* Describes submitted files that Tote cannot run, such as a notebook or a .rar archive. */
import { Failure } from "../failure.ts";
import { decodeSource } from "../languages/source.ts";
import type { SubmittedFile } from "./students.ts";
import { isSource, isTestOrBuildOutput, languageIn, type StudentSource } from "./submitted-files.ts";

/** A file that was not judged, but may be the program that the student meant to submit. */
export interface Alternative {
  /** A sentence about the file, such as "work.rar is an archive, and only a zip can be opened". */
  description: string;
  /** Tote could not look inside the file. */
  isUnreadable?: boolean;
}

/** A pattern for a file's path, and the explanation to print after a path that matches. */
type Hint = readonly [pattern: RegExp, explanation: string];

const UNSUPPORTED_ARCHIVE = /\.(rar|7z|tar|t?gz|xz|bz2)$/i;
const UNSUPPORTED_FORMATS: readonly Hint[] = [
  [UNSUPPORTED_ARCHIVE, "is an archive, and only a zip can be opened"],
  [/\.ipynb$/i, "is a notebook; the program is needed as a .py file"],
  [
    /(?<!\.gradle)\.(kts?|rb|php|swift|hs|scala|lua|r|m|jl|dart|pl|ml)$/i,
    "is in a language that Tote does not run",
  ],
];
const NON_SOURCE_FORMATS: readonly Hint[] = [
  [/(^|\/)((online)?text|link)\.html$/i, "is typed text or a link, and not a program's file"],
  [/\.(exe|class|jar|pyc)$/i, "is compiled, and the source is needed"],
  [/^[^.]+$/, "has no ending to tell its language by"],
];

const CODE_PATTERN = /#include|\b(main|input|require|read\w*)\(|\bstdin\b/;
const MAX_TEXT_BYTES = 200_000;
const MAX_TEXTS_READ = 20;

function firstHint(allFiles: readonly SubmittedFile[], hints: readonly Hint[]): string | undefined {
  const names = allFiles.map(({ path }) => path.join("/"));
  const [hint] = hints.flatMap(([pattern, explanation]) =>
    names.filter((name) => pattern.test(name)).map((name) => `${name} ${explanation}`),
  );
  return hint;
}

function describeUnreadable(allFiles: readonly SubmittedFile[]): string | undefined {
  const unreadableFile = allFiles.find(({ readError }) => readError);
  return unreadableFile && `${unreadableFile.path.join("/") || "the folder"} ${unreadableFile.readError}`;
}

/** Describes the first file that may hold a program that Tote cannot run. Returns one item or none. */
export async function unrunnableAlternatives(allFiles: readonly SubmittedFile[]): Promise<Alternative[]> {
  const files = allFiles.filter((entry) => !isTestOrBuildOutput(entry));
  const sourcesAndZips = files.filter((entry) => isSource(entry) || /\.zip$/i.test(entry.path.at(-1) ?? ""));
  const readError = describeUnreadable(sourcesAndZips);
  const description =
    readError ?? firstHint(files, UNSUPPORTED_FORMATS) ?? (await describeCodeInOtherFile(files));
  const isUnreadable =
    readError !== undefined || files.some(({ path }) => UNSUPPORTED_ARCHIVE.test(path.join("/")));
  return description === undefined ? [] : [{ description, isUnreadable }];
}

export function looksLikeCode(text: string): boolean {
  return !text.includes("\0") && CODE_PATTERN.test(text);
}

/** Describes the first file that looks like code, although it does not have the extension of a source file. */
async function describeCodeInOtherFile(allFiles: readonly SubmittedFile[]): Promise<string | undefined> {
  const smallFiles = allFiles.filter(
    (entry) => !isSource(entry) && !entry.readError && entry.size < MAX_TEXT_BYTES,
  );
  for (const { path, read } of smallFiles.slice(0, MAX_TEXTS_READ)) {
    try {
      if (looksLikeCode(decodeSource(await read())))
        return `${path.join("/")} seems to hold a program, but has no ending that Tote runs`;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return error.message;
    }
  }
  return undefined;
}

/** Explains why the files hold no program. `sources` are the files that were read as source code. */
export async function whyNoProgram(
  allFiles: readonly SubmittedFile[],
  sources: readonly StudentSource[],
): Promise<string> {
  if (allFiles.length === 0) return "nothing was handed in";
  const emptyFile = sources.find((file) => languageIn(file) && file.text.trim() === "");
  const readError = describeUnreadable(allFiles) ?? (emptyFile && `${emptyFile.submittedPath} is empty`);
  if (readError) return readError;
  if (sources.some(languageIn)) return "none of the source files has an entry point";
  const hint =
    firstHint(allFiles, [...UNSUPPORTED_FORMATS, ...NON_SOURCE_FORMATS]) ??
    (await describeCodeInOtherFile(allFiles));
  return `no program among the files${hint ? `: ${hint}` : ""}`;
}

/* Describes submitted files that Tote cannot run, such as a notebook or a .rar archive. */
import { Failure } from "../failure.ts";
import { decodeSource } from "../languages/source.ts";
import type { SubmittedFile } from "./students.ts";
import { isSource, isTestOrBuildOutput, languageIn, type StudentSource } from "./submitted-files.ts";

/** A file that was not judged, but may be the program that the student meant to submit. */
export interface Alternative {
  /** Such as "work.rar is an archive, and only a zip can be opened". */
  description: string;
  /** Tote could not look inside the file. */
  isUnreadable?: boolean;
}

/** A pattern for a file's path, and the words that follow that path in a message. */
type Hint = readonly [pattern: RegExp, words: string];

const UNSUPPORTED_ARCHIVE = /\.(rar|7z|tar|t?gz|xz|bz2)$/i;
const UNSUPPORTED_FORMATS: readonly Hint[] = [
  [UNSUPPORTED_ARCHIVE, "is an archive, and only a zip can be opened"],
  [/\.ipynb$/i, "is a notebook; the program is needed as a .py file"],
  [
    /(?<!\.gradle)\.(kts?|rb|php|swift|hs|scala|lua|r|m|jl|dart|pl|ml)$/i,
    "is in a language that Tote does not run",
  ],
];
const NOT_SOURCE: readonly Hint[] = [
  [/(^|\/)((online)?text|link)\.html$/i, "is typed text or a link, and not a program's file"],
  [/\.(exe|class|jar|pyc)$/i, "is compiled, and the source is needed"],
  [/^[^.]+$/, "has no ending to tell its language by"],
];

const CODE = /#include|\b(main|input|require|read\w*)\(|\bstdin\b/;
const MAX_TEXT_BYTES = 200_000;
const MAX_TEXTS_READ = 20;

function firstHint(all: readonly SubmittedFile[], hints: readonly Hint[]): string | undefined {
  const names = all.map(({ path }) => path.join("/"));
  const [hint] = hints.flatMap(([pattern, words]) =>
    names.filter((name) => pattern.test(name)).map((name) => `${name} ${words}`),
  );
  return hint;
}

function describeUnreadable(all: readonly SubmittedFile[]): string | undefined {
  const unreadable = all.find(({ readError }) => readError);
  return unreadable && `${unreadable.path.join("/") || "the folder"} ${unreadable.readError}`;
}

/** The first file that may hold a program which Tote cannot run. The list has one item or none. */
export async function unrunnableAlternatives(all: readonly SubmittedFile[]): Promise<Alternative[]> {
  const files = all.filter((entry) => !isTestOrBuildOutput(entry));
  const sourcesAndZips = files.filter((entry) => isSource(entry) || /\.zip$/i.test(entry.path.at(-1) ?? ""));
  const readError = describeUnreadable(sourcesAndZips);
  const description =
    readError ?? firstHint(files, UNSUPPORTED_FORMATS) ?? (await describeCodeInOtherFile(files));
  const isUnreadable =
    readError !== undefined || files.some(({ path }) => UNSUPPORTED_ARCHIVE.test(path.join("/")));
  return description === undefined ? [] : [{ description, isUnreadable }];
}

export function looksLikeCode(text: string): boolean {
  return !text.includes("\0") && CODE.test(text);
}

/** Describes the first file that looks like code, although it does not have the extension of a source file. */
async function describeCodeInOtherFile(all: readonly SubmittedFile[]): Promise<string | undefined> {
  const texts = all.filter((entry) => !isSource(entry) && !entry.readError && entry.size < MAX_TEXT_BYTES);
  for (const { path, read } of texts.slice(0, MAX_TEXTS_READ)) {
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

/** `sources` are those of the student's files that were read as source files. */
export async function whyNoProgram(
  all: readonly SubmittedFile[],
  sources: readonly StudentSource[],
): Promise<string> {
  if (all.length === 0) return "nothing was handed in";
  const empty = sources.find((file) => languageIn(file) && file.text.trim() === "");
  const readError = describeUnreadable(all) ?? (empty && `${empty.submittedPath} is empty`);
  if (readError) return readError;
  if (sources.some(languageIn)) return "none of the source files has an entry point";
  const hint =
    firstHint(all, [...UNSUPPORTED_FORMATS, ...NOT_SOURCE]) ?? (await describeCodeInOtherFile(all));
  return `no program among the files${hint ? `: ${hint}` : ""}`;
}

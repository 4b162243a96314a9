/* What a student handed in that cannot be run. */
import { Failure } from "../failure.ts";
import { decodeSource } from "../languages/source.ts";
import { type File, isSideWork, isSource, languageIn } from "./handed-in.ts";
import type { SubmittedFile } from "./students.ts";

/** Something that was not judged, and may be the real work. */
export interface SetAside {
  /** Such as "work.rar is an archive, and only a zip can be opened". */
  text: string;
  /** Nothing is known of what it holds. */
  isClosed?: boolean;
}

const CLOSED_ARCHIVE = /\.(rar|7z|tar|t?gz|xz|bz2)$/i;
const OTHER_WORK: readonly (readonly [RegExp, string])[] = [
  [CLOSED_ARCHIVE, "is an archive, and only a zip can be opened"],
  [/\.ipynb$/i, "is a notebook; the program is needed as a .py file"],
  [
    /(?<!\.gradle)\.(kts?|rb|php|swift|hs|scala|lua|r|m|jl|dart|pl|ml)$/i,
    "is in a language that Tote does not run",
  ],
];
const NOT_SOURCE: typeof OTHER_WORK = [
  [/(^|\/)((online)?text|link)\.html$/i, "is typed text or a link, and not a program's file"],
  [/\.(exe|class|jar|pyc)$/i, "is compiled, and the source is needed"],
  [/^[^.]+$/, "has no ending to tell its language by"],
];

const CODE = /#include|\b(main|input|require|read\w*)\(|\bstdin\b/;
const LONGEST_TEXT = 200_000;
const MOST_TEXTS_READ = 20;

function hintOn(all: readonly SubmittedFile[], hints: typeof OTHER_WORK): string | undefined {
  const names = all.map(({ path }) => path.join("/"));
  const [hint] = hints.flatMap(([pattern, words]) =>
    names.filter((name) => pattern.test(name)).map((name) => `${name} ${words}`),
  );
  return hint;
}

function faultIn(all: readonly SubmittedFile[]): string | undefined {
  const faulty = all.find(({ fault }) => fault);
  return faulty && `${faulty.path.join("/") || "the folder"} ${faulty.fault}`;
}

export async function unrunnableWork(all: readonly SubmittedFile[]): Promise<SetAside[]> {
  const own = all.filter((entry) => !isSideWork(entry));
  const closed = own.filter((entry) => isSource(entry) || /\.zip$/i.test(entry.path.at(-1) ?? ""));
  const fault = faultIn(closed);
  const text = fault ?? hintOn(own, OTHER_WORK) ?? (await codeInText(own));
  const isClosed = fault !== undefined || own.some(({ path }) => CLOSED_ARCHIVE.test(path.join("/")));
  return text === undefined ? [] : [{ text, isClosed }];
}

export function looksLikeCode(text: string): boolean {
  return !text.includes("\0") && CODE.test(text);
}

/** Any file may hold a program, whatever its ending. */
async function codeInText(all: readonly SubmittedFile[]): Promise<string | undefined> {
  const texts = all.filter((entry) => !isSource(entry) && !entry.fault && entry.size < LONGEST_TEXT);
  for (const { path, read } of texts.slice(0, MOST_TEXTS_READ)) {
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

export async function whyNone(all: readonly SubmittedFile[], read: readonly File[]): Promise<string> {
  if (all.length === 0) return "nothing was handed in";
  const empty = read.find((file) => languageIn(file) && file.text.trim() === "");
  const fault = faultIn(all) ?? (empty && `${empty.shown} is empty`);
  if (fault) return fault;
  if (read.some(languageIn)) return "none of the source files has an entry point";
  const hint = hintOn(all, [...OTHER_WORK, ...NOT_SOURCE]) ?? (await codeInText(all));
  return `no program among the files${hint ? `: ${hint}` : ""}`;
}

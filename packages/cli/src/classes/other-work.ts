/* Words for what a student handed in that cannot be run. */
import { type File, isSideWork, isSource, languageIn, type Opened } from "./handed-in.ts";

export interface Rival {
  /** Such as "work.rar is an archive, and only a zip can be opened". */
  text: string;
  /** Nothing is known of what it holds. */
  isClosed: boolean;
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

function hintOn(all: readonly Opened[], hints: typeof OTHER_WORK): string | undefined {
  const names = all.map(({ path }) => path.join("/"));
  const [hint] = hints.flatMap(([pattern, words]) =>
    names.filter((name) => pattern.test(name)).map((name) => `${name} ${words}`),
  );
  return hint;
}

function faultIn(all: readonly Opened[]): string | undefined {
  const faulty = all.find(({ fault }) => fault);
  return faulty && `${faulty.path.join("/") || "the folder"} ${faulty.fault}`;
}

export function rivalAmong(all: readonly Opened[]): Rival | undefined {
  const own = all.filter((entry) => !isSideWork(entry));
  const closed = own.filter((entry) => isSource(entry) || /\.zip$/i.test(entry.path.at(-1) ?? ""));
  const fault = faultIn(closed);
  const text = fault ?? hintOn(own, OTHER_WORK);
  const isClosed = fault !== undefined || own.some(({ path }) => CLOSED_ARCHIVE.test(path.join("/")));
  return text === undefined ? undefined : { text, isClosed };
}

export function whyNone(all: readonly Opened[], read: readonly File[]): string {
  if (all.length === 0) return "nothing was handed in";
  const empty = read.find((file) => languageIn(file) && file.text.trim() === "");
  const fault = faultIn(all) ?? (empty && `${empty.shown} is empty`);
  if (fault) return fault;
  if (read.some(languageIn)) return "none of the source files has an entry point";
  const hint = hintOn(all, [...OTHER_WORK, ...NOT_SOURCE]);
  return `no program among the files${hint ? `: ${hint}` : ""}`;
}

/* Finds the one program among a student's files, and never guesses between two. */
import { dirname, extname, parse } from "node:path";
import { Failure } from "../failure.ts";
import { languageOf } from "../languages/index.ts";
import type { Language } from "../languages/language.ts";
import type { SourceFile, Sources } from "../languages/source.ts";
import { type File, isSideWork, isSource, languageIn, opened, readFiles } from "./handed-in.ts";
import { withoutTxt } from "./listing.ts";
import { type SetAside, unrunnableWork, whyNone } from "./other-work.ts";
import type { Student, SubmittedFile } from "./students.ts";

/** `files` are those that make the program or, without one, those that were handed in. */
type Found = { files: string[] } & ((Program & { setAside: SetAside[] }) | { reason: string });

interface Program {
  language: Language;
  sources: Sources;
}

const MOST_FILES_NAMED = 20;
const MOST_OTHERS_NAMED = 5;
const FEW_SOURCES = 20;
const COMMENT_OR_INCLUDE = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|^[ \t]*#.*/gm;
const MAIN_GUARD = /__name__\s*==|require\.main\b|import\.meta\.main/;
const READS_INPUT = /\bcin\b|scan|stdin|input|System\.in|Console\.(Read|In)|read|getchar|open|[if]stream/i;

/**
 * `chosen` is the end of the entry file's path, if the teacher has named one. It may be in an earlier attempt.
 * `otherFiles` are the rest of that attempt.
 */
export async function findProgram(
  { entries, earlierAttempts = [] }: Pick<Student, "entries" | "earlierAttempts">,
  chosen?: string,
): Promise<Found & { otherFiles: string[] }> {
  const attempts: SubmittedFile[][] = [];
  for (const attempt of [entries, ...earlierAttempts]) attempts.push(await opened(attempt));
  const all = attempts.find((attempt) => attempt.some((file) => isCalled(file, chosen))) ?? attempts[0]!;
  const found = await programAmong(all, attempts.slice(1).flat(), chosen);
  return { ...found, otherFiles: all.map(pathOf).filter((path) => !found.files.includes(path)) };
}

function isCalled(file: SubmittedFile, end: string | undefined): boolean {
  return end !== undefined && `/${pathOf(file)}`.endsWith(`/${end}`);
}

async function programAmong(
  all: readonly SubmittedFile[],
  earlierFiles: readonly SubmittedFile[],
  chosen: string | undefined,
): Promise<Found> {
  const isChosen = (file: SubmittedFile): boolean => isCalled(file, chosen);
  const files = all.slice(0, MOST_FILES_NAMED).map(pathOf);
  const earlier = earlierFiles.filter(hasLanguage).map(pathOf);
  const sources = all.filter((entry) => isSource(entry) && !entry.fault);
  const own = sources.filter((entry) => !isSideWork(entry) || isChosen(entry));
  try {
    let read = await readFiles(own);
    // What looks like a test or build output may be the only program that reads input, or the only one at all.
    if (own.length < sources.length && !someEntryReads(read)) {
      const isNone = entriesAmong(read).length === 0;
      const more = isNone || sources.length <= FEW_SOURCES ? await readFiles(sources) : read;
      if (isNone || someEntryReads(more)) read = more;
    }
    const named = own.filter(isChosen).map(pathOf);
    const candidates =
      chosen === undefined
        ? entriesAmong(read)
        : read.filter((file) => named.includes(file.shown) && languageIn(file));
    const [entry, another] = candidates;
    if (!entry) {
      const why = chosen
        ? `no source file is called ${chosen}, which --entry chose`
        : await whyNone(all, read);
      return { files, reason: earlier[0] ? `${why}; an earlier attempt has ${earlier[0]}` : why };
    }
    if (another) {
      const names = candidates.slice(0, MOST_FILES_NAMED).map(({ shown }) => shown);
      const reason = `${candidates.length} programs, and no way to tell which is meant: ${names.join(", ")}`;
      return { files: names, reason };
    }
    if (chosen !== undefined) return { ...programFrom(entry, read), setAside: [] };
    const unread = sources.filter(
      (file) => hasLanguage(file) && !read.some(({ shown }) => shown === pathOf(file)),
    );
    const others = [...otherPrograms(entry, read), ...unread.map(pathOf), ...earlier];
    const setAside = [
      ...others.slice(0, MOST_OTHERS_NAMED).map((name) => ({ text: `${name} may be a program too` })),
      ...(await unrunnableWork([...all, ...earlierFiles])),
    ];
    return { ...programFrom(entry, read), setAside };
  } catch (error) {
    if (error instanceof Failure) return { files, reason: error.message };
    throw error;
  }
}

function pathOf({ path }: SubmittedFile): string {
  return path.join("/");
}

function hasLanguage({ path }: SubmittedFile): boolean {
  return languageOf(withoutTxt(path.at(-1) ?? "")) !== undefined;
}

/** Every other file that could be started. One that the program uses counts too, if it reads input itself. */
function otherPrograms(entry: File, files: readonly File[]): string[] {
  const used = reachedFrom(entry, files);
  return startsAmong(files)
    .filter((file) => file.text !== entry.text && (!used.includes(file) || readsInput(file)))
    .map(({ shown }) => shown);
}

function someEntryReads(files: readonly File[]): boolean {
  return entriesAmong(files).some((entry) => reachedFrom(entry, files).some(readsInput));
}

function readsInput({ text }: File): boolean {
  return READS_INPUT.test(text.replace(COMMENT_OR_INCLUDE, ""));
}

function startsAmong(files: readonly File[]): File[] {
  return files.filter(
    (file) => file.text.trim() && languageIn(file) && (languageIn(file)!.isEntry?.(file.text) ?? true),
  );
}

function stemOf({ path }: File): string {
  return parse(path.at(-1)!).name;
}

function uses(user: File, file: File): boolean {
  const language = languageIn(user);
  if (user === file || language !== languageIn(file) || user.bundle !== file.bundle) return false;
  if (stemOf(file) === "__init__" && dirname(user.shown) === dirname(file.shown)) return true;
  const stem = /^(__init__|index)$/.test(stemOf(file)) ? (file.path.at(-2) ?? stemOf(file)) : stemOf(file);
  return mentions(user, stem);
}

function mentions(user: File, name: string): boolean {
  return languageIn(user)?.refersTo?.(user.text, name.replace(/\W/g, "\\$&")) ?? false;
}

/** The file, and all that it uses. */
function reachedFrom(entry: File, files: readonly File[]): File[] {
  const reached = new Set([entry]);
  for (const user of reached) for (const file of files) if (uses(user, file)) reached.add(file);
  return [...reached];
}

function withoutCopies(files: readonly File[], isCopy: (a: File, b: File) => boolean): File[] {
  return files.filter((file, index) => !files.slice(0, index).some((earlier) => isCopy(earlier, file)));
}

function entriesAmong(files: readonly File[]): File[] {
  const written = files.filter((file) => languageIn(file) && file.text.trim() !== "");
  const starts = startsAmong(files);
  // A lone file with no entry point is the compiler's to explain.
  if (starts.length === 0) return written.length === 1 ? written : [];
  const isCompiledTwin = (file: File): boolean =>
    /\.[cm]?js$/.test(file.shown) && starts.some(({ shown }) => shown === file.shown.replace(/js$/, "ts"));
  // A script that is written to run by itself stays a program when another imports it.
  const standsAlone = (file: File): boolean => MAIN_GUARD.test(file.text) && readsInput(file);
  const narrowings: ((file: File) => boolean)[] = [
    (file) => !isCompiledTwin(file),
    (file) => standsAlone(file) || !starts.some((user) => uses(user, file)),
    (file) => readsInput(file) || !starts.some((used) => standsAlone(used) && uses(file, used)),
    (file) => reachedFrom(file, files).some(readsInput),
  ];
  const likely = narrowings.reduce((left, keeps) => (left.some(keeps) ? left.filter(keeps) : left), starts);
  const whole = (file: File): string => JSON.stringify(filesWith(file, files).map(({ text }) => text));
  // A copy has the longer name, as in "main - Copy.js".
  const originalsFirst = likely.toSorted((a, b) => a.shown.length - b.shown.length);
  const distinct = withoutCopies(originalsFirst, (a, b) => a.text === b.text && whole(a) === whole(b));
  return likely.filter((file) => distinct.includes(file));
}

function filesWith(entry: File, files: readonly File[]): File[] {
  const { extensions, companionExtensions = [], isEntry } = languageIn(entry)!;
  const used = reachedFrom(entry, files);
  // A compiler is given every file that is not another program. A script names what it needs.
  const linked = files.filter((file) => {
    const ending = extname(file.path.at(-1)!).toLowerCase();
    if (!isEntry || file.bundle !== entry.bundle) return false;
    return (
      [...extensions, ...companionExtensions].includes(ending) && !languageIn(file)?.isEntry?.(file.text)
    );
  });
  return withoutCopies(
    [...new Set([...used, ...linked])],
    (a, b) =>
      a.path.join("/") === b.path.join("/") ||
      (!!isEntry && a.text === b.text && a.path.at(-1) === b.path.at(-1)),
  );
}

function programFrom(entry: File, files: readonly File[]): Program & { files: string[] } {
  const used = filesWith(entry, files);
  const isShared = (part: string, depth: number): boolean =>
    used.every(({ path }) => depth < path.length - 1 && path[depth] === part);
  const shared = entry.path.findIndex((part, depth) => !isShared(part, depth));
  // The folders around the program are dropped, but for one that its imports need as a package.
  const folder = entry.path[shared - 1];
  const isPackage =
    folder !== undefined &&
    (languageIn(entry)!.isInPackage?.(entry.text) || used.some((file) => mentions(file, folder)));
  const root = isPackage ? shared - 1 : shared;
  const sources = used.map(({ path, text }): SourceFile => ({ name: path.slice(root).join("/"), text }));
  return {
    files: used.map(({ shown }) => shown),
    language: languageIn(entry)!,
    sources: [sources[0]!, ...sources.slice(1)],
  };
}

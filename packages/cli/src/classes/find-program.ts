/*
 * Finds the program among a student's files. The "main file" is the file at which the program starts. If two
 * different files could be the main file, Tote does not guess: it gives a reason, and the teacher chooses.
 */
import { dirname, extname, parse } from "node:path";
import { Failure } from "../failure.ts";
import { languageOf } from "../languages/index.ts";
import type { Language } from "../languages/language.ts";
import type { SourceFile, Sources } from "../languages/source.ts";
import { withoutTxt } from "./listing.ts";
import type { Student, SubmittedFile } from "./students.ts";
import {
  expandZips,
  isSource,
  isTestOrBuildOutput,
  languageIn,
  readSources,
  type StudentSource,
} from "./submitted-files.ts";
import { type Alternative, unrunnableAlternatives, whyNoProgram } from "./unrunnable-files.ts";

/** `files` are the files of the program or, if none was found, the files that the reports should list. */
type SearchResult = { files: string[] } & ((Program & { alternatives: Alternative[] }) | { reason: string });

export interface Program {
  language: Language;
  sources: Sources;
}

const MAX_FILES_NAMED = 20;
const MAX_ALTERNATIVES_NAMED = 5;
/** With more sources than this, tests and build output are read only if there is no other program. */
const MAX_SOURCES_SEARCHED = 20;
const COMMENT_OR_INCLUDE = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|^[ \t]*#.*/gm;
const MAIN_GUARD = /__name__\s*==|require\.main\b|import\.meta\.main/;
const READS_INPUT = /\bcin\b|scan|stdin|input|System\.in|Console\.(Read|In)|read|getchar|open|[if]stream/i;

/**
 * `chosen` is the end of the main file's path, if the teacher has given `--entry`. That file may be in an
 * earlier attempt. `otherFiles` are the unused files of the attempt that was searched.
 */
export async function findProgram(
  { entries, earlierAttempts = [] }: Pick<Student, "entries" | "earlierAttempts">,
  chosen?: string,
): Promise<SearchResult & { otherFiles: string[] }> {
  const attempts: SubmittedFile[][] = [];
  for (const attempt of [entries, ...earlierAttempts]) attempts.push(await expandZips(attempt));
  const all = attempts.find((attempt) => attempt.some((file) => pathEndsWith(file, chosen))) ?? attempts[0]!;
  const found = await programAmong(all, attempts.slice(1).flat(), chosen);
  return { ...found, otherFiles: all.map(pathOf).filter((path) => !found.files.includes(path)) };
}

function pathEndsWith(file: SubmittedFile, end: string | undefined): boolean {
  return end !== undefined && `/${pathOf(file)}`.endsWith(`/${end}`);
}

async function programAmong(
  all: readonly SubmittedFile[],
  earlierFiles: readonly SubmittedFile[],
  chosen: string | undefined,
): Promise<SearchResult> {
  const isChosen = (file: SubmittedFile): boolean => pathEndsWith(file, chosen);
  const files = all.slice(0, MAX_FILES_NAMED).map(pathOf);
  const earlier = earlierFiles.filter(hasLanguage).map(pathOf);
  const sources = all.filter((file) => isSource(file) && !file.readError);
  const primary = sources.filter((file) => !isTestOrBuildOutput(file) || isChosen(file));
  try {
    let read = await readSources(primary);
    // A file that looks like a test or build output may be the only program, or the only one to read input.
    if (primary.length < sources.length && !someProgramReadsInput(read)) {
      const hasNoProgram = likelyMainFiles(read).length === 0;
      const more = hasNoProgram || sources.length <= MAX_SOURCES_SEARCHED ? await readSources(sources) : read;
      if (hasNoProgram || someProgramReadsInput(more)) read = more;
    }
    const named = primary.filter(isChosen).map(pathOf);
    const candidates =
      chosen === undefined
        ? likelyMainFiles(read)
        : read.filter((file) => named.includes(file.submittedPath) && languageIn(file));
    const [main, another] = candidates;
    if (!main) {
      const why = chosen
        ? `no source file is called ${chosen}, which --entry chose`
        : await whyNoProgram(all, read);
      return { files, reason: earlier[0] ? `${why}; an earlier attempt has ${earlier[0]}` : why };
    }
    if (another) {
      const names = candidates.slice(0, MAX_FILES_NAMED).map(({ submittedPath }) => submittedPath);
      const reason = `${candidates.length} programs, and no way to tell which is meant: ${names.join(", ")}`;
      return { files: names, reason };
    }
    if (chosen !== undefined) return { ...programFrom(main, read), alternatives: [] };
    const unread = sources.filter(
      (file) => hasLanguage(file) && !read.some(({ submittedPath }) => submittedPath === pathOf(file)),
    );
    const others = [...otherPrograms(main, read), ...unread.map(pathOf), ...earlier];
    const alternatives = [
      ...others
        .slice(0, MAX_ALTERNATIVES_NAMED)
        .map((name) => ({ description: `${name} may be a program too` })),
      ...(await unrunnableAlternatives([...all, ...earlierFiles])),
    ];
    return { ...programFrom(main, read), alternatives };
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

/** The other possible main files. A file that the program imports counts only if it reads input itself. */
function otherPrograms(main: StudentSource, files: readonly StudentSource[]): string[] {
  const used = filesUsedBy(main, files);
  return possibleMainFiles(files)
    .filter((file) => file.text !== main.text && (!used.includes(file) || readsInput(file)))
    .map(({ submittedPath }) => submittedPath);
}

function someProgramReadsInput(files: readonly StudentSource[]): boolean {
  return likelyMainFiles(files).some((main) => filesUsedBy(main, files).some(readsInput));
}

function readsInput({ text }: StudentSource): boolean {
  return READS_INPUT.test(text.replace(COMMENT_OR_INCLUDE, ""));
}

/** The files at which a program could start: those with a `main` function, and all scripts. */
function possibleMainFiles(files: readonly StudentSource[]): StudentSource[] {
  return files.filter(
    (file) => file.text.trim() && languageIn(file) && (languageIn(file)!.isEntry?.(file.text) ?? true),
  );
}

function stemOf({ path }: StudentSource): string {
  return parse(path.at(-1)!).name;
}

/** Whether `user` imports or includes `file`. */
function uses(user: StudentSource, file: StudentSource): boolean {
  const language = languageIn(user);
  if (user === file || language !== languageIn(file) || user.container !== file.container) return false;
  if (stemOf(file) === "__init__" && dirname(user.submittedPath) === dirname(file.submittedPath)) return true;
  const stem = /^(__init__|index)$/.test(stemOf(file)) ? (file.path.at(-2) ?? stemOf(file)) : stemOf(file);
  return mentions(user, stem);
}

function mentions(user: StudentSource, name: string): boolean {
  return languageIn(user)?.refersTo?.(user.text, name.replace(/\W/g, "\\$&")) ?? false;
}

/** The main file, and every file that it uses directly or indirectly. */
function filesUsedBy(main: StudentSource, files: readonly StudentSource[]): StudentSource[] {
  const reached = new Set([main]);
  for (const user of reached) for (const file of files) if (uses(user, file)) reached.add(file);
  return [...reached];
}

function withoutCopies(
  files: readonly StudentSource[],
  isCopy: (a: StudentSource, b: StudentSource) => boolean,
): StudentSource[] {
  return files.filter((file, index) => !files.slice(0, index).some((earlier) => isCopy(earlier, file)));
}

/** The most likely main files. More than one means that Tote cannot choose. */
function likelyMainFiles(files: readonly StudentSource[]): StudentSource[] {
  const nonEmpty = files.filter((file) => languageIn(file) && file.text.trim() !== "");
  const possible = possibleMainFiles(files);
  // A single file with no entry point is still built, so that the student sees the compiler's message.
  if (possible.length === 0) return nonEmpty.length === 1 ? nonEmpty : [];
  const isCompiledFromTypeScript = (file: StudentSource): boolean =>
    /\.[cm]?js$/.test(file.submittedPath) &&
    possible.some(({ submittedPath }) => submittedPath === file.submittedPath.replace(/js$/, "ts"));
  // A script with a main guard that reads input is a program, even if another file imports it.
  const isStandalone = (file: StudentSource): boolean => MAIN_GUARD.test(file.text) && readsInput(file);
  const preferences: ((file: StudentSource) => boolean)[] = [
    (file) => !isCompiledFromTypeScript(file),
    // Not a library that another file imports.
    (file) => isStandalone(file) || !possible.some((user) => uses(user, file)),
    // Not a helper that only calls a standalone script.
    (file) => readsInput(file) || !possible.some((used) => isStandalone(used) && uses(file, used)),
    (file) => filesUsedBy(file, files).some(readsInput),
  ];
  // Each preference is applied in turn, unless it would leave no file.
  const likely = preferences.reduce(
    (left, keeps) => (left.some(keeps) ? left.filter(keeps) : left),
    possible,
  );
  const programText = (file: StudentSource): string =>
    JSON.stringify(filesToBuild(file, files).map(({ text }) => text));
  // Of two identical programs, the one with the longer name is the copy, as in "main - Copy.js".
  const originalsFirst = likely.toSorted((a, b) => a.submittedPath.length - b.submittedPath.length);
  const distinct = withoutCopies(
    originalsFirst,
    (a, b) => a.text === b.text && programText(a) === programText(b),
  );
  return likely.filter((file) => distinct.includes(file));
}

function filesToBuild(main: StudentSource, files: readonly StudentSource[]): StudentSource[] {
  const { extensions, companionExtensions = [], isEntry } = languageIn(main)!;
  const used = filesUsedBy(main, files);
  // A compiled program also gets every source that has no entry point. A script gets only its imports.
  const linked = files.filter((file) => {
    const extension = extname(file.path.at(-1)!).toLowerCase();
    if (!isEntry || file.container !== main.container) return false;
    return (
      [...extensions, ...companionExtensions].includes(extension) && !languageIn(file)?.isEntry?.(file.text)
    );
  });
  return withoutCopies(
    [...new Set([...used, ...linked])],
    (a, b) =>
      a.path.join("/") === b.path.join("/") ||
      (!!isEntry && a.text === b.text && a.path.at(-1) === b.path.at(-1)),
  );
}

function programFrom(main: StudentSource, files: readonly StudentSource[]): Program & { files: string[] } {
  const used = filesToBuild(main, files);
  const isShared = (part: string, depth: number): boolean =>
    used.every(({ path }) => depth < path.length - 1 && path[depth] === part);
  const sharedDepth = main.path.findIndex((part, depth) => !isShared(part, depth));
  // Folders that all the files share are dropped from the paths. The innermost stays if it is a package.
  const folder = main.path[sharedDepth - 1];
  const isPackage =
    folder !== undefined &&
    (languageIn(main)!.isInPackage?.(main.text) || used.some((file) => mentions(file, folder)));
  const root = isPackage ? sharedDepth - 1 : sharedDepth;
  const sources = used.map(({ path, text }): SourceFile => ({ name: path.slice(root).join("/"), text }));
  return {
    files: used.map(({ submittedPath }) => submittedPath),
    language: languageIn(main)!,
    sources: [sources[0]!, ...sources.slice(1)],
  };
}

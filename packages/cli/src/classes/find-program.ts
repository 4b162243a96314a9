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

/**
 * The program, or the reason why none was found. `files` lists the program's files. If there is no program,
 * it lists the submitted files that the reports should show.
 */
type SearchResult = { files: string[] } & ((Program & { alternatives: Alternative[] }) | { reason: string });

export interface Program {
  language: Language;
  sources: Sources;
}

const MAX_FILES_NAMED = 20;
const MAX_ALTERNATIVES_NAMED = 5;
/**
 * If a student has more source files than this, files that look like tests or build output are searched only
 * when the other files hold no program.
 */
const MAX_SOURCES_SEARCHED = 20;
const COMMENT_OR_INCLUDE = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|^[ \t]*#.*/gm;
const MAIN_GUARD = /__name__\s*==|require\.main\b|import\.meta\.main/;
const READS_INPUT = /\bcin\b|scan|stdin|input|System\.in|Console\.(Read|In)|read|getchar|open|[if]stream/i;

/**
 * Searches the student's last attempt (upload) for the program. If the teacher has chosen the main file with
 * `--entry`, `chosenPath` is the end of its path, and the attempt that has that file is searched. In the
 * result, `otherFiles` are the unused files of the searched attempt.
 */
export async function findProgram(
  { entries, earlierAttempts = [] }: Pick<Student, "entries" | "earlierAttempts">,
  chosenPath?: string,
): Promise<SearchResult & { otherFiles: string[] }> {
  const attempts: SubmittedFile[][] = [];
  for (const attempt of [entries, ...earlierAttempts]) attempts.push(await expandZips(attempt));
  const allFiles =
    attempts.find((attempt) => attempt.some((file) => pathEndsWith(file, chosenPath))) ?? attempts[0]!;
  const found = await programAmong(allFiles, attempts.slice(1).flat(), chosenPath);
  return { ...found, otherFiles: allFiles.map(pathOf).filter((path) => !found.files.includes(path)) };
}

function pathEndsWith(file: SubmittedFile, end: string | undefined): boolean {
  return end !== undefined && `/${pathOf(file)}`.endsWith(`/${end}`);
}

async function programAmong(
  allFiles: readonly SubmittedFile[],
  earlierFiles: readonly SubmittedFile[],
  chosenPath: string | undefined,
): Promise<SearchResult> {
  const isChosen = (file: SubmittedFile): boolean => pathEndsWith(file, chosenPath);
  const files = allFiles.slice(0, MAX_FILES_NAMED).map(pathOf);
  const earlierSourcePaths = earlierFiles.filter(hasLanguage).map(pathOf);
  const sources = allFiles.filter((file) => isSource(file) && !file.readError);
  const primarySources = sources.filter((file) => !isTestOrBuildOutput(file) || isChosen(file));
  try {
    let loadedSources = await readSources(primarySources);
    // So far, files that look like tests or build output were left out. Include them if they hold the only
    // program, or the only program that reads input.
    if (primarySources.length < sources.length && !someProgramReadsInput(loadedSources)) {
      const hasNoProgram = likelyMainFiles(loadedSources).length === 0;
      const extendedSources =
        hasNoProgram || sources.length <= MAX_SOURCES_SEARCHED ? await readSources(sources) : loadedSources;
      if (hasNoProgram || someProgramReadsInput(extendedSources)) loadedSources = extendedSources;
    }
    const chosenPaths = primarySources.filter(isChosen).map(pathOf);
    const candidates =
      chosenPath === undefined
        ? likelyMainFiles(loadedSources)
        : loadedSources.filter((file) => chosenPaths.includes(file.submittedPath) && languageIn(file));
    const [mainFile, secondCandidate] = candidates;
    if (!mainFile) {
      const cause = chosenPath
        ? `no source file is called ${chosenPath}, which --entry chose`
        : await whyNoProgram(allFiles, loadedSources);
      return {
        files,
        reason: earlierSourcePaths[0] ? `${cause}; an earlier attempt has ${earlierSourcePaths[0]}` : cause,
      };
    }
    if (secondCandidate) {
      const names = candidates.slice(0, MAX_FILES_NAMED).map(({ submittedPath }) => submittedPath);
      const reason = `${candidates.length} programs, and no way to tell which is meant: ${names.join(", ")}`;
      return { files: names, reason };
    }
    if (chosenPath !== undefined) return { ...programFrom(mainFile, loadedSources), alternatives: [] };
    const unreadSources = sources.filter(
      (file) =>
        hasLanguage(file) && !loadedSources.some(({ submittedPath }) => submittedPath === pathOf(file)),
    );
    const otherProgramPaths = [
      ...otherPrograms(mainFile, loadedSources),
      ...unreadSources.map(pathOf),
      ...earlierSourcePaths,
    ];
    const alternatives = [
      ...otherProgramPaths
        .slice(0, MAX_ALTERNATIVES_NAMED)
        .map((name) => ({ description: `${name} may be a program too` })),
      ...(await unrunnableAlternatives([...allFiles, ...earlierFiles])),
    ];
    return { ...programFrom(mainFile, loadedSources), alternatives };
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

/** Lists the other possible main files. One that `mainFile` imports counts only if it reads input itself. */
function otherPrograms(mainFile: StudentSource, files: readonly StudentSource[]): string[] {
  const usedFiles = filesUsedBy(mainFile, files);
  return possibleMainFiles(files)
    .filter((file) => file.text !== mainFile.text && (!usedFiles.includes(file) || readsInput(file)))
    .map(({ submittedPath }) => submittedPath);
}

function someProgramReadsInput(files: readonly StudentSource[]): boolean {
  return likelyMainFiles(files).some((mainFile) => filesUsedBy(mainFile, files).some(readsInput));
}

function readsInput({ text }: StudentSource): boolean {
  return READS_INPUT.test(text.replace(COMMENT_OR_INCLUDE, ""));
}

/** The files at which a program could start: those with a `mainFile` function, and all scripts. */
function possibleMainFiles(files: readonly StudentSource[]): StudentSource[] {
  return files.filter(
    (file) => file.text.trim() && languageIn(file) && (languageIn(file)!.hasEntryPoint?.(file.text) ?? true),
  );
}

function stemOf({ path }: StudentSource): string {
  return parse(path.at(-1)!).name;
}

function importsFile(importer: StudentSource, file: StudentSource): boolean {
  const language = languageIn(importer);
  if (importer === file || language !== languageIn(file) || importer.container !== file.container)
    return false;
  if (stemOf(file) === "__init__" && dirname(importer.submittedPath) === dirname(file.submittedPath))
    return true;
  const stem = /^(__init__|index)$/.test(stemOf(file)) ? (file.path.at(-2) ?? stemOf(file)) : stemOf(file);
  return importsName(importer, stem);
}

function importsName(importer: StudentSource, name: string): boolean {
  return languageIn(importer)?.refersTo?.(importer.text, name.replace(/\W/g, "\\$&")) ?? false;
}

/** The main file, and every file that it uses directly or indirectly. */
function filesUsedBy(mainFile: StudentSource, files: readonly StudentSource[]): StudentSource[] {
  const reachedFiles = new Set([mainFile]);
  for (const importer of reachedFiles)
    for (const file of files) if (importsFile(importer, file)) reachedFiles.add(file);
  return [...reachedFiles];
}

function withoutDuplicates(
  files: readonly StudentSource[],
  isDuplicate: (a: StudentSource, b: StudentSource) => boolean,
): StudentSource[] {
  return files.filter(
    (file, index) => !files.slice(0, index).some((earlierFile) => isDuplicate(earlierFile, file)),
  );
}

/** Returns the most likely main files. If there are several, Tote cannot choose between them. */
function likelyMainFiles(files: readonly StudentSource[]): StudentSource[] {
  const nonEmptyFiles = files.filter((file) => languageIn(file) && file.text.trim() !== "");
  const possibleFiles = possibleMainFiles(files);
  // A single file with no entry point is still built, so that the student sees the compiler's message.
  if (possibleFiles.length === 0) return nonEmptyFiles.length === 1 ? nonEmptyFiles : [];
  const isCompiledFromTypeScript = (file: StudentSource): boolean =>
    /\.[cm]?js$/.test(file.submittedPath) &&
    possibleFiles.some(({ submittedPath }) => submittedPath === file.submittedPath.replace(/js$/, "ts"));
  // A script is a program of its own if it reads input and has a check like `if __name__ == "__main__"`. That
  // is so even if another file imports it.
  const isStandalone = (file: StudentSource): boolean => MAIN_GUARD.test(file.text) && readsInput(file);
  const preferences: ((file: StudentSource) => boolean)[] = [
    (file) => !isCompiledFromTypeScript(file),
    // Prefer a file that no other possible main file imports, or a standalone script.
    (file) => isStandalone(file) || !possibleFiles.some((importer) => importsFile(importer, file)),
    // Reject a file that reads no input itself and imports a standalone script.
    (file) =>
      readsInput(file) || !possibleFiles.some((script) => isStandalone(script) && importsFile(file, script)),
    (file) => filesUsedBy(file, files).some(readsInput),
  ];
  // Filter the files by each preference in turn. Skip a preference that would reject all of them.
  const likelyFiles = preferences.reduce(
    (remainingFiles, isPreferred) =>
      remainingFiles.some(isPreferred) ? remainingFiles.filter(isPreferred) : remainingFiles,
    possibleFiles,
  );
  const programText = (file: StudentSource): string =>
    JSON.stringify(filesToBuild(file, files).map(({ text }) => text));
  // Of two identical programs, the one with the longer name is the copy, as in "main - Copy.js".
  const originalsFirst = likelyFiles.toSorted((a, b) => a.submittedPath.length - b.submittedPath.length);
  const distinctFiles = withoutDuplicates(
    originalsFirst,
    (a, b) => a.text === b.text && programText(a) === programText(b),
  );
  return likelyFiles.filter((file) => distinctFiles.includes(file));
}

function filesToBuild(mainFile: StudentSource, files: readonly StudentSource[]): StudentSource[] {
  const { extensions, companionExtensions = [], hasEntryPoint } = languageIn(mainFile)!;
  const usedFiles = filesUsedBy(mainFile, files);
  // A compiled program also gets every source that has no entry point. A script gets only its imports.
  const linkedFiles = files.filter((file) => {
    const extension = extname(file.path.at(-1)!).toLowerCase();
    if (!hasEntryPoint || file.container !== mainFile.container) return false;
    return (
      [...extensions, ...companionExtensions].includes(extension) &&
      !languageIn(file)?.hasEntryPoint?.(file.text)
    );
  });
  return withoutDuplicates(
    [...new Set([...usedFiles, ...linkedFiles])],
    (a, b) =>
      a.path.join("/") === b.path.join("/") ||
      (!!hasEntryPoint && a.text === b.text && a.path.at(-1) === b.path.at(-1)),
  );
}

function programFrom(
  mainFile: StudentSource,
  files: readonly StudentSource[],
): Program & { files: string[] } {
  const usedFiles = filesToBuild(mainFile, files);
  const isShared = (part: string, depth: number): boolean =>
    usedFiles.every(({ path }) => depth < path.length - 1 && path[depth] === part);
  const sharedDepth = mainFile.path.findIndex((part, depth) => !isShared(part, depth));
  // Remove the parent folders that all the files share from their paths. Keep the innermost of those folders
  // if it is a package, because imports need its name.
  const folder = mainFile.path[sharedDepth - 1];
  const isPackage =
    folder !== undefined &&
    (languageIn(mainFile)!.isInPackage?.(mainFile.text) ||
      usedFiles.some((file) => importsName(file, folder)));
  const rootDepth = isPackage ? sharedDepth - 1 : sharedDepth;
  const sources = usedFiles.map(
    ({ path, text }): SourceFile => ({ name: path.slice(rootDepth).join("/"), text }),
  );
  return {
    files: usedFiles.map(({ submittedPath }) => submittedPath),
    language: languageIn(mainFile)!,
    sources: [sources[0]!, ...sources.slice(1)],
  };
}

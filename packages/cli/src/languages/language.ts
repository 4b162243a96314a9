import { join, posix } from "node:path";
import type { Launch } from "../sandbox/launch.ts";
import type { Tool } from "../sandbox/tools.ts";
import type { SourceFile, Sources } from "./source.ts";

export interface Language {
  /** The language's name on the command line, as in `--time-limit python=10`. */
  id: string;
  name: string;
  extensions: readonly string[];
  /** If true and the compiler is missing, Tote skips a folder's files in this language, with a warning. */
  isOptional?: boolean;
  /** The compiler or interpreter. Throws a Failure if it is not installed. */
  tool(): Tool;
  /** The environment variable by which a user chooses that tool. */
  toolVariable?: string;
  /** A correct program that reads n and prints n + 1. If it fails, the toolchain is broken. */
  addOneProgram: string;
  /** The extensions of other files that belong to a program, such as headers. */
  companionExtensions?: readonly string[];
  /** Matches one comment in this language. It must have no capturing group. The default is C's syntax. */
  commentPattern?: RegExp;
  /** Looks for a function such as `main`. Absent for scripting languages, which need none. */
  hasEntryPoint?(source: string): boolean;
  /**
   * Whether a source imports or uses another file. `stem` is the other file's name without its extension,
   * already escaped for use in a RegExp.
   */
  refersTo?(source: string, stem: string): boolean;
  /** Whether a source has relative imports, and so must be run as a module of its package. */
  isInPackage?(source: string): boolean;
  /** Ways to name and arrange the files for the compiler. They are tried in order. */
  layouts(sources: Sources): Layout[];
  /** Returns the command that compiles the files, in their folder. For a script, it checks the syntax. */
  compile(layout: Layout): Launch;
  run(folder: string, file: string, memoryMiB: number): Launch;
  /**
   * A slower build with run-time checks, which stops at an array index that is out of range and reports the
   * line. Absent if the usual build already does that.
   */
  withRuntimeChecks?: Pick<Language, "compile" | "run">;
  /** Parses what a crash printed on standard error. */
  parseTrace(stderr: string, files: readonly string[]): CrashTrace;
  portabilityIssues?: readonly PortabilityIssue[];
  /** Advice for a student whose method is right but too slow, if the language is the usual cause. */
  speedAdvice?: string;
  /** A warning to add to every compile error, if this toolchain rejects some correct programs. */
  buildCaveat?(): string | undefined;
  /** Returns the missing library or compiler, if the errors show that the program needs one. */
  missingDependencyIn?(compilerOutput: string, sources: Sources): string | undefined;
}

/** How a submission's files are named and arranged in the build folder. */
export interface Layout {
  /** The file name to give each source, in the order of the sources. */
  fileNames: string[];
  /** The main file is first. No name starts with - or @, which a compiler would read as an option. */
  filesToCompile: string[];
  /** Files that the judge adds: their contents by name. */
  extraFiles?: Record<string, string>;
}

export interface SourceLocation {
  /** The index of the file in the submission's sources. */
  fileIndex: number;
  line: number;
}

export interface CrashTrace {
  location?: SourceLocation;
  cause?: string;
  /** The crash came from reading or parsing the input. */
  isAboutInput?: boolean;
  /** A library that the program asks for and this machine lacks. */
  missingPackage?: string;
}

/** Code that works on the student's machine but not on a judge, such as %I64d. */
export interface PortabilityIssue {
  pattern: RegExp;
  /** The advice for the student. In it, "$&" is replaced by the matched text, and "$1" by the first group. */
  advice: string;
  /** The portable code that replaces the matched text. Absent if the issue causes a compile error. */
  replacement?: string;
}

export const EXE_SUFFIX: string = process.platform === "win32" ? ".exe" : "";
export const EXECUTABLE_NAME = `program${EXE_SUFFIX}`;

export function launchOf(tool: Tool, ...args: string[]): Launch {
  return { command: [tool.path, ...(tool.args ?? []), ...args], readablePaths: tool.readablePaths };
}

/** The executable may read the compiler's installation, because that holds its shared libraries. */
export function executableLauncher(tool: () => Tool, environment?: Record<string, string>): Language["run"] {
  return (folder) => ({
    command: [join(folder, EXECUTABLE_NAME)],
    readablePaths: tool().readablePaths,
    environment,
  });
}

/**
 * Chooses the file names for a build. A single file is renamed to `singleFileName`, so odd characters in its
 * name do no harm. Several files keep their names. The main file is always given to the compiler.
 */
export function layoutOf(
  sources: Sources,
  singleFileName: string,
  shouldCompile: (source: SourceFile) => boolean = () => false,
): Layout {
  if (sources.length === 1) return { fileNames: [singleFileName], filesToCompile: [singleFileName] };
  const fileNames = sources.map(({ name }, index) =>
    index === 0 ? name.replace(/\.\w+$/, (extension) => extension.toLowerCase()) : name,
  );
  const filesToCompile = fileNames.filter((_, index) => index === 0 || shouldCompile(sources[index]!));
  return {
    fileNames,
    filesToCompile: filesToCompile.map((name) => (/^[-@]/.test(name) ? `./${name}` : name)),
  };
}

/** Returns the folders in which a compiler should look for C headers or Pascal units. */
export function foldersOf({ fileNames }: Layout): string[] {
  return [...new Set([".", ...fileNames.map((name) => posix.dirname(name))])];
}

/** Finds the places in `files` that a text mentions, such as "main.c:12" or "main.pas(12,5)", in order. */
export function locationsIn(text: string, files: readonly string[], separator = "[:(]"): SourceLocation[] {
  const baseNames = files.map((file) => posix.basename(file));
  const anyName = baseNames.map((name) => name.replace(/\W/g, "\\$&")).join("|");
  return [...text.matchAll(new RegExp(`(?<![\\w.])(${anyName})${separator}(\\d+)`, "g"))].map(
    ([, name, line]) => ({ fileIndex: baseNames.indexOf(name!), line: Number(line) }),
  );
}

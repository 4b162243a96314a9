import { join, posix } from "node:path";
import type { Launch } from "../sandbox/launch.ts";
import type { Tool } from "../sandbox/tools.ts";
import type { SourceFile, Sources } from "./source.ts";

/** Everything that the judge knows about one language. */
export interface Language {
  /** The language's name on the command line, as in `--time-limit python=10`. */
  id: string;
  name: string;
  extensions: readonly string[];
  /**
   * If true and the compiler is missing, Tote skips this language's files when it judges a folder. It tells
   * the user, and judges the other files.
   */
  isOptional?: boolean;
  /** The compiler or interpreter. Throws a Failure if it is not installed. */
  tool(): Tool;
  /** The environment variable by which a user chooses that tool. */
  toolVariable?: string;
  /** A correct program that reads n and prints n + 1. If it fails, the toolchain is broken. */
  echoProgram: string;
  /** The extensions of other files that belong to a program, such as headers. */
  companionExtensions?: readonly string[];
  /** Matches one comment in this language. It must have no capturing group. The default is C's syntax. */
  comment?: RegExp;
  /** Whether this source has an entry point, such as `main`. Absent for scripts, which need none. */
  isEntry?(source: string): boolean;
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
  checked?: Pick<Language, "compile" | "run">;
  /** Parses what a crash printed on standard error. */
  readTrace(stderr: string, files: readonly string[]): Trace;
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
  names: string[];
  /** The files to pass to the compiler, with the main file first. No name starts like an option. */
  units: string[];
  /** Files that the judge adds: their contents by name. */
  extraFiles?: Record<string, string>;
}

export interface SourceLocation {
  /** The index of the file in the submission's sources. */
  index: number;
  line: number;
}

/** The information that was parsed from a crashed program's standard error. */
export interface Trace {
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

/** Runs the compiled executable. It may read the compiler's installation, which holds the shared libraries. */
export function runExecutable(tool: () => Tool, environment?: Record<string, string>): Language["run"] {
  return (folder) => ({
    command: [join(folder, EXECUTABLE_NAME)],
    readablePaths: tool().readablePaths,
    environment,
  });
}

/**
 * Chooses the file names for a build. A single file is renamed to `singleFileName`, so odd characters in its
 * name do no harm. Several files keep their names, and `isUnit` says which also go to the compiler.
 */
export function layoutOf(
  sources: Sources,
  singleFileName: string,
  isUnit: (source: SourceFile) => boolean = () => false,
): Layout {
  if (sources.length === 1) return { names: [singleFileName], units: [singleFileName] };
  const names = sources.map(({ name }, index) =>
    index === 0 ? name.replace(/\.\w+$/, (ending) => ending.toLowerCase()) : name,
  );
  const units = names.filter((_, index) => index === 0 || isUnit(sources[index]!));
  return { names, units: units.map((name) => (/^[-@]/.test(name) ? `./${name}` : name)) };
}

/** Returns the folders in which a compiler should look for C headers or Pascal units. */
export function foldersOf({ names }: Layout): string[] {
  return [...new Set([".", ...names.map((name) => posix.dirname(name))])];
}

/** Finds the places in `files` that a text mentions, such as "main.c:12" or "main.pas(12,5)", in order. */
export function locationsIn(text: string, files: readonly string[], separator = "[:(]"): SourceLocation[] {
  const names = files.map((file) => posix.basename(file));
  const anyName = names.map((name) => name.replace(/\W/g, "\\$&")).join("|");
  return [...text.matchAll(new RegExp(`(?<![\\w.])(${anyName})${separator}(\\d+)`, "g"))].map(
    ([, name, line]) => ({ index: names.indexOf(name!), line: Number(line) }),
  );
}

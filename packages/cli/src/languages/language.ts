import { join, posix } from "node:path";
import type { Launch } from "../sandbox/launch.ts";
import type { Tool } from "../sandbox/tools.ts";
import type { SourceFile, Sources } from "./source.ts";

/** Everything that the judge knows about one language. */
export interface Language {
  /** The name that `--time-limit` accepts. */
  id: string;
  name: string;
  extensions: readonly string[];
  /**
   * If the tool is missing, a folder's files in this language are skipped with a note, and do not stop the
   * judging.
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
  /** Matches one comment, and has no capturing group. The default matches C's comments. */
  comment?: RegExp;
  /** Whether a program can start in this file. Absent for scripting languages, where any file can be the start. */
  isEntry?(source: string): boolean;
  /**
   * Whether a source imports or uses another file. `stem` is that file's name, with no extension and escaped
   * for a RegExp.
   */
  refersTo?(source: string, stem: string): boolean;
  /** Whether a source has relative imports, and so must be run as a module of its package. */
  isInPackage?(source: string): boolean;
  /** Ways to name and arrange the files for the compiler. They are tried in order. */
  layouts(sources: Sources): Layout[];
  /** The command runs in the folder that holds the files. For an interpreted language, it checks the syntax. */
  compile(layout: Layout): Launch;
  run(folder: string, file: string, memoryMiB: number): Launch;
  /**
   * A slower build with run-time checks, which stops at a bad index and reports the line. Absent if the usual
   * build does that.
   */
  checked?: Pick<Language, "compile" | "run">;
  /** Parses what a crash printed on standard error. */
  readTrace(stderr: string, files: readonly string[]): Trace;
  portabilityIssues?: readonly PortabilityIssue[];
  /** Advice for a student whose method is right but too slow, if the language is the usual cause. */
  speedAdvice?: string;
  /** A warning to add to every compile error, if this toolchain rejects some correct programs. */
  buildCaveat?(): string | undefined;
  /** The library or compiler that this machine lacks, if the errors show that the program may compile elsewhere. */
  missingDependencyIn?(compilerOutput: string, sources: Sources): string | undefined;
}

export interface Layout {
  /** The name under which each source is written. */
  names: string[];
  /** The files that are passed to the compiler, with the entry file first. None can be mistaken for an option. */
  units: string[];
  /** Files that the judge adds: their contents by name. */
  extraFiles?: Record<string, string>;
}

export interface SourceLocation {
  /** The index of the file in the submission's sources. */
  index: number;
  line: number;
}

/** What a crash's error output says. */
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
  /** "$&" stands for the matched text, and "$1" for its first group. */
  advice: string;
  /** The text that fixes a match. Absent for an issue that causes a compile error. */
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
 * A single file is renamed, so that its original name may contain any character. Several files keep their
 * names.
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

/** Where a compiler should look for headers or units. */
export function foldersOf({ names }: Layout): string[] {
  return [...new Set([".", ...names.map((name) => posix.dirname(name))])];
}

/** The references to `files` in a text, such as "main.c:12" or "main.pas(12,5)", in order. */
export function locationsIn(text: string, files: readonly string[], separator = "[:(]"): SourceLocation[] {
  const names = files.map((file) => posix.basename(file));
  const anyName = names.map((name) => name.replace(/\W/g, "\\$&")).join("|");
  return [...text.matchAll(new RegExp(`(?<![\\w.])(${anyName})${separator}(\\d+)`, "g"))].map(
    ([, name, line]) => ({ index: names.indexOf(name!), line: Number(line) }),
  );
}

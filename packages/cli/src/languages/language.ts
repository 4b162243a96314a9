import { join, posix } from "node:path";
import type { Launch } from "../sandbox/launch.ts";
import type { Tool } from "../sandbox/tools.ts";
import type { SourceFile, Sources } from "./source.ts";

/** Everything that the judge knows about one language. */
export interface Language {
  /** As `--time-limit` names it. */
  id: string;
  name: string;
  extensions: readonly string[];
  /** If it has no tool, a folder's files in it are skipped with a note, and the rest are judged. */
  isOptional?: boolean;
  tool(): Tool;
  /** The environment variable by which a user chooses that tool. */
  toolVariable?: string;
  /** Reads a number and prints one more. If that fails, the fault is the toolchain's and not the student's. */
  echoProgram: string;
  /** The endings of other files that its programs are built with. */
  companionExtensions?: readonly string[];
  /** Matches one comment, with no capturing group. Those of C unless given. */
  comment?: RegExp;
  /** Whether a program can start in this file. In a scripting language any file can. */
  isEntry?(source: string): boolean;
  /** Whether a source uses the file with this name, which is given without its ending and ready for a RegExp. */
  refersTo?(source: string, stem: string): boolean;
  /** Whether a source runs only as part of the package that its folder makes. */
  isInPackage?(source: string): boolean;
  /** Ways to lay the files out, tried in turn. */
  layouts(sources: Sources): Layout[];
  /** Runs in the folder that holds the files. An interpreter checks the syntax. */
  compile(layout: Layout): Launch;
  run(folder: string, file: string, memoryMiB: number): Launch;
  /** A slower build that stops at a bad index and gives its line, where the usual one does neither. */
  checked?: Pick<Language, "compile" | "run">;
  /** What a crash left on standard error. */
  readTrace(stderr: string, files: readonly string[]): Trace;
  habits?: readonly Habit[];
  /** For the author of a right method that is too slow, if the language is the usual cause. */
  speedAdvice?: string;
  /** Why any failed build may be this toolchain's doing. */
  buildCaveat?(): string | undefined;
  /** What this machine lacks, if a failed build shows that the program may be right elsewhere. */
  missingDependencyIn?(compilerOutput: string, sources: Sources): string | undefined;
}

export interface Layout {
  /** The name under which each source is written. */
  names: string[];
  /** Those that the compiler is given, the entry first, in a form that cannot pass for an option. */
  units: string[];
  /** Files of the judge's own making, by name. */
  extras?: Record<string, string>;
}

export interface Place {
  /** Which of the student's files. */
  index: number;
  line: number;
}

export interface Trace {
  place?: Place;
  cause?: string;
  /** The runtime's own reader or parser gave up. */
  isAboutInput?: boolean;
  /** A library that the program asks for and this machine lacks. */
  missingPackage?: string;
}

/** Something in a source that works on the student's machine and not on a judge. */
export interface Habit {
  pattern: RegExp;
  advice: string;
  /** What to put in its place. A habit without one stops the build instead. */
  remedy?: string;
}

export const EXE: string = process.platform === "win32" ? ".exe" : "";
export const PROGRAM = `program${EXE}`;

export function using(tool: Tool, ...args: string[]): Launch {
  return { command: [tool.path, ...(tool.args ?? []), ...args], needs: tool.needs };
}

/** Runs what a compiler made. The compiler's installation holds the shared libraries. */
export function runProgram(tool: () => Tool, environment?: Record<string, string>): Language["run"] {
  return (folder) => ({ command: [join(folder, PROGRAM)], needs: tool().needs, environment });
}

/** A lone file is renamed, so that the student's name for it can hold any character. Several keep their names. */
export function layoutOf(
  sources: Sources,
  loneName: string,
  isUnit: (source: SourceFile) => boolean = () => false,
): Layout {
  if (sources.length === 1) return { names: [loneName], units: [loneName] };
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

/** The places at which a text points into the files, as in "main.c:12" or "main.pas(12,5)", in order. */
export function placesIn(text: string, files: readonly string[], separator = "[:(]"): Place[] {
  const names = files.map((file) => posix.basename(file));
  const anyName = names.map((name) => name.replace(/\W/g, "\\$&")).join("|");
  return [...text.matchAll(new RegExp(`(?<![\\w.])(${anyName})${separator}(\\d+)`, "g"))].map(
    ([, name, line]) => ({ index: names.indexOf(name!), line: Number(line) }),
  );
}

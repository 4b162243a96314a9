import { join } from "node:path";
import type { Launch } from "../sandbox/sandbox.ts";
import type { Tool } from "../sandbox/tools.ts";

/** Everything that the judge knows about one language. */
export interface Language {
  /** As `--time-limit` names it. */
  id: string;
  name: string;
  extensions: readonly string[];
  /** If it has no tool, a folder's files in it are skipped with a note, and the rest are judged. */
  isOptional?: boolean;
  tool(): Tool;
  /** Reads a number and prints one more. If that fails, the fault is the toolchain's and not the student's. */
  echoProgram: string;
  /** Names to compile the source under, tried in turn. The student's own name can then hold any character. */
  fileNames(source: string, extension: string): string[];
  /** Runs in the folder that holds the file. An interpreter checks the syntax. */
  compile(file: string): Launch;
  run(folder: string, file: string, memoryMiB: number): Launch;
  /** A slower build that stops at a bad index and gives its line, where the usual one does neither. */
  checked?: Pick<Language, "compile" | "run">;
  /** What a crash left on standard error. */
  readTrace(stderr: string, file: string): Trace;
  habits?: readonly Habit[];
}

export interface Trace {
  /** In the student's file. */
  line?: number;
  cause?: string;
  /** The runtime's own reader or parser gave up. */
  isAboutInput?: boolean;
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
  return { command: [tool.path, ...args], needs: tool.needs };
}

/** Runs what a compiler made. The compiler's installation holds the shared libraries. */
export function runProgram(tool: () => Tool, environment?: Record<string, string>): Language["run"] {
  return (folder) => ({ command: [join(folder, PROGRAM)], needs: tool().needs, environment });
}

/** The lines at which a text points into the file, as in "main.c:12" or "main.pas(12,5)", in order. */
export function linesIn(text: string, file: string, separator = "[:(]"): number[] {
  const name = file.replace(/\W/g, "\\$&");
  return [...text.matchAll(new RegExp(`(?<![\\w.])${name}${separator}(\\d+)`, "g"))].map(([, line]) =>
    Number(line),
  );
}

/* Finds a C or C++ compiler, with options that make it accept what GCC on a contest judge accepts. */
import { resolve } from "node:path";
import { Failure } from "../failure.ts";
import { findTool, isExecutable, queryTool, type Tool, toolAt, which } from "../sandbox/tools.ts";
import { GCC_COMPATIBILITY_OPTIONS } from "./clang.ts";
import { splitWords, unquoted } from "./words.ts";

export interface Compiler extends Tool {
  isClang: boolean;
  /** The options that go after the source files on the command line. */
  options: string[];
}

/**
 * The stack size to ask the Windows linker for, because its default is only 1 or 2 MiB. Only the part of the
 * stack that a program uses counts against the memory limit.
 */
const WINDOWS_STACK_BYTES = 256 << 20;

export function findCompiler(variable: string, names: readonly string[], installAdvice: string): Compiler {
  const tool = compilerFromVariable(variable) ?? findTool(names, installAdvice);
  const versionText = versionTextOf(tool);
  const isClang = /clang version/.test(versionText);
  return {
    ...tool,
    isClang,
    options: [...(isClang ? GCC_COMPATIBILITY_OPTIONS : []), ...linkerOptions(versionText)],
  };
}

function linkerOptions(versionText: string): string[] {
  if (/-windows-msvc/.test(versionText)) return [`-Wl,/stack:${WINDOWS_STACK_BYTES}`];
  return /-mingw32|-windows-gnu/.test(versionText) ? ["-lm", `-Wl,--stack,${WINDOWS_STACK_BYTES}`] : ["-lm"];
}

/** Reads the compiler from an environment variable such as CC. The value may have options: "gcc -m64". */
function compilerFromVariable(variable: string): Tool | undefined {
  const line = process.env[variable]?.trim();
  if (!line) return undefined;
  const [program = line, ...args] = isExecutable(line) ? [line] : (splitWords(line) ?? []).map(unquoted);
  const path = /[\\/]/.test(program) ? resolve(program) : which(program);
  if (!path || !isExecutable(path))
    throw new Failure(`${variable} is "${line}", but there is no program ${program}; correct it or unset it`);
  return { ...toolAt(path), args };
}

function versionTextOf(tool: Tool): string {
  try {
    return queryTool(tool, ["-v"]).join("\n");
  } catch {
    // If the compiler is broken, `checkToolchain` reports that later.
    return "";
  }
}

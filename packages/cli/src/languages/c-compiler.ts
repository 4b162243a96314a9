/* Finds a C or C++ compiler, and makes it take what GCC on a contest judge takes. */
import { resolve } from "node:path";
import { Failure } from "../failure.ts";
import { ask, findTool, isExecutable, type Tool, toolAt, which } from "../sandbox/tools.ts";
import { AS_LENIENT_AS_GCC } from "./clang.ts";
import { quotedWordsOf, unquoted } from "./words.ts";

export interface Compiler extends Tool {
  isClang: boolean;
  /** These follow the sources. */
  options: string[];
}

/** Windows fixes a program's stack when it is linked, at 1 or 2 MiB unless told. Only what is used is resident. */
const WINDOWS_STACK_BYTES = 256 << 20;

export function findCompiler(variable: string, names: readonly string[], advice: string): Compiler {
  const tool = toolVariable(variable) ?? findTool(names, advice);
  const about = describe(tool);
  const isClang = /clang version/.test(about);
  return { ...tool, isClang, options: [...(isClang ? AS_LENIENT_AS_GCC : []), ...linking(about)] };
}

function linking(about: string): string[] {
  if (/-windows-msvc/.test(about)) return [`-Wl,/stack:${WINDOWS_STACK_BYTES}`];
  return /-mingw32|-windows-gnu/.test(about) ? ["-lm", `-Wl,--stack,${WINDOWS_STACK_BYTES}`] : ["-lm"];
}

/** As for make, the variable holds a program and perhaps options. */
function toolVariable(variable: string): Tool | undefined {
  const line = process.env[variable]?.trim();
  if (!line) return undefined;
  const [program = line, ...args] = isExecutable(line) ? [line] : (quotedWordsOf(line) ?? []).map(unquoted);
  const path = /[\\/]/.test(program) ? resolve(program) : which(program);
  if (!path || !isExecutable(path))
    throw new Failure(`${variable} is "${line}", but there is no program ${program}; correct it or unset it`);
  return { ...toolAt(path), args };
}

function describe(tool: Tool): string {
  try {
    return ask(tool, ["-v"]).join("\n");
  } catch {
    // If it is broken, proving the toolchain says how.
    return "";
  }
}

import { existsSync, realpathSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, dirname, resolve } from "node:path";
import { Failure, UsageError } from "../failure.ts";
import { readStart } from "../io/input.ts";
import type { Launch } from "../sandbox/launch.ts";
import { findTool, isExecutable, toolAt, which } from "../sandbox/tools.ts";
import { node } from "./javascript.ts";
import { using } from "./language.ts";
import { pythonLaunch } from "./python.ts";
import { quotedWordsOf, unquoted } from "./words.ts";

const PYTHON_NAME = /^(python|pypy)[\d.]*$/;

/**
 * A command given as one string. No shell reads it: it is split at spaces, and quotes keep a word together.
 * It will run in another folder, so words that name files here become absolute paths.
 */
export function launchOfCommand(line: string): Launch {
  const quoted = quotedWordsOf(line);
  if (!quoted) throw new UsageError("--command has a quote that is not closed");
  const operator = quoted.find((word) => /^(\|\|?|&&?|;|\d?[<>].*)$/.test(word));
  if (operator)
    throw new UsageError(`--command is not run by a shell, so "${operator}" has no meaning; use sh -c '...'`);
  const [program, ...args] = quoted.map(unquoted);
  if (!program) throw new UsageError("--command is empty");

  const needs: string[] = [];
  const absolute = (word: string): string => {
    if (word === "" || !existsSync(word) || resolve(word).startsWith("/dev/")) return word;
    const path = realpathSync(word);
    // A script may load files that lie beside it.
    const folder = statSync(path).isDirectory() ? path : dirname(path);
    needs.push(path, ...(["/", homedir(), tmpdir()].includes(folder) ? [] : [folder]));
    return path;
  };
  const isPath = /[\\/]/.test(program);
  const start = isPath ? launchOfExecutable(absolute(program)) : interpreter(program);
  if (isPath) needs.push(...toolAt(resolve(program)).needs);
  const command = [...start.command, ...args.map(absolute)];
  return { ...start, command, needs: [...start.needs, ...needs] };
}

/** A compiled program, or a script with a #! line, whose interpreter is found as the user's shell would. */
export function launchOfExecutable(path: string): Launch {
  if (!isExecutable(path)) throw new Failure(`cannot run ${path}: it is not an executable file`);
  const real = realpathSync(path);
  const firstLine = /^#!\s*(.+)/.exec(Buffer.from(readStart(real, 256).bytes).toString())?.[1];
  if (!firstLine) return { command: [real], needs: [real] };
  const [program, ...args] = firstLine
    .trim()
    .replace(/^\S*\/env\s+(-S\s+)?/, "")
    .split(/\s+/);
  const isAtPath = isExecutable(program!) && program!.startsWith("/");
  const start = isAtPath ? interpreterAt(program!) : interpreter(basename(program!));
  return { ...start, command: [...start.command, ...args, real], needs: [...start.needs, real] };
}

function interpreterAt(path: string): Launch {
  return PYTHON_NAME.test(basename(path)) ? pythonLaunch([path]) : using(toolAt(path));
}

function interpreter(name: string): Launch {
  if (name === "node") return using(node());
  if (PYTHON_NAME.test(name)) return pythonLaunch([name]);
  const hint = !which(name) && isExecutable(name) ? `, or write ./${name}` : "";
  return using(findTool([name], `it${hint}`));
}

import { existsSync, realpathSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, dirname, resolve } from "node:path";
import { Failure, UsageError } from "../failure.ts";
import { readFirstBytes } from "../io/input.ts";
import type { Launch } from "../sandbox/launch.ts";
import { findTool, isExecutable, toolAt, which } from "../sandbox/tools.ts";
import { nodeTool } from "./javascript.ts";
import { launchOf } from "./language.ts";
import { pythonLaunch } from "./python.ts";
import { splitWords, unquoted } from "./words.ts";

const PYTHON_NAME = /^(python|pypy)[\d.]*$/;

/**
 * Parses the value of --command. No shell is involved: the text is split at spaces, and quotes keep a word
 * together. The command runs in another folder, so each word that names an existing file becomes an absolute
 * path.
 */
export function launchOfCommand(line: string): Launch {
  const quotedWords = splitWords(line);
  if (!quotedWords) throw new UsageError("--command has a quote that is not closed");
  const operator = quotedWords.find((word) => /^(\|\|?|&&?|;|\d?[<>].*)$/.test(word));
  if (operator)
    throw new UsageError(`--command is not run by a shell, so "${operator}" has no meaning; use sh -c '...'`);
  const [program, ...args] = quotedWords.map(unquoted);
  if (!program) throw new UsageError("--command is empty");

  const readablePaths: string[] = [];
  const resolveIfPath = (word: string): string => {
    if (word === "" || !existsSync(word) || resolve(word).startsWith("/dev/")) return word;
    const path = realpathSync(word);
    // A script may load other files from its folder.
    const folder = statSync(path).isDirectory() ? path : dirname(path);
    readablePaths.push(path, ...(["/", homedir(), tmpdir()].includes(folder) ? [] : [folder]));
    return path;
  };
  const isPath = /[\\/]/.test(program);
  const baseLaunch = isPath ? launchOfExecutable(resolveIfPath(program)) : interpreterNamed(program);
  if (isPath) readablePaths.push(...toolAt(resolve(program)).readablePaths);
  const command = [...baseLaunch.command, ...args.map(resolveIfPath)];
  return { ...baseLaunch, command, readablePaths: [...baseLaunch.readablePaths, ...readablePaths] };
}

/**
 * Returns the command for a compiled program, or for a script with a #! line. If that line does not give the
 * full path of an existing interpreter, the interpreter is looked up on PATH.
 */
export function launchOfExecutable(path: string): Launch {
  if (!isExecutable(path)) throw new Failure(`cannot run ${path}: it is not an executable file`);
  const realPath = realpathSync(path);
  const shebangCommand = /^#!\s*(.+)/.exec(Buffer.from(readFirstBytes(realPath, 256).bytes).toString())?.[1];
  if (!shebangCommand) return { command: [realPath], readablePaths: [realPath] };
  const [program, ...args] = shebangCommand
    .trim()
    .replace(/^\S*\/env\s+(-S\s+)?/, "")
    .split(/\s+/);
  const hasFullPath = isExecutable(program!) && program!.startsWith("/");
  const baseLaunch = hasFullPath ? interpreterAt(program!) : interpreterNamed(basename(program!));
  return {
    ...baseLaunch,
    command: [...baseLaunch.command, ...args, realPath],
    readablePaths: [...baseLaunch.readablePaths, realPath],
  };
}

function interpreterAt(path: string): Launch {
  return PYTHON_NAME.test(basename(path)) ? pythonLaunch([path]) : launchOf(toolAt(path));
}

function interpreterNamed(name: string): Launch {
  if (name === "node") return launchOf(nodeTool());
  if (PYTHON_NAME.test(name)) return pythonLaunch([name]);
  const hint = !which(name) && isExecutable(name) ? `, or write ./${name}` : "";
  return launchOf(findTool([name], `it${hint}`));
}

#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { version } from "../package.json";
import type { Command } from "./command.ts";
import * as solve from "./commands/solve.ts";
import { waitForV8Compiler } from "./exit-deadlock.ts";
import { Failure, reportFailure, UsageError } from "./failure.ts";
import { print } from "./io/output.ts";
import { runInJudgeMode } from "./judge-mode.ts";

/** Only `solve` is loaded at the start, so that no other command can slow it. */
const COMMANDS = new Map<string, () => Command | Promise<Command>>([
  ["solve", () => solve],
  ["validate", () => import("./commands/validate.ts")],
  ["check", () => import("./commands/check.ts")],
  ["gen", () => import("./commands/gen.ts")],
  ["judge", () => import("./commands/judge.ts")],
  ["grade", () => import("./commands/grade.ts")],
  ["stress", () => import("./commands/stress.ts")],
  ["export", () => import("./commands/export.ts")],
]);

const HELP = `Tote chooses and marks football-pool tickets for the largest expected prize.

Usage: tote [COMMAND] [OPTIONS]

  tote           Judge mode: input.txt to output.txt if that file exists,
                 or else standard input to standard output
  tote solve     Print the answer, or the tickets to buy
  tote grade     Give a class its marks and feedback, from a course's download
  tote judge     Judge programs, and show where each goes wrong
  tote stress    Find a tiny input on which a submission fails
  tote gen       Write the test suite
  tote validate  Check inputs against the contest's format and limits
  tote check     Compare an output with the answer, for testlib or Kattis
  tote export    Write a Kattis, DOMjudge or Gradescope package, or a solution

  -h, --help     Show this help; each command has its own
  --version      Show the version

Example:
  tote solve input.txt --explain
`;

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) return runInJudgeMode(HELP);
  if (name === "help" && args[0] !== undefined) return dispatch([args[0], "--help"]);
  if (hasAnyFlag([name], "--help", "-h", "help")) return print(HELP);
  if (hasAnyFlag([name], "--version", "-v")) return print(`${version}\n`);

  const command = await COMMANDS.get(name)?.();
  if (!command) {
    const hint = /^[^-].*[./]/.test(name) ? `; to solve that file, run: tote solve ${name}` : "";
    throw new UsageError(`unknown ${name.startsWith("-") ? "option" : "command"} "${name}"${hint}`);
  }
  if (hasAnyFlag(args, "--help", "-h")) return print(command.help);
  if (hasAnyFlag(args, "--version")) return print(`${version}\n`);
  try {
    return await command.run(args);
  } catch (error) {
    const failure = Failure.from(error);
    reportFailure(failure, `tote ${name} --help`);
    return failure instanceof UsageError ? (command.usageExitCode ?? 2) : (command.exitCodeOnError ?? 1);
  }
}

function hasAnyFlag(args: string[], ...flags: string[]): boolean {
  const end = args.indexOf("--");
  return args.slice(0, end < 0 ? undefined : end).some((arg) => flags.includes(arg));
}

dispatch(process.argv.slice(2))
  .catch((error: unknown) => {
    reportFailure(Failure.from(error), "tote --help");
    return error instanceof UsageError ? 2 : 1;
  })
  .then((exitCode) => {
    waitForV8Compiler(setFlagsFromString);
    // process.exit can deadlock with V8's background compiler (nodejs/node 64274), so it is not called.
    process.exitCode = exitCode;
  });

import { existsSync } from "node:fs";
import { solveFile } from "./commands/solve.ts";
import { printNote } from "./failure.ts";
import { isTerminal, STANDARD_INPUT } from "./io/descriptors.ts";
import { print } from "./io/output.ts";

/**
 * Runs `tote` with no arguments, as if it were a contest solution. It reads input.txt and writes output.txt.
 * If there is no input.txt, it uses standard input and output.
 */
export function runInJudgeMode(help: string): number {
  if (existsSync("input.txt")) {
    solveFile("input.txt", "output.txt", {});
    printNote("read input.txt and wrote the answer to output.txt");
  } else if (isTerminal(STANDARD_INPUT)) print(help);
  else solveFile("-", "-", {});
  return 0;
}

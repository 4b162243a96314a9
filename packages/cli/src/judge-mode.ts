import { existsSync } from "node:fs";
import { solveFile } from "./commands/solve.ts";
import { note } from "./failure.ts";
import { isTerminal, STANDARD_INPUT } from "./io/descriptors.ts";
import { print } from "./io/output.ts";

/**
 * With no arguments, `tote` acts as a contestant's program: it uses input.txt and output.txt, or the standard
 * streams.
 */
export function judgeMode(help: string): number {
  if (existsSync("input.txt")) {
    solveFile("input.txt", "output.txt", {});
    note("read input.txt and wrote the answer to output.txt");
  } else if (isTerminal(STANDARD_INPUT)) print(help);
  else solveFile("-", "-", {});
  return 0;
}

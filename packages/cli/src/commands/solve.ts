import { formatAnswer, parseProblem, solve, solveExact } from "@tote-solver/core";
import { parseCommandLine } from "../command.ts";
import { UsageError, withFileName } from "../failure.ts";
import { nameOfInput, readInput } from "../io/input.ts";
import { checkIsNotInput, writeOutput } from "../io/output.ts";
import { formatCoupon } from "../reports/coupon.ts";

export const help = `Usage: tote solve [FILE] [-o FILE] [--explain | --json] [--exact]

Prints the largest expected prize. With no FILE, or "-", reads standard input.

  -o, --output FILE  Write to FILE instead of standard output
  --explain          Show which tickets to buy, as a coupon to fill in
  --json             Print the answer and the plan as JSON
  --exact            Optimise in exact arithmetic and print every digit

The input is "n k S P" (matches, ticket types, budget, prize), then n rows of
"win tie loss" probabilities, then k rows of "doubles triples cost". For this
one the answer is 10.4:

  2 2 10 10
  0.5 0.3 0.2
  0.8 0.2 0
  0 0 4
  1 0 6

Exit: 0 solved, 1 bad input or unwritable output, 2 wrong usage.

Example:
  tote solve input.txt --explain
`;

interface SolveOptions {
  explain?: boolean;
  json?: boolean;
  exact?: boolean;
}

export function run(args: string[]): number {
  const { values, positionals } = parseCommandLine(
    args,
    {
      output: { type: "string", short: "o" },
      explain: { type: "boolean" },
      json: { type: "boolean" },
      exact: { type: "boolean" },
    },
    1,
  );
  if (values.explain && values.json) throw new UsageError("choose one of --explain and --json");
  solveFile(positionals[0] ?? "-", values.output ?? "-", values);
  return 0;
}

export function solveFile(inputPath: string, outputPath: string, options: SolveOptions): void {
  const bytes = readInput(inputPath);
  checkIsNotInput(outputPath, [inputPath]);
  const text = withFileName(nameOfInput(inputPath), () => {
    const problem = parseProblem(bytes);
    const exact = options.exact ? solveExact(problem) : undefined;
    const solution = exact ?? solve(problem);
    if (options.json) return `${JSON.stringify(solution)}\n`;
    const answer = exact?.exactPrize ?? formatAnswer(solution);
    return options.explain ? formatCoupon(problem, solution, answer) : `${answer}\n`;
  });
  writeOutput(outputPath, text);
}

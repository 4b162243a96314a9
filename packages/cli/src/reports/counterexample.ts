import { formatAnswer, solveExact } from "@tote-solver/core";
import type { Finding } from "@tote-solver/core/judging";
import { VERDICT_NAMES } from "../grading/results.ts";
import type { Counterexample } from "../grading/stress.ts";
import { indented, printable } from "../io/printable.ts";
import { coloured } from "../io/terminal.ts";
import { formatCoupon } from "./coupon.ts";
import { formatFinding, formatMistake } from "./findings.ts";

/** Formats the report of `tote stress`: a small input that the program fails, with its correct solution. */
export function formatCounterexample(
  { originalTest, shrunkTest, result, output, mistake }: Counterexample,
  findings: readonly Finding[],
): string {
  const solution = solveExact(shrunkTest.problem);
  const answer = formatAnswer(solution);
  const verdict = `${result.verdict} (${VERDICT_NAMES[result.verdict]})`;
  const comparison = [
    `Right answer: ${answer}`,
    `Your output:  ${output ?? "no number"}`,
    `Fault:        ${printable(result.message)}`,
  ];
  return [
    `${coloured("red", verdict)} on ${originalTest.name}. The smallest input found that fails the same way:\n`,
    indented(shrunkTest.input.trimEnd()),
    indented(comparison.join("\n")),
    `${coloured("bold", "The best plan")}\n${indented(formatCoupon(shrunkTest.problem, solution, answer).trimEnd())}`,
    ...findings.map(formatFinding),
    ...(mistake ? [`${formatMistake(mistake, findings)}\n`] : []),
    ...(mistake || findings.some((finding) => finding.mistake)
      ? []
      : ["No known mistake explains the outputs.\n"]),
  ].join("\n");
}

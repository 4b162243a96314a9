import { explainMark } from "@tote-solver/core/judging";
import type { StudentRow } from "../classes/grade-class.ts";
import { groupScores, roundMark, type Scheme } from "../classes/scheme.ts";
import { caveatsOf } from "./class-summary.ts";
import { formatFinding } from "./findings.ts";
import { MARKING_RULES, tally, testLines } from "./group-tests.ts";
import { jsonOf } from "./json.ts";

/** Any other format would take a program's output as HTML. */
const AS_TEXT = { output_format: "text", test_output_format: "text", test_name_format: "text" };

/** Gradescope's results.json, out of `points`. It has no way to say "no mark", so that is a 0 with its reason. */
export function formatGradescope(row: StudentRow, scheme: Scheme, points: number): string {
  if (!row.assessment) {
    const output = `This work could not be judged: ${row.reason}.\nHand it in again, or ask your teacher.`;
    return jsonOf({ score: 0, output, ...AS_TEXT, tests: [] });
  }
  const { groups, findings, compilerOutput } = row.assessment;
  const tests = groupScores(scheme, groups, points).map(({ group, result, score, outOf }) => {
    const { name, skill } = group;
    const tested = testLines(group, result);
    const others = tested.flatMap(({ standing, text }) => (standing === "accepted" ? [] : text));
    const lines = [skill, explainMark(result, findings), `Tests: ${tally(tested)}`, ...others];
    const output = lines.filter((line) => line !== undefined).join("\n");
    return { name, score, max_score: outOf, output, visibility: "visible" };
  });
  const output = [
    `Files judged: ${row.files.join(", ")}\n`,
    ...findings.map(formatFinding),
    compilerOutput ?? "",
    ...caveatsOf([row]),
    ...(scheme.isBuiltIn && row.judgedScore < 100 ? MARKING_RULES : []),
  ];
  return jsonOf({
    score: roundMark((row.judgedScore * points) / 100),
    output: output.join("\n").trim(),
    ...AS_TEXT,
    tests,
  });
}

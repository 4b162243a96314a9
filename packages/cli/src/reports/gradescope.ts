import { explainMark } from "@tote-solver/core/judging";
import type { StudentRow } from "../classes/grade-class.ts";
import { groupScores, roundMark, type Scheme } from "../classes/scheme.ts";
import { caveatsOf, countByStatus, MARKING_RULES, testLines } from "./assessment.ts";
import { formatFinding } from "./findings.ts";
import { jsonOf } from "./json.ts";

/** With any other format, Gradescope would treat a program's output as HTML. */
const AS_TEXT = { output_format: "text", test_output_format: "text", test_name_format: "text" };

/** Gradescope's results.json, out of `points`. Gradescope needs a score, so unjudged work gets 0 and a reason. */
export function formatGradescope(row: StudentRow, scheme: Scheme, points: number): string {
  if (!row.assessment) {
    const output = `This work could not be judged: ${row.reason}.\nSubmit it again, or ask your teacher.`;
    return jsonOf({ score: 0, output, ...AS_TEXT, tests: [] });
  }
  const { groups, findings, compilerOutput } = row.assessment;
  const tests = groupScores(scheme, groups, points).map(({ group, result, score, outOf }) => {
    const { name, skill } = group;
    const testResults = testLines(group, result);
    const notAccepted = testResults.flatMap(({ status, text }) => (status === "accepted" ? [] : text));
    const lines = [
      skill,
      explainMark(result, findings),
      `Tests: ${countByStatus(testResults)}`,
      ...notAccepted,
    ];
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

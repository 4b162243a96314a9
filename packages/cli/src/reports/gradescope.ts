import { explainMark } from "@tote-solver/core/judging";
import type { StudentRow } from "../classes/grade-class.ts";
import { groupScores, roundMark, type Scheme } from "../classes/scheme.ts";
import { caveatsOf, countByStatus, GRADING_RULES, testLines } from "./assessment.ts";
import { formatFinding } from "./findings.ts";
import { jsonOf } from "./json.ts";

/** Tells Gradescope to show all text literally. Otherwise it would treat a program's output as HTML. */
const PLAIN_TEXT_FORMATS = { output_format: "text", test_output_format: "text", test_name_format: "text" };

/**
 * Builds results.json for the Gradescope grading service, with a maximum score of `points`. Gradescope
 * requires a score, so work that could not be judged gets 0 and a reason.
 */
export function formatGradescope(row: StudentRow, scheme: Scheme, points: number): string {
  if (!row.assessment) {
    const output = `This work could not be judged: ${row.reason}.\nSubmit it again, or ask your teacher.`;
    return jsonOf({ score: 0, output, ...PLAIN_TEXT_FORMATS, tests: [] });
  }
  const { groups, findings, compilerOutput } = row.assessment;
  const groupEntries = groupScores(scheme, groups, points).map(({ group, result, score, outOf }) => {
    const { name, skill } = group;
    const statusLines = testLines(group, result);
    const notAcceptedLines = statusLines.flatMap(({ status, text }) => (status === "accepted" ? [] : text));
    const lines = [
      skill,
      explainMark(result, findings),
      `Tests: ${countByStatus(statusLines)}`,
      ...notAcceptedLines,
    ];
    const output = lines.filter((line) => line !== undefined).join("\n");
    return { name, score, max_score: outOf, output, visibility: "visible" };
  });
  const output = [
    `Files judged: ${row.files.join(", ")}\n`,
    ...findings.map(formatFinding),
    compilerOutput ?? "",
    ...caveatsOf([row]),
    ...(scheme.isBuiltIn && row.judgedScore < 100 ? GRADING_RULES : []),
  ];
  return jsonOf({
    score: roundMark((row.judgedScore * points) / 100),
    output: output.join("\n").trim(),
    ...PLAIN_TEXT_FORMATS,
    tests: groupEntries,
  });
}

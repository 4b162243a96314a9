import { join } from "node:path";
import { ADJUSTMENTS } from "../classes/adjustments.ts";
import { labelOf } from "../classes/students.ts";
import type { CourseSystem } from "../classes/systems/system.ts";
import { indented } from "../io/printable.ts";
import { counted } from "../wording.ts";
import type { Uploads } from "./class-files.ts";
import { type ClassReport, hasNoMark } from "./class-report.ts";

/** Returns the numbered instructions that `tote grade` prints for the teacher at the end. */
export function nextSteps(
  { rows }: ClassReport,
  system: CourseSystem,
  { out, hasTitle, gradebook, feedbackZip, studentsNotInZip }: Uploads & { out: string; hasTitle?: boolean },
): string {
  const unmarkedCount = rows.filter(hasNoMark).length;
  const steps = [
    `Read ${join(out, "report.html")}${unmarkedCount > 0 ? `, which lists ${counted(unmarkedCount, "student")} with no mark` : ""}. Put your own decisions in ${join(out, ADJUSTMENTS)}, and run this again.`,
    ...(rows.some((row) => hasNoMark(row) && row.files.length + row.otherFiles.length > 1)
      ? ["Where a student has several programs, choose one with --entry WHO=FILE."]
      : []),
    ...(hasTitle ? [`Remove the rows above the headings in ${gradebook}.`] : []),
    ...system.nextSteps({ gradebook, feedbackZip }),
  ];
  if (system.feedbackFormat && studentsNotInZip.length > 0)
    steps.push(
      `The course system cannot deliver feedback to these students, so send them their pages yourself: ${studentsNotInZip.map(labelOf).join("; ")}.`,
    );
  return `Next steps:\n${indented(steps.map((step, index) => `${index + 1}. ${step}`).join("\n"))}`;
}

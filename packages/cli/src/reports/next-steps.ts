import { join } from "node:path";
import { ADJUSTMENTS } from "../classes/adjustments.ts";
import { labelOf } from "../classes/students.ts";
import type { CourseSystem } from "../classes/systems/system.ts";
import { indented } from "../io/printable.ts";
import { counted } from "../wording.ts";
import type { Uploads } from "./class-files.ts";
import { type ClassGrades, needsPerson } from "./class-summary.ts";

/** What the teacher does next, in the order that is safe. */
export function nextSteps(
  { rows }: ClassGrades,
  system: CourseSystem,
  { out, hasTitle, gradebook, feedbackZip, leftOut }: Uploads & { out: string; hasTitle?: boolean },
): string {
  const waiting = rows.filter(needsPerson).length;
  const steps = [
    `Read ${join(out, "report.html")}${waiting > 0 ? `, which lists ${counted(waiting, "student")} with no mark` : ""}. Put your own decisions in ${join(out, ADJUSTMENTS)}, and run this again.`,
    ...(rows.some((row) => needsPerson(row) && row.files.length + row.otherFiles.length > 1)
      ? ["Where a student has several programs, choose one with --entry WHO=FILE."]
      : []),
    ...(hasTitle ? [`Remove the rows above the headings in ${gradebook}.`] : []),
    ...system.nextSteps({ gradebook, feedbackZip }),
  ];
  if (system.feedbackFormat && leftOut.length > 0)
    steps.push(
      `An upload cannot reach these, so send them their pages yourself: ${leftOut.map(labelOf).join("; ")}.`,
    );
  return `Next steps:\n${indented(steps.map((step, index) => `${index + 1}. ${step}`).join("\n"))}`;
}

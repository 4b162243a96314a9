import { basename } from "node:path";
import type { OutFolder } from "../classes/out-folder.ts";
import type { Student } from "../classes/students.ts";
import { faultOf, note } from "../failure.ts";
import { zipped } from "../io/zip.ts";
import { formatClassHtml } from "./class-html.ts";
import type { ClassGrades } from "./class-summary.ts";
import { formatClassCsv } from "./class-text.ts";

const OWN_NAMES = ["grades.csv", "report.html", "feedback.zip", "feedback", "results"];
const LONGEST_PART = 50;

/** A name for each student's page that every file system takes, and that no other student has. */
export function pageNames(students: readonly Student[]): Map<Student, string> {
  const taken = new Set<string>();
  return new Map(
    students.map((student) => {
      const [first = "", ...rest] = student.feedbackName
        .replace(/[\p{C}<>:"/\\|?*]|^[.~]/gu, "-")
        .split(/(?=_\d+_)/);
      const start = [...first]
        .slice(0, LONGEST_PART)
        .join("")
        .replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, "$&-");
      const stem = start + [...rest.join("")].slice(0, LONGEST_PART).join("");
      let name = stem;
      for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem} (${copy})`;
      taken.add(name.toLowerCase());
      return [student, `feedback/${name}.html`];
    }),
  );
}

/** Writes the files that cover the whole class, and says whether all could be written. */
export function writeClassFiles(
  out: OutFolder,
  grades: ClassGrades,
  gradebook: { path: string; bytes: Uint8Array } | undefined,
): boolean {
  const files = new Map<string, () => string | Uint8Array>([
    ["grades.csv", () => formatClassCsv(grades)],
    ["report.html", () => formatClassHtml(grades)],
  ]);
  if (gradebook) {
    const name = basename(gradebook.path);
    const isTaken = OWN_NAMES.includes(name.toLowerCase());
    if (isTaken) note(`${name} is the name of Tote's own file, so the gradebook's copy is gradebook-${name}`);
    files.set(isTaken ? `gradebook-${name}` : name, () => gradebook.bytes);
  }
  const returned = [...grades.pages].filter(([{ id }]) => id !== undefined).map(([, file]) => file);
  const zip = (): Uint8Array =>
    zipped(Object.fromEntries(returned.map((file) => [basename(file), out.latest(file)])));
  if (returned.length > 0) files.set("feedback.zip", zip);
  out.sweep("feedback/");
  const write = ([name, make]: [string, () => string | Uint8Array]): boolean => {
    let isWritten = false;
    // The zip is made from the pages, and one of those may be unreadable.
    const fault = faultOf(() => {
      isWritten = out.write(name, make());
    });
    if (fault) note(fault);
    return isWritten;
  };
  return [...files].map(write).every(Boolean);
}

/*
 * adjustments.csv holds the teacher's changes to marks. Tote writes its headings once, and after that only
 * reads it.
 */
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt, Failure, note } from "../failure.ts";
import { CsvFile, withoutFormulaEscape } from "./csv-file.ts";
import { roundMark } from "./scheme.ts";
import { findStudents, labelOf, type Student } from "./students.ts";

export const ADJUSTMENTS = "adjustments.csv";
const HEADINGS = ["student", "mark", "change", "comment"] as const;

export interface Adjustment {
  /** Replaces the mark that the tests gave. */
  mark?: number;
  /** Added to the mark. */
  change: number;
  comment: string;
}

/** Creates the file if it is missing. Warns about files with similar names, which Tote does not read. */
export function createAdjustmentsFile(folder: string): void {
  const path = join(folder, ADJUSTMENTS);
  if (!existsSync(path))
    attempt(`write ${path}`, () => writeFileSync(path, `${HEADINGS.join()}\r\n`, { flag: "wx" }));
  for (const name of readdirSync(folder))
    if (/^adjustments\b.*\.(csv|xlsx?|ods|numbers|txt)$/i.test(name) && name.toLowerCase() !== ADJUSTMENTS)
      note(`${join(folder, name)} is not read; save it as ${ADJUSTMENTS}`);
}

/** Returns a function that says whether the file has been saved since this call. */
export function watchAdjustments(folder: string): () => boolean {
  const savedAt = (): number | undefined =>
    statSync(join(folder, ADJUSTMENTS), { throwIfNoEntry: false })?.mtimeMs;
  const before = savedAt();
  return () => savedAt() !== before;
}

/** A student may have several rows. Their changes add up. */
export function readAdjustments(folder: string, students: readonly Student[]): Map<Student, Adjustment> {
  const path = join(folder, ADJUSTMENTS);
  const adjustments = new Map<Student, Adjustment>();
  if (!existsSync(path)) return adjustments;
  const table = new CsvFile(
    path,
    students.map(({ name }) => name),
  ).table(["student"]);
  const columns = HEADINGS.map((heading) => table.find(heading));
  const missing = HEADINGS.filter((_, index) => columns[index] === undefined);
  const unknown = table.heading.filter((title, index) => title && !columns.includes(index));
  // A column may be left out. But a misspelt heading is an error, or its column would be ignored silently.
  if (missing.length > 0 && (unknown.length > 0 || (missing.includes("student") && table.rows.length > 0)))
    throw new Failure(
      `${path}: expected the headings ${HEADINGS.join(", ")}, found ${table.heading.join(", ")}`,
    );
  for (const { index, cells } of table.rows) {
    const [who = "", mark = "", change = "", comment = ""] = columns.map((column) => cells[column ?? -1]);
    if (!who && !mark && !change && !comment) continue;
    try {
      // A comment that has a comma and no quotes is split into extra cells after the last column.
      const extraCells = cells.slice(table.heading.length).filter(Boolean);
      const endsWithComment = columns[3] === table.heading.length - 1 && comment !== "";
      if (extraCells.length > 0 && !endsWithComment)
        throw new Failure("it has more cells than there are headings");
      const added = { mark: numberFrom("mark", mark), change: numberFrom("change", change) ?? 0 };
      if (added.mark !== undefined && (added.mark < 0 || added.mark > 100))
        throw new Failure(`expected a mark from 0 to 100, found "${mark}"`);
      for (const student of studentsNamedBy(who, students)) {
        const before = adjustments.get(student) ?? { change: 0, comment: "" };
        if (before.mark !== undefined && added.mark !== undefined)
          throw new Failure(`an earlier row already gives ${labelOf(student)} a mark`);
        adjustments.set(student, {
          mark: added.mark ?? before.mark,
          change: before.change + added.change,
          comment: [before.comment, [comment, ...extraCells].join(", ")].filter(Boolean).join("; "),
        });
      }
    } catch (error) {
      throw error instanceof Failure ? new Failure(`${path}: row ${index + 1}: ${error.message}`) : error;
    }
  }
  return adjustments;
}

/** The final mark, from 0 to 100. Undefined if neither the tests nor the teacher gave a mark. */
export function adjustedMark(
  score: number | undefined,
  adjustment: Adjustment | undefined,
): number | undefined {
  const base = adjustment?.mark ?? score;
  return base === undefined ? base : roundMark(Math.min(100, Math.max(0, base + (adjustment?.change ?? 0))));
}

/**
 * The student with this name or id, or all the members of the group with this name. A group cannot be named
 * by its id, because a student may have the same id.
 */
function studentsNamedBy(who: string, students: readonly Student[]): Student[] {
  const text = withoutFormulaEscape(who);
  const named = findStudents(text, students);
  const members = students.filter(
    ({ group, groupName = "" }) =>
      group && findStudents(text, [{ ...group, id: undefined, otherNames: [groupName] }]).length > 0,
  );
  const groups = [...new Set(members.map(({ group }) => group!))];
  const [match, another] = [...named, ...groups];
  if (!match) throw new Failure(`no student has the name or id "${who}"`);
  if (another)
    throw new Failure(
      `"${who}" may be ${[...named, ...groups].map(labelOf).join(" or ")}; give a student's id`,
    );
  return students.filter((student) => student === match || student.group === match);
}

function numberFrom(heading: string, text: string): number | undefined {
  if (text === "") return undefined;
  const plain = text.replace(/^'/, "").replace(/[−–]/, "-").replace(",", ".");
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain))
    throw new Failure(`expected a number as the ${heading}, found "${text}"`);
  return Number(plain);
}

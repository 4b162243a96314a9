/* adjustments.csv holds the teacher's changes to marks. Tote creates it, and after that only reads it. */
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, printNote, tryTo } from "../failure.ts";
import { CsvFile, withoutFormulaEscape } from "./csv-file.ts";
import { roundMark } from "./scheme.ts";
import { findStudents, labelOf, type Student } from "./students.ts";

export const ADJUSTMENTS = "adjustments.csv";
const HEADINGS = ["student", "mark", "change", "comment"] as const;

export interface Adjustment {
  /** Replaces the mark that the tests gave. */
  mark?: number;
  /** The amount to add to the mark. It may be negative. */
  change: number;
  comment: string;
}

/** Creates the file if it is missing. Warns about files with similar names, which Tote does not read. */
export function createAdjustmentsFile(folder: string): void {
  const path = join(folder, ADJUSTMENTS);
  if (!existsSync(path))
    tryTo(`write ${path}`, () => writeFileSync(path, `${HEADINGS.join()}\r\n`, { flag: "wx" }));
  for (const name of readdirSync(folder))
    if (/^adjustments\b.*\.(csv|xlsx?|ods|numbers|txt)$/i.test(name) && name.toLowerCase() !== ADJUSTMENTS)
      printNote(`${join(folder, name)} is not read; save it as ${ADJUSTMENTS}`);
}

/** Returns a function that says whether the file has been saved since this call. */
export function watchAdjustments(folder: string): () => boolean {
  const lastSaveTime = (): number | undefined =>
    statSync(join(folder, ADJUSTMENTS), { throwIfNoEntry: false })?.mtimeMs;
  const initialSaveTime = lastSaveTime();
  return () => lastSaveTime() !== initialSaveTime;
}

/** Reads each student's adjustment. If a student has several rows, their `change` values are added up. */
export function readAdjustments(folder: string, students: readonly Student[]): Map<Student, Adjustment> {
  const path = join(folder, ADJUSTMENTS);
  const adjustments = new Map<Student, Adjustment>();
  if (!existsSync(path)) return adjustments;
  const table = new CsvFile(
    path,
    students.map(({ name }) => name),
  ).table(["student"]);
  const columns = HEADINGS.map((heading) => table.find(heading));
  const missingHeadings = HEADINGS.filter((_, index) => columns[index] === undefined);
  const unknownHeadings = table.heading.filter((title, index) => title && !columns.includes(index));
  // A column may be left out. But a missing heading together with an unknown one is probably a spelling
  // mistake, so that is an error. The "student" column is required if there are any rows.
  if (
    missingHeadings.length > 0 &&
    (unknownHeadings.length > 0 || (missingHeadings.includes("student") && table.rows.length > 0))
  )
    throw new Failure(
      `${path}: expected the headings ${HEADINGS.join(", ")}, found ${table.heading.join(", ")}`,
    );
  for (const { index, cells } of table.rows) {
    const [nameOrId = "", mark = "", change = "", comment = ""] = columns.map(
      (column) => cells[column ?? -1],
    );
    if (!nameOrId && !mark && !change && !comment) continue;
    try {
      // A comment that has a comma and no quotes is split into extra cells after the last column.
      const extraCells = cells.slice(table.heading.length).filter(Boolean);
      const endsWithComment = columns[3] === table.heading.length - 1 && comment !== "";
      if (extraCells.length > 0 && !endsWithComment)
        throw new Failure("it has more cells than there are headings");
      const rowAdjustment = { mark: numberFrom("mark", mark), change: numberFrom("change", change) ?? 0 };
      if (rowAdjustment.mark !== undefined && (rowAdjustment.mark < 0 || rowAdjustment.mark > 100))
        throw new Failure(`expected a mark from 0 to 100, found "${mark}"`);
      for (const student of studentsNamedBy(nameOrId, students)) {
        const earlierAdjustment = adjustments.get(student) ?? { change: 0, comment: "" };
        if (earlierAdjustment.mark !== undefined && rowAdjustment.mark !== undefined)
          throw new Failure(`an earlier row already gives ${labelOf(student)} a mark`);
        adjustments.set(student, {
          mark: rowAdjustment.mark ?? earlierAdjustment.mark,
          change: earlierAdjustment.change + rowAdjustment.change,
          comment: [earlierAdjustment.comment, [comment, ...extraCells].join(", ")]
            .filter(Boolean)
            .join("; "),
        });
      }
    } catch (error) {
      throw error instanceof Failure ? new Failure(`${path}: row ${index + 1}: ${error.message}`) : error;
    }
  }
  return adjustments;
}

/** Returns the final mark, from 0 to 100. Undefined if neither the tests nor the teacher gave a mark. */
export function adjustedMark(
  score: number | undefined,
  adjustment: Adjustment | undefined,
): number | undefined {
  const base = adjustment?.mark ?? score;
  return base === undefined ? base : roundMark(Math.min(100, Math.max(0, base + (adjustment?.change ?? 0))));
}

/**
 * Finds the student with this name or id, or all members of the student group with this name. Group ids are
 * not searched, because a student may have the same id.
 */
function studentsNamedBy(nameOrId: string, students: readonly Student[]): Student[] {
  const text = withoutFormulaEscape(nameOrId);
  const namedStudents = findStudents(text, students);
  const members = students.filter(
    ({ group, groupName = "" }) =>
      group && findStudents(text, [{ ...group, id: undefined, otherNames: [groupName] }]).length > 0,
  );
  const groups = [...new Set(members.map(({ group }) => group!))];
  const [match, secondMatch] = [...namedStudents, ...groups];
  if (!match) throw new Failure(`no student has the name or id "${nameOrId}"`);
  if (secondMatch)
    throw new Failure(
      `"${nameOrId}" may be ${[...namedStudents, ...groups].map(labelOf).join(" or ")}; give a student's id`,
    );
  return students.filter((student) => student === match || student.group === match);
}

function numberFrom(heading: string, text: string): number | undefined {
  if (text === "") return undefined;
  const numberText = text.replace(/^'/, "").replace(/[−–]/, "-").replace(",", ".");
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(numberText))
    throw new Failure(`expected a number as the ${heading}, found "${text}"`);
  return Number(numberText);
}

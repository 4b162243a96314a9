/* The teacher's own decisions. Tote writes the file's headings once, and after that only reads it. */
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt, Failure, note } from "../failure.ts";
import { rounded } from "./scheme.ts";
import { Sheet } from "./sheet.ts";
import { labelOf, type Student, studentsCalled } from "./students.ts";

export const ADJUSTMENTS = "adjustments.csv";
const HEADINGS = ["student", "mark", "change", "comment"] as const;

export interface Adjustment {
  /** In place of the judged mark. */
  mark?: number;
  change: number;
  comment: string;
}

export function startAdjustments(folder: string): void {
  const path = join(folder, ADJUSTMENTS);
  if (!existsSync(path))
    attempt(`write ${path}`, () => writeFileSync(path, `${HEADINGS.join()}\r\n`, { flag: "wx" }));
  for (const name of readdirSync(folder))
    if (/^adjustments\b.*\.(csv|xlsx?|ods|numbers|txt)$/i.test(name) && name.toLowerCase() !== ADJUSTMENTS)
      note(`${join(folder, name)} is not read; save it as ${ADJUSTMENTS}`);
}

/** Gives a test of whether the file has been saved again since this call. */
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
  const table = new Sheet(
    path,
    students.map(({ name }) => name),
  ).table(["student"]);
  const columns = HEADINGS.map((heading) => table.find(heading));
  const lacking = HEADINGS.filter((_, index) => columns[index] === undefined);
  const unknown = table.heading.filter((title, index) => title && !columns.includes(index));
  // A misspelt heading must not drop its column.
  if (lacking.length > 0 && (unknown.length > 0 || (lacking.includes("student") && table.rows.length > 0)))
    throw new Failure(
      `${path}: expected the headings ${HEADINGS.join(", ")}, found ${table.heading.join(", ")}`,
    );
  for (const { index, cells } of table.rows) {
    const [who = "", mark = "", change = "", comment = ""] = columns.map((column) => cells[column ?? -1]);
    if (!who && !mark && !change && !comment) continue;
    try {
      // A comment that was typed with a comma and no quotes runs on past the last column.
      const overflow = cells.slice(table.heading.length).filter(Boolean);
      if (overflow.length > 0 && (columns[3] !== table.heading.length - 1 || !comment))
        throw new Failure("it has more cells than there are headings");
      const added = { mark: numberFrom("mark", mark), change: numberFrom("change", change) ?? 0 };
      if (added.mark !== undefined && (added.mark < 0 || added.mark > 100))
        throw new Failure(`expected a mark from 0 to 100, found "${mark}"`);
      for (const student of meantBy(who, students)) {
        const before = adjustments.get(student) ?? { change: 0, comment: "" };
        if (before.mark !== undefined && added.mark !== undefined)
          throw new Failure(`an earlier row already gives ${labelOf(student)} a mark`);
        adjustments.set(student, {
          mark: added.mark ?? before.mark,
          change: before.change + added.change,
          comment: [before.comment, [comment, ...overflow].join(", ")].filter(Boolean).join("; "),
        });
      }
    } catch (error) {
      throw error instanceof Failure ? new Failure(`${path}: row ${index + 1}: ${error.message}`) : error;
    }
  }
  return adjustments;
}

/** Undefined if there is no mark to change. */
export function adjusted(score: number | undefined, adjustment: Adjustment | undefined): number | undefined {
  const start = adjustment?.mark ?? score;
  return start === undefined ? start : rounded(Math.min(100, Math.max(0, start + (adjustment?.change ?? 0))));
}

/** One student, or every member of the group with this name. A group's number could be taken for a student's. */
function meantBy(who: string, students: readonly Student[]): Student[] {
  // grades.csv has a quote before a name that looks like a formula.
  const text = who.replace(/^'(?=[=+@-])/, "");
  const named = studentsCalled(text, students);
  const members = students.filter(
    ({ group, groupName = "" }) =>
      group && studentsCalled(text, [{ ...group, id: undefined, otherNames: [groupName] }]).length > 0,
  );
  const groups = [...new Set(members.map(({ group }) => group!))];
  const [meant, another] = [...named, ...groups];
  if (!meant) throw new Failure(`no student has the name or id "${who}"`);
  if (another)
    throw new Failure(
      `"${who}" may be ${[...named, ...groups].map(labelOf).join(" or ")}; give a student's id`,
    );
  return students.filter((student) => student === meant || student.group === meant);
}

function numberFrom(heading: string, text: string): number | undefined {
  if (text === "") return undefined;
  const plain = text.replace(/^'/, "").replace(/[−–]/, "-").replace(",", ".");
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain))
    throw new Failure(`expected a number as the ${heading}, found "${text}"`);
  return Number(plain);
}

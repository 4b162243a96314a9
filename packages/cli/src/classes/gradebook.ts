/* Fills in a copy of a course system's gradebook. Each system says whose each of its lines is. */
import { Failure } from "../failure.ts";
import { indented } from "../io/printable.ts";
import type { Marks } from "./earlier-marks.ts";
import type { Row } from "./grade-class.ts";
import { rounded } from "./scheme.ts";
import { Sheet } from "./sheet.ts";
import { byName, labelOf, type Student } from "./students.ts";
import { SYSTEMS } from "./systems/index.ts";
import type { Roster, RosterLine } from "./systems/system.ts";
import { numberIn } from "./table.ts";

/** What a gradebook's filling leaves for the teacher to look at. */
export interface Mismatches {
  onlyInClass: string[];
  onlyInGradebook: string[];
  /** Those whose earlier grade the copy replaces. */
  regraded: string[];
  /** Those whose cell holds a word, such as Canvas's EX for excused, or a mark that was withdrawn. */
  kept: string[];
  /** Those who get no grade, because the download and the gradebook disagree on who they are. Absent if none. */
  conflicts?: string[];
}

/** A mark out of 100, as the gradebook holds it. */
export function gradeFor(score: number, maximum: number): string {
  return rounded((score * maximum) / 100).toFixed(2);
}

export class Gradebook {
  /** Those who handed in work, with one student for each member of a group. */
  readonly students: Student[];
  /** Those in the gradebook who have no work in the download. */
  readonly absent: Student[];
  /** There are rows above the headings. */
  readonly hasTitle: boolean;
  private readonly sheet: Sheet;
  private readonly roster: Roster;
  private readonly people: Map<RosterLine, Student>;

  /** Fails now, before any judging, if it could not be filled in. `column` is the heading of the grades. */
  constructor(path: string, column: string | undefined, downloaded: readonly Student[]) {
    this.sheet = new Sheet(
      path,
      downloaded.map(({ name }) => name),
    );
    const table = this.sheet.table(["Identifier", "ID"]);
    this.hasTitle = table.hasTitle;
    try {
      let roster: Roster | undefined;
      for (const system of SYSTEMS) roster ??= system.readGradebook?.(table, column, downloaded);
      this.roster = checked(roster);
    } catch (error) {
      throw error instanceof Failure ? new Failure(`${path}: ${error.message}`, error.excerpt) : error;
    }
    const { lines } = this.roster;
    this.people = new Map(lines.map((line) => [line, studentOn(line)]));
    const peopleOn = (some: RosterLine[]): Student[] => some.map((line) => this.people.get(line)!);
    const unlisted = downloaded.filter((student) => !lines.some(({ work }) => work === student));
    this.students = [...peopleOn(lines.filter(({ work }) => work)), ...unlisted].sort(byName);
    this.absent = peopleOn(lines.filter(({ work }) => !work));
  }

  /** A student with no mark keeps whatever the cell held. */
  filledIn(rows: readonly Row[], earlier: Marks = {}): { bytes: Uint8Array; mismatches: Mismatches } {
    const { column, lines } = this.roster;
    const rowOf = new Map(rows.map((row) => [row.student, row]));
    const cells = this.sheet.rows();
    const listed = new Set(this.people.values());
    const onlyInClass = rows.flatMap(({ student }) => (listed.has(student) ? [] : labelOf(student)));
    const mismatches: Mismatches = { onlyInClass, onlyInGradebook: [], regraded: [], kept: [] };
    for (const line of lines) {
      const student = this.people.get(line)!;
      const row = rowOf.get(student);
      const before = cells[line.row]![column] ?? "";
      if (!row && line.conflict)
        mismatches.conflicts = [...(mismatches.conflicts ?? []), `${labelOf(line)}, since ${line.conflict}`];
      else if (!row) mismatches.onlyInGradebook.push(labelOf(line));
      if (row?.score === undefined && before && Object.hasOwn(earlier, labelOf(student)))
        mismatches.kept.push(`${labelOf(line)} has ${before}, although their earlier mark no longer stands`);
      if (row?.score === undefined) continue;
      const grade = gradeFor(row.score, numberIn(line.maximum));
      if (/\p{L}/u.test(before) && row.adjustment?.mark === undefined) {
        mismatches.kept.push(`${labelOf(line)} has ${before}`);
        continue;
      }
      if (/[\d\p{L}]/u.test(before) && numberIn(before) !== Number(grade))
        mismatches.regraded.push(`${labelOf(line)} had ${withMark(before, line)}, and gets ${Number(grade)}`);
      const hasComma =
        /,\d*$/.test(line.maximum) || (this.sheet.delimiter === ";" && !line.maximum.includes("."));
      this.sheet.set(line.row, column, grade.replace(".", hasComma ? "," : "."));
    }
    return { bytes: this.sheet.bytes(), mismatches };
  }
}

/** adjustments.csv takes marks out of 100, whatever the gradebook's maximum is. */
function withMark(grade: string, { maximum }: RosterLine): string {
  const mark = rounded((100 * numberIn(grade)) / numberIn(maximum));
  return Number.isNaN(mark) || numberIn(maximum) === 100 ? grade : `${grade} (a mark of ${mark})`;
}

function checked(roster: Roster | undefined): Roster {
  if (!roster)
    throw new Failure(
      'expected Moodle\'s worksheet, with a column of "Participant 123", or Canvas\'s gradebook, with a column "ID"',
    );
  const { lines } = roster;
  const conflicting = lines.find(({ conflict }) => conflict);
  if (!lines.some(({ work }) => work)) {
    const cause = conflicting
      ? `no id and name agree with the download: row ${conflicting.row + 1} is ${labelOf(conflicting)}, but ${conflicting.conflict}`
      : "none of its ids is that of a student in this class";
    throw new Failure(
      cause,
      indented(`Check that both files are from the same assignment. A plain folder must name each student by their id in the gradebook.
For group work in Canvas, leave out --gradebook, and take the marks from grades.csv.`),
    );
  }
  const odd = lines.find(({ maximum }) => !(numberIn(maximum) > 0));
  if (odd)
    throw new Failure(`row ${odd.row + 1}: expected a number as the maximum grade, found "${odd.maximum}"`);
  return roster;
}

function studentOn({ id, identifier, name, work, group, remarks = [], maximum }: RosterLine): Student {
  const own = { name, id, feedbackName: labelOf({ name, id }), entries: [] };
  const student = !work ? own : group === undefined ? work : { ...work, name, id, group: work };
  const otherNames = [name, labelOf({ name, id }), identifier ?? id];
  return {
    ...student,
    otherNames,
    groupName: group,
    remarks: work && [...(work.remarks ?? []), ...remarks],
    maximum: numberIn(maximum),
  };
}

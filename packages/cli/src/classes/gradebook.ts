/* Fills in a copy of a course system's gradebook. The system's own module matches each line to a student's work. */
import { Failure } from "../failure.ts";
import { indented } from "../io/printable.ts";
import { CsvFile } from "./csv-file.ts";
import type { Marks } from "./earlier-marks.ts";
import type { StudentRow } from "./grade-class.ts";
import { roundMark } from "./scheme.ts";
import { byName, labelOf, type Student } from "./students.ts";
import { SYSTEMS } from "./systems/index.ts";
import type { Roster, RosterLine } from "./systems/system.ts";
import { parseNumber } from "./table.ts";

/** Differences between the gradebook and the class, for the teacher to check. These are JSON keys too. */
export interface Mismatches {
  onlyInClass: string[];
  onlyInGradebook: string[];
  /** Students who already had a different grade, which the copy replaces. */
  regraded: string[];
  /**
   * Students whose cell is left unchanged: it holds a word (such as Canvas's EX, for excused), or they have
   * no mark in this run but had one earlier.
   */
  kept: string[];
  /** Students who get no grade, because the download and the gradebook disagree on who they are. */
  conflicts?: string[];
}

/** Converts a mark out of 100 to a grade out of the gradebook's `maximum`. */
export function gradeFor(score: number, maximum: number): string {
  return roundMark((score * maximum) / 100).toFixed(2);
}

export class Gradebook {
  /** The students who submitted work. Each member of a group is a separate student. */
  readonly students: Student[];
  /** The students in the gradebook who have no work in the download. */
  readonly absent: Student[];
  /** Whether there are rows above the headings. */
  readonly hasTitle: boolean;
  private readonly csv: CsvFile;
  private readonly roster: Roster;
  private readonly studentByLine: Map<RosterLine, Student>;

  /**
   * Throws if the gradebook cannot be filled in, so that the run stops before any judging. `column` is the
   * heading of the column for the grades.
   */
  constructor(path: string, column: string | undefined, downloaded: readonly Student[]) {
    this.csv = new CsvFile(
      path,
      downloaded.map(({ name }) => name),
    );
    const table = this.csv.table(["Identifier", "ID"]);
    this.hasTitle = table.hasTitle;
    try {
      let roster: Roster | undefined;
      for (const system of SYSTEMS) roster ??= system.readGradebook?.(table, column, downloaded);
      this.roster = validated(roster);
    } catch (error) {
      throw error instanceof Failure ? new Failure(`${path}: ${error.message}`, error.excerpt) : error;
    }
    const { lines } = this.roster;
    this.studentByLine = new Map(lines.map((line) => [line, studentOn(line)]));
    const studentsOn = (some: RosterLine[]): Student[] => some.map((line) => this.studentByLine.get(line)!);
    const unlisted = downloaded.filter((student) => !lines.some(({ submitter }) => submitter === student));
    this.students = [...studentsOn(lines.filter(({ submitter }) => submitter)), ...unlisted].sort(byName);
    this.absent = studentsOn(lines.filter(({ submitter }) => !submitter));
  }

  /** The bytes of the filled-in copy. The cell of a student with no mark is left unchanged. */
  filledIn(rows: readonly StudentRow[], earlier: Marks = {}): { bytes: Uint8Array; mismatches: Mismatches } {
    const { column, lines } = this.roster;
    const rowByStudent = new Map(rows.map((row) => [row.student, row]));
    const cells = this.csv.rows();
    const listed = new Set(this.studentByLine.values());
    const onlyInClass = rows.flatMap(({ student }) => (listed.has(student) ? [] : labelOf(student)));
    const mismatches: Mismatches = { onlyInClass, onlyInGradebook: [], regraded: [], kept: [] };
    for (const line of lines) {
      const student = this.studentByLine.get(line)!;
      const row = rowByStudent.get(student);
      const before = cells[line.row]![column] ?? "";
      if (!row && line.conflict)
        mismatches.conflicts = [...(mismatches.conflicts ?? []), `${labelOf(line)}, since ${line.conflict}`];
      else if (!row) mismatches.onlyInGradebook.push(labelOf(line));
      if (row?.score === undefined && before && Object.hasOwn(earlier, labelOf(student)))
        mismatches.kept.push(`${labelOf(line)} has ${before}, although their earlier mark no longer stands`);
      if (row?.score === undefined) continue;
      const grade = gradeFor(row.score, parseNumber(line.maximum));
      if (/\p{L}/u.test(before) && row.adjustment?.mark === undefined) {
        mismatches.kept.push(`${labelOf(line)} has ${before}`);
        continue;
      }
      if (/[\d\p{L}]/u.test(before) && parseNumber(before) !== Number(grade))
        mismatches.regraded.push(
          `${labelOf(line)} had ${withMarkOutOf100(before, line)}, and gets ${Number(grade)}`,
        );
      const usesDecimalComma =
        /,\d*$/.test(line.maximum) || (this.csv.delimiter === ";" && !line.maximum.includes("."));
      this.csv.set(line.row, column, grade.replace(".", usesDecimalComma ? "," : "."));
    }
    return { bytes: this.csv.bytes(), mismatches };
  }
}

/** Adds the same grade as a mark out of 100, because that is what the teacher must write in adjustments.csv. */
function withMarkOutOf100(grade: string, { maximum }: RosterLine): string {
  const mark = roundMark((100 * parseNumber(grade)) / parseNumber(maximum));
  return Number.isNaN(mark) || parseNumber(maximum) === 100 ? grade : `${grade} (a mark of ${mark})`;
}

function validated(roster: Roster | undefined): Roster {
  if (!roster)
    throw new Failure(
      'expected Moodle\'s worksheet, with a column of "Participant 123", or Canvas\'s gradebook, with a column "ID"',
    );
  const { lines } = roster;
  const conflicting = lines.find(({ conflict }) => conflict);
  if (!lines.some(({ submitter }) => submitter)) {
    const cause = conflicting
      ? `no id and name agree with the download: row ${conflicting.row + 1} is ${labelOf(conflicting)}, but ${conflicting.conflict}`
      : "none of its ids is that of a student in this class";
    throw new Failure(
      cause,
      indented(`Check that both files are from the same assignment. A plain folder must name each student by their id in the gradebook.
For group work in Canvas, leave out --gradebook, and take the marks from grades.csv.`),
    );
  }
  const badMaximum = lines.find(({ maximum }) => !(parseNumber(maximum) > 0));
  if (badMaximum)
    throw new Failure(
      `row ${badMaximum.row + 1}: expected a number as the maximum grade, found "${badMaximum.maximum}"`,
    );
  return roster;
}

function studentOn({ id, identifier, name, submitter, group, remarks = [], maximum }: RosterLine): Student {
  const withoutWork = { name, id, feedbackName: labelOf({ name, id }), entries: [] };
  const student =
    submitter && group !== undefined
      ? { ...submitter, name, id, group: submitter }
      : (submitter ?? withoutWork);
  const otherNames = [name, labelOf({ name, id }), identifier ?? id];
  return {
    ...student,
    otherNames,
    groupName: group,
    remarks: submitter && [...(submitter.remarks ?? []), ...remarks],
    maximum: parseNumber(maximum),
  };
}

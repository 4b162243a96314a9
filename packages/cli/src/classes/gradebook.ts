/*
 * Fills in a copy of the gradebook, which is the CSV file of grades from a course system such as Moodle. The
 * code in systems/ matches each of its rows to a student's work.
 */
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

/**
 * Differences between the gradebook and the submitted work, for the teacher to check. The field names appear
 * in the JSON report, so do not rename them.
 */
export interface Mismatches {
  onlyInClass: string[];
  onlyInGradebook: string[];
  /** Students who already had a different grade, which the copy replaces. */
  regraded: string[];
  /**
   * Students whose old grade stays in the gradebook. Either their cell holds a word (such as Canvas's EX, for
   * excused), or they had a mark in an earlier run and have none now.
   */
  kept: string[];
  /** Students who get no grade, because their work's id or name conflicts with the gradebook. */
  conflicts?: string[];
}

/** Converts a mark out of 100 to a grade out of the gradebook's `maximum`. */
export function gradeFor(score: number, maximum: number): string {
  return roundMark((score * maximum) / 100).toFixed(2);
}

export class Gradebook {
  /** The students who submitted work. Each member of a group is a separate student. */
  readonly students: Student[];
  /** The students who are in the gradebook but submitted no work. */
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
  constructor(path: string, column: string | undefined, downloadedStudents: readonly Student[]) {
    this.csv = new CsvFile(
      path,
      downloadedStudents.map(({ name }) => name),
    );
    const table = this.csv.table(["Identifier", "ID"]);
    this.hasTitle = table.hasTitle;
    try {
      let roster: Roster | undefined;
      for (const system of SYSTEMS) roster ??= system.readGradebook?.(table, column, downloadedStudents);
      this.roster = validatedRoster(roster);
    } catch (error) {
      throw error instanceof Failure ? new Failure(`${path}: ${error.message}`, error.excerpt) : error;
    }
    const { lines } = this.roster;
    this.studentByLine = new Map(lines.map((line) => [line, studentOn(line)]));
    const studentsOn = (someLines: RosterLine[]): Student[] =>
      someLines.map((line) => this.studentByLine.get(line)!);
    const unlistedStudents = downloadedStudents.filter(
      (student) => !lines.some(({ submitter }) => submitter === student),
    );
    this.students = [...studentsOn(lines.filter(({ submitter }) => submitter)), ...unlistedStudents].sort(
      byName,
    );
    this.absent = studentsOn(lines.filter(({ submitter }) => !submitter));
  }

  /** Returns a copy of the file with the grades filled in. A student with no mark keeps their old cell. */
  filledIn(
    rows: readonly StudentRow[],
    earlierMarks: Marks = {},
  ): { bytes: Uint8Array; mismatches: Mismatches } {
    const { column, lines } = this.roster;
    const rowByStudent = new Map(rows.map((row) => [row.student, row]));
    const cells = this.csv.rows();
    const listedStudents = new Set(this.studentByLine.values());
    const onlyInClass = rows.flatMap(({ student }) => (listedStudents.has(student) ? [] : labelOf(student)));
    const mismatches: Mismatches = { onlyInClass, onlyInGradebook: [], regraded: [], kept: [] };
    for (const line of lines) {
      const student = this.studentByLine.get(line)!;
      const row = rowByStudent.get(student);
      const oldGrade = cells[line.row]![column] ?? "";
      if (!row && line.conflict)
        mismatches.conflicts = [...(mismatches.conflicts ?? []), `${labelOf(line)}, since ${line.conflict}`];
      else if (!row) mismatches.onlyInGradebook.push(labelOf(line));
      if (row?.score === undefined && oldGrade && Object.hasOwn(earlierMarks, labelOf(student)))
        mismatches.kept.push(
          `${labelOf(line)} has ${oldGrade}, although their earlier mark no longer stands`,
        );
      if (row?.score === undefined) continue;
      const grade = gradeFor(row.score, parseNumber(line.maximum));
      if (/\p{L}/u.test(oldGrade) && row.adjustment?.mark === undefined) {
        mismatches.kept.push(`${labelOf(line)} has ${oldGrade}`);
        continue;
      }
      if (/[\d\p{L}]/u.test(oldGrade) && parseNumber(oldGrade) !== Number(grade))
        mismatches.regraded.push(
          `${labelOf(line)} had ${withMarkOutOf100(oldGrade, line)}, and gets ${Number(grade)}`,
        );
      const usesDecimalComma =
        /,\d*$/.test(line.maximum) || (this.csv.delimiter === ";" && !line.maximum.includes("."));
      this.csv.set(line.row, column, grade.replace(".", usesDecimalComma ? "," : "."));
    }
    return { bytes: this.csv.bytes(), mismatches };
  }
}

/** Formats a grade as in "8 (a mark of 80)", because adjustments.csv needs the mark out of 100. */
function withMarkOutOf100(grade: string, { maximum }: RosterLine): string {
  const mark = roundMark((100 * parseNumber(grade)) / parseNumber(maximum));
  return Number.isNaN(mark) || parseNumber(maximum) === 100 ? grade : `${grade} (a mark of ${mark})`;
}

function validatedRoster(roster: Roster | undefined): Roster {
  if (!roster)
    throw new Failure(
      'expected Moodle\'s worksheet, with a column of "Participant 123", or Canvas\'s gradebook, with a column "ID"',
    );
  const { lines } = roster;
  const conflictingLine = lines.find(({ conflict }) => conflict);
  if (!lines.some(({ submitter }) => submitter)) {
    const cause = conflictingLine
      ? `no id and name agree with the download: row ${conflictingLine.row + 1} is ${labelOf(conflictingLine)}, but ${conflictingLine.conflict}`
      : "none of its ids is that of a student in this class";
    throw new Failure(
      cause,
      indented(`Check that both files are from the same assignment. A plain folder must name each student by their id in the gradebook.
For group work in Canvas, leave out --gradebook, and take the marks from grades.csv.`),
    );
  }
  const lineWithBadMaximum = lines.find(({ maximum }) => !(parseNumber(maximum) > 0));
  if (lineWithBadMaximum)
    throw new Failure(
      `row ${lineWithBadMaximum.row + 1}: expected a number as the maximum grade, found "${lineWithBadMaximum.maximum}"`,
    );
  return roster;
}

function studentOn({ id, identifier, name, submitter, group, remarks = [], maximum }: RosterLine): Student {
  const studentWithoutWork = { name, id, feedbackName: labelOf({ name, id }), entries: [] };
  const student =
    submitter && group !== undefined
      ? { ...submitter, name, id, group: submitter }
      : (submitter ?? studentWithoutWork);
  const otherNames = [name, labelOf({ name, id }), identifier ?? id];
  return {
    ...student,
    otherNames,
    groupName: group,
    remarks: submitter && [...(submitter.remarks ?? []), ...remarks],
    maximum: parseNumber(maximum),
  };
}

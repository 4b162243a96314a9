/*
 * Reads Moodle's grading worksheet, a CSV file with a row for each student. Its headings are in the teacher's
 * language, so some columns are found by their content. "The download" is the zip of the students' work.
 */
import { Failure, printNote } from "../../failure.ts";
import { groupBy, type Student } from "../students.ts";
import { parseNumber, type Table } from "../table.ts";
import { isSameName, matchById, type Roster, type RosterLine } from "./system.ts";

/** Matches a cell of the identifier column, such as "Participant 123". */
const IDENTIFIER = /^(\D+)(\d+)$/;

export function readWorksheet(
  table: Table,
  heading: string | undefined,
  students: readonly Student[],
): Roster | undefined {
  const identifierColumn = table.find("Identifier") ?? table.find("ID") ?? 0;
  const sheet = table.filter((cells) => IDENTIFIER.test(cells[identifierColumn] ?? ""));
  const identifiers = sheet.column(identifierColumn).map((cell) => IDENTIFIER.exec(cell)!);
  if (identifiers.length === 0) return undefined;

  const column = sheet.gradeColumn(heading ?? "Grade");
  const maximums = maximumsIn(sheet, column);
  const statusColumn =
    sheet.find("Status") ?? sheet.columnWithMost((cells) => countWhere(cells, (cell) => / - +-/.test(cell)));
  const downloadedNames = identifiers.map(([, , id]) => students.find((student) => student.id === id)?.name);
  const nameColumns = findNameColumns(sheet, students, downloadedNames, {
    identifierColumn,
    statusColumn,
    gradeColumn: column,
  });
  const [names, groups] = [sheet.column(nameColumns.name), sheet.column(nameColumns.group)];

  const lines = sheet.rows.map(({ index: row }, index): RosterLine => {
    const [identifierText, identifierWord = "", id = ""] = identifiers[index]!;
    const name = names[index]!;
    // If the assignment is graded anonymously, every student in the download is named "Participant".
    const isAnonymous = downloadedNames[index] === identifierWord.trim();
    // Older versions of Moodle give each member a copy of the group's work, named "Group-Member".
    const isCopyOfGroupWork =
      nameColumns.group !== undefined && isSameName(downloadedNames[index] ?? "", `${groups[index]}-${name}`);
    const match =
      nameColumns.group === undefined || (isCopyOfGroupWork && name !== "")
        ? matchById({ id, name: isAnonymous || isCopyOfGroupWork ? "" : name }, students)
        : matchGroup(groups[index]!, groups, students);
    return {
      row,
      id,
      identifier: identifierText,
      name: name || identifierWord.trim(),
      maximum: maximums[index]!,
      ...match,
    };
  });
  const statuses = sheet.column(statusColumn);
  const usualStatus = isEnglish(sheet)
    ? undefined
    : mostCommon(statuses.filter((_, index) => lines[index]!.submitter));
  for (const [index, line] of lines.entries())
    line.remarks = [...(line.remarks ?? []), ...remarksOn(statuses[index]!, usualStatus)];
  return { column, lines };
}

function isEnglish(sheet: Table): boolean {
  return sheet.find("Grade") !== undefined;
}

function maximumsIn(sheet: Table, gradeColumn: number): string[] {
  const maximum =
    sheet.find("Maximum grade") ?? (isEnglish(sheet) ? undefined : findMaximumColumn(sheet, gradeColumn));
  if (sheet.find("Scale") !== undefined || (maximum === undefined && !isEnglish(sheet)))
    throw new Failure(
      "it has no maximum grade, so this assignment is graded on a scale, and Moodle takes only the scale's words. Set its grade type to Point, or leave out --gradebook",
    );
  if (maximum === undefined) printNote("the worksheet has no Maximum Grade, so the grades are out of 100");
  return sheet.column(maximum).map((cell) => (maximum === undefined ? "100" : cell));
}

/** Finds the column that has the same positive number in every row. Throws if two such columns differ. */
function findMaximumColumn(sheet: Table, gradeColumn: number): number | undefined {
  const numberIn = (column: number): number => parseNumber(sheet.column(column)[0]!);
  const columns = [...sheet.heading.keys()].filter(
    (column) => column !== gradeColumn && numberIn(column) > 0 && new Set(sheet.column(column)).size === 1,
  );
  if (new Set(columns.map(numberIn)).size <= 1) return columns[0];
  const headings = columns.map((column) => `"${sheet.heading[column]}"`).join(" or ");
  throw new Failure(`the maximum grade may be in ${headings}; head the right column "Maximum grade"`);
}

/**
 * Finds the column of students' names, and also the column of group names if the work was submitted by
 * groups. Ids cannot show who submitted, because a group and a student may have the same id, so this compares
 * names. `downloadedNames[i]` is the name in the download for the id in row i.
 */
function findNameColumns(
  sheet: Table,
  students: readonly Student[],
  downloadedNames: readonly (string | undefined)[],
  {
    identifierColumn,
    statusColumn,
    gradeColumn,
  }: { identifierColumn: number; statusColumn?: number; gradeColumn: number },
): { name?: number; group?: number } {
  const namesInDownload = new Set(students.map(({ name }) => asInFileName(name)));
  const countInDownload = (cells: string[]): number =>
    countWhere(cells, (cell) => namesInDownload.has(asInFileName(cell)));
  const countMatchingId = (cells: string[]): number =>
    countWhere(cells, (cell, row) => /\p{L}/u.test(cell) && isSameName(cell, downloadedNames[row] ?? ""));
  const [name, group] = [sheet.find("Full name"), sheet.find("Group")];
  if (group !== undefined) {
    // Students in groups may still submit individually. So check which column matches the download better.
    const isIndividualWork =
      countMatchingId(sheet.column(name)) > countInDownload([...new Set(sheet.column(group))]);
    return isIndividualWork ? { name } : { name, group };
  }
  if (name !== undefined) return { name };

  // Neither heading was found, so use the usual order of columns: identifier, name, …, status, group, grade.
  const usualNameColumn =
    isEnglish(sheet) || identifierColumn + 1 === statusColumn ? undefined : identifierColumn + 1;
  const column =
    sheet.columnWithMost(countInDownload) ?? sheet.columnWithMost(countMatchingId) ?? usualNameColumn;
  const cells = sheet.column(column);
  const isInGroupPosition =
    identifierColumn === 0 &&
    statusColumn !== undefined &&
    column === statusColumn + 1 &&
    gradeColumn === statusColumn + 2;
  // Treat the column as group names only if it is in the group's position, and no cell equals the download's
  // name for the id in its row.
  if (isInGroupPosition && countMatchingId(cells) === 0) return { name: usualNameColumn, group: column };
  if (column === usualNameColumn || countMatchingId(cells) >= countInDownload(cells)) return { name: column };
  throw new Failure(
    `cannot tell whether "${sheet.heading[column!]}" holds students or groups; head that column "Full name" or "Group"`,
  );
}

/**
 * Finds a group's work by name, because the worksheet has no group ids. The name must be unique in both the
 * worksheet and the download.
 */
function matchGroup(
  group: string,
  groups: readonly string[],
  students: readonly Student[],
): Pick<RosterLine, "submitter" | "conflict" | "group" | "remarks"> {
  const matchesGroupName = (name: string): boolean => asInFileName(name) === asInFileName(group);
  const [submitter, secondSubmitter] = students.filter(({ name }) => matchesGroupName(name));
  if (!submitter) return {};
  if (secondSubmitter || new Set(groups.filter(matchesGroupName)).size > 1)
    return { conflict: `more than one group has a name like ${group}` };
  const remarks = submitter.id
    ? []
    : [`marked on the work of "${group}", which holds everybody who has no group`];
  return { submitter, group, remarks };
}

/** Removes the characters that Moodle removes when it puts a name in a file name. */
function asInFileName(name: string): string {
  return name
    .replace(/[\p{Cc}&<>"`|':\\/]/gu, "")
    .replace(/[\s_]+/g, " ")
    .trim();
}

/**
 * Turns a submission's status, such as late or draft, into remarks for the teacher. Tote understands only
 * English statuses. For other languages, the caller gives `usualStatus`, and any other status is quoted.
 */
function remarksOn(status: string, usualStatus: string | undefined): string[] {
  const parts = status.split(/ -(?= |$)/).flatMap((part) => part.trim() || []);
  if (usualStatus !== undefined)
    return status === usualStatus ? [] : [`Moodle's status: ${parts.join(", ")}`];
  return parts.flatMap((part) => {
    if (/\blate\b/i.test(part)) return `handed in late: ${part}`;
    if (/^no submission/i.test(part))
      return "the worksheet has no submission, so it is older than the download";
    return /^(draft|reopened)\b/i.test(part) ? "a draft, which was not submitted" : [];
  });
}

function countWhere<Cell>(cells: readonly Cell[], predicate: (cell: Cell, index: number) => boolean): number {
  return cells.filter(predicate).length;
}

function mostCommon(cells: readonly string[]): string {
  return groupBy(cells, (cell) => cell).sort((a, b) => b.length - a.length)[0]?.[0] ?? "";
}

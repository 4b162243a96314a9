/*
 * Moodle's grading worksheet. Its headings are in the teacher's language, so some columns are found by their
 * content.
 */
import { Failure, note } from "../../failure.ts";
import { groupBy, type Student } from "../students.ts";
import { parseNumber, type Table } from "../table.ts";
import { isSameName, matchById, type Roster, type RosterLine } from "./system.ts";

/** Such as "Participant 123". */
const IDENTIFIER = /^(\D+)(\d+)$/;

export function readWorksheet(
  table: Table,
  heading: string | undefined,
  students: readonly Student[],
): Roster | undefined {
  const identifier = table.find("Identifier") ?? table.find("ID") ?? 0;
  const sheet = table.filter((cells) => IDENTIFIER.test(cells[identifier] ?? ""));
  const identifiers = sheet.column(identifier).map((cell) => IDENTIFIER.exec(cell)!);
  if (identifiers.length === 0) return undefined;

  const column = sheet.gradeColumn(heading ?? "Grade");
  const maximums = maximumsIn(sheet, column);
  const status =
    sheet.find("Status") ?? sheet.columnWithMost((cells) => count(cells, (cell) => / - +-/.test(cell)));
  const downloadedNames = identifiers.map(([, , id]) => students.find((student) => student.id === id)?.name);
  const nameColumns = findNameColumns(sheet, students, downloadedNames, {
    identifier,
    status,
    grade: column,
  });
  const [names, groups] = [sheet.column(nameColumns.name), sheet.column(nameColumns.group)];

  const lines = sheet.rows.map(({ index: row }, index): RosterLine => {
    const [whole, word = "", id = ""] = identifiers[index]!;
    const name = names[index]!;
    // With anonymous marking, the download calls everybody "Participant".
    const isAnonymous = downloadedNames[index] === word.trim();
    // Older versions of Moodle give each member a copy of the group's work, named "Group-Member".
    const isCopy =
      nameColumns.group !== undefined && isSameName(downloadedNames[index] ?? "", `${groups[index]}-${name}`);
    const match =
      nameColumns.group === undefined || (isCopy && name !== "")
        ? matchById({ id, name: isAnonymous || isCopy ? "" : name }, students)
        : matchGroup(groups[index]!, groups, students);
    return { row, id, identifier: whole, name: name || word.trim(), maximum: maximums[index]!, ...match };
  });
  const statuses = sheet.column(status);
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

function maximumsIn(sheet: Table, grade: number): string[] {
  const maximum =
    sheet.find("Maximum grade") ??
    // The maximum is the same positive number in every row.
    sheet.columnWithMost((cells, column) =>
      Number(column !== grade && parseNumber(cells[0]!) > 0 && new Set(cells).size === 1),
    );
  if (sheet.find("Scale") !== undefined || (maximum === undefined && !isEnglish(sheet)))
    throw new Failure(
      "it has no maximum grade, so this assignment is graded on a scale, and Moodle takes only the scale's words. Set its grade type to Point, or leave out --gradebook",
    );
  if (maximum === undefined) note("the worksheet has no Maximum Grade, so the grades are out of 100");
  return sheet.column(maximum).map((cell) => (maximum === undefined ? "100" : cell));
}

/**
 * Finds the column of students' names. Also finds the column of groups, if the download holds the work of
 * groups. A group and a participant may have the same id, so only the names show which of the two the
 * download holds. `downloadedNames` has, for each row, the name that the download gives to that row's id.
 */
function findNameColumns(
  sheet: Table,
  students: readonly Student[],
  downloadedNames: readonly (string | undefined)[],
  { identifier, status, grade }: { identifier: number; status?: number; grade: number },
): { name?: number; group?: number } {
  const namesInDownload = new Set(students.map(({ name }) => asInFileName(name)));
  const countInDownload = (cells: string[]): number =>
    count(cells, (cell) => namesInDownload.has(asInFileName(cell)));
  const countMatchingId = (cells: string[]): number =>
    count(cells, (cell, row) => /\p{L}/u.test(cell) && isSameName(cell, downloadedNames[row] ?? ""));
  const [name, group] = [sheet.find("Full name"), sheet.find("Group")];
  if (group !== undefined) {
    // Students can be in groups and still submit their own work.
    const isIndividualWork =
      countMatchingId(sheet.column(name)) > countInDownload([...new Set(sheet.column(group))]);
    return isIndividualWork ? { name } : { name, group };
  }
  if (name !== undefined) return { name };

  // Moodle puts the name after the identifier, and the group between the status and the grade.
  const usualNameColumn = isEnglish(sheet) || identifier + 1 === status ? undefined : identifier + 1;
  const column =
    sheet.columnWithMost(countInDownload) ?? sheet.columnWithMost(countMatchingId) ?? usualNameColumn;
  const cells = sheet.column(column);
  const isPlacedAsGroup =
    identifier === 0 && status !== undefined && column === status + 1 && grade === status + 2;
  // If any cell matches the download's name for its row's id, the column may hold students and not groups.
  if (isPlacedAsGroup && countMatchingId(cells) === 0) return { name: usualNameColumn, group: column };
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
  const hasGroupsName = (name: string): boolean => asInFileName(name) === asInFileName(group);
  const [submitter, another] = students.filter(({ name }) => hasGroupsName(name));
  if (!submitter) return {};
  if (another || new Set(groups.filter(hasGroupsName)).size > 1)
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
 * `usualStatus` is given only for a worksheet that is not in English. Tote cannot read its statuses, so it
 * quotes every status that differs from the usual one.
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

function count<Cell>(cells: readonly Cell[], fits: (cell: Cell, index: number) => boolean): number {
  return cells.filter(fits).length;
}

function mostCommon(cells: readonly string[]): string {
  return groupBy(cells, (cell) => cell).sort((a, b) => b.length - a.length)[0]?.[0] ?? "";
}

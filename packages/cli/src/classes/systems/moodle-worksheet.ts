/* Moodle's grading worksheet. Its headings are in the teacher's language, so a column may have to be known by its cells. */
import { Failure, note } from "../../failure.ts";
import { grouped, type Student } from "../students.ts";
import { numberIn, type Table } from "../table.ts";
import { isSameName, type Roster, type RosterLine, workById } from "./system.ts";

/** Such as "Participant 123". */
const IDENTIFIER = /^(\D+)(\d+)$/;

export function readWorksheet(
  table: Table,
  heading: string | undefined,
  students: readonly Student[],
): Roster | undefined {
  const identifier = table.find("Identifier") ?? table.find("ID") ?? 0;
  const sheet = table.only((cells) => IDENTIFIER.test(cells[identifier] ?? ""));
  const identifiers = sheet.column(identifier).map((cell) => IDENTIFIER.exec(cell)!);
  if (identifiers.length === 0) return undefined;

  const column = sheet.gradeColumn(heading ?? "Grade");
  const maximums = maximumsIn(sheet, column);
  const status =
    sheet.find("Status") ?? sheet.columnWithMost((cells) => count(cells, (cell) => / - +-/.test(cell)));
  const downloadedNames = identifiers.map(([, , id]) => students.find((student) => student.id === id)?.name);
  const people = columnsOfPeople(sheet, students, downloadedNames, { identifier, status, grade: column });
  const [names, groups] = [sheet.column(people.name), sheet.column(people.group)];

  const lines = sheet.rows.map(({ index: row }, index): RosterLine => {
    const [whole, word = "", id = ""] = identifiers[index]!;
    const name = names[index]!;
    // With anonymous marking, the download calls everybody "Participant".
    const isAnonymous = downloadedNames[index] === word.trim();
    // Older versions give each member a copy of the group's work, under both names.
    const isCopy =
      people.group !== undefined && isSameName(downloadedNames[index] ?? "", `${groups[index]}-${name}`);
    const link =
      people.group === undefined || (isCopy && name !== "")
        ? workById({ id, name: isAnonymous || isCopy ? "" : name }, students)
        : workOfGroup(groups[index]!, groups, students);
    return { row, id, identifier: whole, name: name || word.trim(), maximum: maximums[index]!, ...link };
  });
  const statuses = sheet.column(status);
  const usual = isEnglish(sheet) ? undefined : mostCommon(statuses.filter((_, index) => lines[index]!.work));
  for (const [index, line] of lines.entries())
    line.remarks = [...(line.remarks ?? []), ...remarksOn(statuses[index]!, usual)];
  return { column, lines };
}

function isEnglish(sheet: Table): boolean {
  return sheet.find("Grade") !== undefined;
}

function maximumsIn(sheet: Table, grade: number): string[] {
  const maximum =
    sheet.find("Maximum grade") ??
    sheet.columnWithMost((cells, column) =>
      Number(column !== grade && numberIn(cells[0]!) > 0 && new Set(cells).size === 1),
    );
  if (sheet.find("Scale") !== undefined || (maximum === undefined && !isEnglish(sheet)))
    throw new Failure(
      "it has no maximum grade, so this assignment is graded on a scale, and Moodle takes only the scale's words. Set its grade type to Point, or leave out --gradebook",
    );
  if (maximum === undefined) note("the worksheet has no Maximum Grade, so the grades are out of 100");
  return sheet.column(maximum).map((cell) => (maximum === undefined ? "100" : cell));
}

/**
 * The column of full names, and that of groups if the download names groups. A group's number may also be some
 * participant's, so only the names can tell. `downloadedNames` has the download's name for each row's number.
 */
function columnsOfPeople(
  sheet: Table,
  students: readonly Student[],
  downloadedNames: readonly (string | undefined)[],
  { identifier, status, grade }: { identifier: number; status?: number; grade: number },
): { name?: number; group?: number } {
  const downloaded = new Set(students.map(({ name }) => asInFileName(name)));
  const found = (cells: string[]): number => count(cells, (cell) => downloaded.has(asInFileName(cell)));
  const agreeing = (cells: string[]): number =>
    count(cells, (cell, row) => /\p{L}/u.test(cell) && isSameName(cell, downloadedNames[row] ?? ""));
  const [name, group] = [sheet.find("Full name"), sheet.find("Group")];
  if (group !== undefined) {
    const isOnlyALabel = agreeing(sheet.column(name)) > found([...new Set(sheet.column(group))]);
    return isOnlyALabel ? { name } : { name, group };
  }
  if (name !== undefined) return { name };

  // Moodle puts the name after the identifier, and the group between the status and the grade.
  const usualName = isEnglish(sheet) || identifier + 1 === status ? undefined : identifier + 1;
  const column = sheet.columnWithMost(found) ?? sheet.columnWithMost(agreeing) ?? usualName;
  const cells = sheet.column(column);
  const isPlacedAsGroup =
    identifier === 0 && status !== undefined && column === status + 1 && grade === status + 2;
  // If this column agrees with any id, it may as well hold students.
  if (isPlacedAsGroup && agreeing(cells) === 0) return { name: usualName, group: column };
  if (column === usualName || agreeing(cells) >= found(cells)) return { name: column };
  throw new Failure(
    `cannot tell whether "${sheet.heading[column!]}" holds students or groups; head that column "Full name" or "Group"`,
  );
}

/** A group's number is not in the worksheet, so its name must be the only one of its kind on both sides. */
function workOfGroup(
  group: string,
  groups: readonly string[],
  students: readonly Student[],
): Pick<RosterLine, "work" | "conflict" | "group" | "remarks"> {
  const isAlike = (name: string): boolean => asInFileName(name) === asInFileName(group);
  const [work, another] = students.filter(({ name }) => isAlike(name));
  if (!work) return {};
  if (another || new Set(groups.filter(isAlike)).size > 1)
    return { conflict: `more than one group has a name like ${group}` };
  const remarks = work.id ? [] : [`marked on the work of "${group}", which holds everybody who has no group`];
  return { work, group, remarks };
}

function asInFileName(name: string): string {
  return name
    .replace(/[\p{Cc}&<>"`|':\\/]/gu, "")
    .replace(/[\s_]+/g, " ")
    .trim();
}

/** In another language the words are not known, so any status but the usual one is passed on. */
function remarksOn(status: string, usual: string | undefined): string[] {
  const parts = status.split(/ -(?= |$)/).flatMap((part) => part.trim() || []);
  if (usual !== undefined) return status === usual ? [] : [`Moodle's status: ${parts.join(", ")}`];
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
  return grouped(cells, (cell) => cell).sort((a, b) => b.length - a.length)[0]?.[0] ?? "";
}

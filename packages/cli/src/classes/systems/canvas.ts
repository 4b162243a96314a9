/* Reads Canvas's gradebook, and its "Download Submissions" zip, which has each student's latest upload. */
import { Failure, printNote } from "../../failure.ts";
import { languageOf } from "../../languages/index.ts";
import { isJunk } from "../listing.ts";
import type { OwnedEntry, Student } from "../students.ts";
import type { Table } from "../table.ts";
import { type CourseSystem, type Interpretation, matchById, type Roster } from "./system.ts";

/**
 * Canvas names a file like "studenta_LATE_101_5001_main.cpp": the student's name, an optional LATE, the
 * student's id, the file's id and the file's name. This pattern matches the part after the student's id.
 */
const FILE_PART = String.raw`_(?:(?<fileId>\d+)_(?<file>.+)|(?<typed>(?:text|link)\.html))$`;
const ANONYMOUS_FILE = new RegExp(
  String.raw`^(?<late>late_)?(?<name>anon)_(?<id>[a-z\d]+)${FILE_PART}`,
  "is",
);
const NAMED_FILE = new RegExp(String.raw`^(?<name>\D.*?)(?<late>_late)?_(?<id>\d+)${FILE_PART}`, "is");
/** Matches a file name with no student's name. Canvas removes some characters, and may leave none. */
const NAMELESS_FILE = new RegExp(String.raw`^_?(?<late>late_)?(?<id>\d+)${FILE_PART}`, "is");
/**
 * Matches the suffix of a repeated file name. Canvas adds -1, -2 and so on, and finally a UUID. A browser
 * adds " (1)".
 */
const DUPLICATE_SUFFIX = /( \(\d\))?(-\d{1,2}|-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})?(?=(\.[\w+]+)+$)/;
const NOT_AN_ASSIGNMENT = /^(Student|(Last|First)Name|Section|Root Account|(SIS .*|Integration )?ID)$/;

export const CANVAS: CourseSystem = {
  id: "canvas",
  name: "Canvas",
  read(entries) {
    const hasNames = entries.some(({ path }) => NAMED_FILE.test(path[0]!));
    const namePatterns = [ANONYMOUS_FILE, ...(hasNames ? [NAMELESS_FILE] : []), NAMED_FILE];
    const files = entries.flatMap((entry) => {
      const [topName = "", ...innerPath] = entry.path;
      const parts = isJunk(topName)
        ? undefined
        : namePatterns.find((pattern) => pattern.test(topName))?.exec(topName)?.groups;
      if (!parts) return [];
      const { name = "", id = "", fileId, late, file = parts.typed! } = parts;
      return { entry, name, id, fileId, isLate: late !== undefined, file, innerPath };
    });
    // Canvas accepts a feedback file only if its name has the id of one of the student's files. It then shows
    // the feedback under that file's name, so that file must be plain text. Use the newest source or .txt
    // file.
    const feedbackFileIds = new Map(
      files
        .filter(({ file }) => languageOf(file) || /\.txt$/i.test(file))
        .sort((a, b) => Number(a.fileId) - Number(b.fileId))
        .map(({ id, fileId }) => [id, fileId]),
    );
    const ownedEntries = files.map(({ entry, name, id, isLate, file, innerPath }): OwnedEntry => {
      const fileId = feedbackFileIds.get(id);
      const feedbackName = [name, id, fileId ?? [], "feedback"].flat().join("_");
      const owner = { name: name || id, id, feedbackName, canReceiveFeedback: fileId !== undefined };
      const originalName = innerPath.length > 0 ? undefined : file.replace(DUPLICATE_SUFFIX, "");
      return { entry, owner, path: [file, ...innerPath], originalName, isLate };
    });
    return { ownedEntries, ...checkPlausibility(ownedEntries) };
  },
  readGradebook,
  feedbackFormat: "text",
  nextSteps: ({ gradebook, feedbackZip }) => [
    gradebook
      ? `In Grades, choose Import and give it ${gradebook}. Canvas lists each change before it saves them.`
      : "In Grades, export the gradebook, and rerun with --gradebook FILE.",
    ...(feedbackZip
      ? [
          `On the assignment's page, give ${feedbackZip} to "Re-Upload Submissions". Each student gets their page as plain text, under the name of their own source file.`,
        ]
      : []),
  ],
};

/**
 * Checks that the files as a whole can come from Canvas. One file name proves little, because any name with
 * two numbers can match Canvas's pattern.
 */
function checkPlausibility(ownedEntries: readonly OwnedEntry[]): Omit<Interpretation, "ownedEntries"> {
  const countDistinct = (key: (owned: OwnedEntry) => unknown): number =>
    new Set(ownedEntries.map((owned) => JSON.stringify(key(owned)))).size;
  // In Canvas, one id cannot have two names.
  if (countDistinct(({ owner }) => owner.id) < countDistinct(({ owner }) => [owner.id, owner.name]))
    return { isImpossible: true };
  const fileCount = countDistinct(({ entry }) => entry.path[0]);
  if (countDistinct(({ owner, path }) => [owner.id, path[0]]) < fileCount)
    return { warning: "one student would have two files of the same name" };
  const nameCount = countDistinct(({ owner }) => (owner.name === "anon" ? owner.id : owner.name));
  return nameCount === 1 && fileCount > 1 ? { warning: "every file would be under one name" } : {};
}

function readGradebook(
  table: Table,
  heading: string | undefined,
  students: readonly Student[],
): Roster | undefined {
  const idColumn = table.find("ID");
  if (idColumn === undefined || table.find("Identifier") !== undefined) return undefined;
  const studentTable = table.filter((cells) => /^\d+/.test(cells[idColumn] ?? ""));
  if (studentTable.rows.length === 0) return undefined;
  const pointsRow = table.rows.find(({ cells }) =>
    cells.some((cell) => /^points possible$/i.test(cell)),
  )?.cells;
  const column = table.gradeColumn(heading ?? findAssignmentHeading(table.heading, pointsRow));
  const maximum = pointsRow?.[column] || "100";
  if (!pointsRow?.[column]) printNote("the gradebook has no Points Possible, so the grades are out of 100");
  const knownNameColumns = ["Student", "LastName", "FirstName"].flatMap((title) => table.find(title) ?? []);
  const nameColumns = knownNameColumns.length > 0 || idColumn === 0 ? knownNameColumns : [0];
  const isAnonymous = students.every(({ name }) => name === "anon");
  const lines = studentTable.rows.map(({ index: row, cells }) => {
    const id = /^\d+/.exec(cells[idColumn]!)![0];
    const name = nameColumns.map((index) => cells[index]).join(", ");
    return { row, id, name, maximum, ...matchById({ id, name: isAnonymous ? "" : name }, students) };
  });
  return { column, lines };
}

/** Returns the heading of the only assignment, or else of the only one with "Tote" in its name. */
function findAssignmentHeading(heading: readonly string[], pointsRow: readonly string[] | undefined): string {
  const titlesWithId = heading.filter((title) => /\(\d+\)$/.test(title));
  const titles =
    titlesWithId.length > 0
      ? titlesWithId
      : heading.filter(
          (title, index) => !NOT_AN_ASSIGNMENT.test(title) && pointsRow?.[index] !== "(read only)",
        );
  const [firstTitle, secondTitle] =
    titles.length > 1 ? titles.filter((title) => /\btote\b/i.test(title)) : titles;
  if (firstTitle !== undefined && secondTitle === undefined) return firstTitle;
  throw new Failure(`name the assignment with --column: ${titles.join(", ") || "the gradebook has none"}`);
}

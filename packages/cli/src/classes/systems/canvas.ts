/* Canvas's "Download Submissions", which holds only each student's current attempt, and its gradebook. */
import { Failure, note } from "../../failure.ts";
import { languageOf } from "../../languages/index.ts";
import { isJunk } from "../listing.ts";
import type { OwnedEntry, Student } from "../students.ts";
import type { Table } from "../table.ts";
import { type CourseSystem, type Interpretation, matchById, type Roster } from "./system.ts";

/**
 * A whole name is like "studenta_LATE_101_5001_main.cpp": the student's name, their id, the file's id and its
 * name.
 */
const FILE = String.raw`_(?:(?<fileId>\d+)_(?<file>.+)|(?<typed>(?:text|link)\.html))$`;
const ANONYMOUS = new RegExp(String.raw`^(?<late>late_)?(?<name>anon)_(?<id>[a-z\d]+)${FILE}`, "is");
const NAMED = new RegExp(String.raw`^(?<name>\D.*?)(?<late>_late)?_(?<id>\d+)${FILE}`, "is");
/** Canvas removes some characters from a student's name, and sometimes none is left. */
const NAMELESS = new RegExp(String.raw`^_?(?<late>late_)?(?<id>\d+)${FILE}`, "is");
/** If a student uses a file name again, Canvas adds -1, -2 and so on, and finally a UUID. A browser adds " (1)". */
const COPY_NUMBER = /( \(\d\))?(-\d{1,2}|-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})?(?=(\.[\w+]+)+$)/;
const NOT_AN_ASSIGNMENT = /^(Student|(Last|First)Name|Section|Root Account|(SIS .*|Integration )?ID)$/;

export const CANVAS: CourseSystem = {
  id: "canvas",
  name: "Canvas",
  read(entries) {
    const hasNames = entries.some(({ path }) => NAMED.test(path[0]!));
    const forms = [ANONYMOUS, ...(hasNames ? [NAMELESS] : []), NAMED];
    const files = entries.flatMap((entry) => {
      const [top = "", ...inside] = entry.path;
      const parts = isJunk(top) ? undefined : forms.find((form) => form.test(top))?.exec(top)?.groups;
      if (!parts) return [];
      const { name = "", id = "", fileId, late, file = parts.typed! } = parts;
      return { entry, name, id, fileId, isLate: late !== undefined, file, inside };
    });
    // Uploaded feedback must carry the id of one of the student's files, and Canvas shows it under that
    // file's name. So the id must be that of a source or text file. The newest such file is used.
    const feedbackFileIds = new Map(
      files
        .filter(({ file }) => languageOf(file) || /\.txt$/i.test(file))
        .sort((a, b) => Number(a.fileId) - Number(b.fileId))
        .map(({ id, fileId }) => [id, fileId]),
    );
    const ownedEntries = files.map(({ entry, name, id, isLate, file, inside }): OwnedEntry => {
      const fileId = feedbackFileIds.get(id);
      const feedbackName = [name, id, fileId ?? [], "feedback"].flat().join("_");
      const owner = { name: name || id, id, feedbackName, canReceiveFeedback: fileId !== undefined };
      const originalName = inside.length > 0 ? undefined : file.replace(COPY_NUMBER, "");
      return { entry, owner, path: [file, ...inside], originalName, isLate };
    });
    return { ownedEntries, ...checkPlausible(ownedEntries) };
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
 * Any name with two numbers in it looks like a Canvas name, so this checks whether the download as a whole
 * makes sense.
 */
function checkPlausible(ownedEntries: readonly OwnedEntry[]): Omit<Interpretation, "ownedEntries"> {
  const countDistinct = (key: (owned: OwnedEntry) => unknown): number =>
    new Set(ownedEntries.map((owned) => JSON.stringify(key(owned)))).size;
  // In Canvas, one id cannot have two names.
  if (countDistinct(({ owner }) => owner.id) < countDistinct(({ owner }) => [owner.id, owner.name]))
    return { isImpossible: true };
  const files = countDistinct(({ entry }) => entry.path[0]);
  if (countDistinct(({ owner, path }) => [owner.id, path[0]]) < files)
    return { warning: "one student would have two files of the same name" };
  const names = countDistinct(({ owner }) => (owner.name === "anon" ? owner.id : owner.name));
  return names === 1 && files > 1 ? { warning: "every file would be under one name" } : {};
}

function readGradebook(
  table: Table,
  heading: string | undefined,
  students: readonly Student[],
): Roster | undefined {
  const idColumn = table.find("ID");
  if (idColumn === undefined || table.find("Identifier") !== undefined) return undefined;
  const sheet = table.filter((cells) => /^\d+/.test(cells[idColumn] ?? ""));
  if (sheet.rows.length === 0) return undefined;
  const points = table.rows.find(({ cells }) => cells.some((cell) => /^points possible$/i.test(cell)))?.cells;
  const column = table.gradeColumn(heading ?? onlyAssignment(table.heading, points));
  const maximum = points?.[column] || "100";
  if (!points?.[column]) note("the gradebook has no Points Possible, so the grades are out of 100");
  const named = ["Student", "LastName", "FirstName"].flatMap((title) => table.find(title) ?? []);
  const nameColumns = named.length > 0 || idColumn === 0 ? named : [0];
  const isAnonymous = students.every(({ name }) => name === "anon");
  const lines = sheet.rows.map(({ index: row, cells }) => {
    const id = /^\d+/.exec(cells[idColumn]!)![0];
    const name = nameColumns.map((index) => cells[index]).join(", ");
    return { row, id, name, maximum, ...matchById({ id, name: isAnonymous ? "" : name }, students) };
  });
  return { column, lines };
}

/** The heading of the only assignment, or of the only assignment with "Tote" in its name. */
function onlyAssignment(heading: readonly string[], points: readonly string[] | undefined): string {
  const numbered = heading.filter((title) => /\(\d+\)$/.test(title));
  const titles =
    numbered.length > 0
      ? numbered
      : heading.filter((title, index) => !NOT_AN_ASSIGNMENT.test(title) && points?.[index] !== "(read only)");
  const [only, another] = titles.length > 1 ? titles.filter((title) => /\btote\b/i.test(title)) : titles;
  if (only !== undefined && another === undefined) return only;
  throw new Failure(`name the assignment with --column: ${titles.join(", ") || "the gradebook has none"}`);
}

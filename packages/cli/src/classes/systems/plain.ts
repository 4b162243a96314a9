/* A folder, a zip or some files for each student, under the student's name. */
import { languageOf } from "../../languages/index.ts";
import { type Entry, isLitter, isPaper, withoutTxt } from "../listing.ts";
import { type Claim, grouped } from "../students.ts";
import type { CourseSystem } from "./system.ts";

/** GitHub Classroom and Classroom 50 clone each <assignment>-<user> into a folder named for the assignment. */
const CLONES = /^(.+)(-submissions|_submissions_.*?)(\.zip)?$/;
const FILE_WORD =
  /(^|[\W_]+)(main|tote|solution|program|index|src|utils?|helpers?|gen|tests?|report|makefile)$/i;
const VERSION =
  /[\W_]*(\d{4}\W?\d\d\W?\d\d([\W_T]?\d\d){2,3}|\b(attempt|version|try|v)[\W_]?\d+|\b(final|new|old|fixed|late)$)/gi;
const NOT_A_PERSON =
  /^(late|old|extra|misc|others?|(re)?submissions?|(mon|tues|wednes|thurs|fri)day|(section|lab|week|submission|upload)(\d+|[\W_]+\w{1,9}))$/i;

const PROJECT_FOLDER = /^(src|lib|include|tests?|tools|scripts|build|dist|out|bin|obj|target)$/i;
/** So many in the only row suggest that the row is the whole class. */
const MANY_PROGRAMS = 4;

export const PLAIN: CourseSystem = {
  id: "plain",
  name: "a plain folder",
  read(entries, folder) {
    const prefix = CLONES.test(folder) ? folder.replace(CLONES, "$1-") : "";
    const claims = entries.filter(isSomebodys).map((entry): Claim => {
      const [top = "", ...below] = entry.path;
      const isFile = below.length === 0 && !entry.isFolder;
      // A browser saves a second "a.c" as "a (1).c", and that is no second student.
      const stem = isFile ? withoutTxt(top).replace(/(?<=.)( \(\d\))?(\.tar)?\.[\w+]+$/, "") : top;
      const name = stem.startsWith(prefix) && stem !== prefix ? stem.slice(prefix.length) : stem;
      return { entry, owner: { name, feedbackName: name }, path: isFile ? entry.path : below };
    });
    return { claims, doubt: doubtAbout(claims) };
  },
  nextSteps: () => [
    "Take the marks from grades.csv, and give each student their page from the feedback folder.",
  ],
};

function isSomebodys(entry: Entry): boolean {
  return !isLitter(entry.path[0]!) && !(entry.path.length === 1 && isPaper(entry));
}

/** Signs that the rows are files, attempts or sections, as they are in a layout that Tote does not know. */
function doubtAbout(claims: readonly Claim[]): string | undefined {
  const rows = grouped(claims, ({ owner }) => owner.name);
  const names = rows.map(([claim]) => claim!.owner.name);
  const stemOf = (name: string): string =>
    name.replaceAll("_", " ").replace(VERSION, "").replace(FILE_WORD, "");
  const odd = new Set([
    ...grouped(names, stemOf).flatMap((alike) => (alike.length > 1 || stemOf(alike[0]!) === "" ? alike : [])),
    ...names.filter((name, index) => NOT_A_PERSON.test(name) || !isOnePersons(rows[index]!, rows.length)),
  ]);
  if (odd.size === 0) return undefined;
  return `some rows look like files, attempts or sections, and not like people (${[...odd].slice(0, 5).join("; ")}). If they are, make a folder that holds one folder for each student, and grade that`;
}

function isOnePersons(own: readonly Claim[], rowCount: number): boolean {
  const paths = own.flatMap(({ path }) => (path.some(isLitter) ? [] : [path]));
  const programs = paths.filter((path) => languageOf(withoutTxt(path.at(-1) ?? "")));
  if (programs.length === 0) return !paths.some((path) => path.length === 1 && /\.h(pp)?$/i.test(path[0]!));
  const folders = new Set(
    programs.flatMap((path) => (path.length > 1 && !PROJECT_FOLDER.test(path[0]!) ? path[0]! : [])),
  );
  return folders.size < 2 && (rowCount > 1 || programs.length < MANY_PROGRAMS);
}

/* A folder, a zip or some files for each student, under the student's name. */
import { languageOf } from "../../languages/index.ts";
import { type Entry, isLitter, isPaper, withoutTxt } from "../listing.ts";
import type { Claim } from "../students.ts";
import type { CourseSystem } from "./system.ts";

/** GitHub Classroom and Classroom 50 clone each <assignment>-<user> into a folder named for the assignment. */
const CLONES = /^(.+)(-submissions|_submissions_.*?)(\.zip)?$/;
const FILE_WORD =
  /(?:^|[\W_])(main|tote|solution|program|index|src|utils?|helpers?|marking|buying|makefile)$/i;
const TIME = /\d{4}\W?\d\d\W?\d\d([\W_T]?\d\d){2,3}|(attempt|version|try)[\W_]?\d+/gi;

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

/** Signs that the names belong to files or attempts, as they do in a layout that Tote does not know. */
function doubtAbout(claims: readonly Claim[]): string | undefined {
  const names = [...new Set(claims.map(({ owner }) => owner.name))];
  const wordOf = (name: string): string | undefined => FILE_WORD.exec(name)?.[1]?.toLowerCase();
  const areWordsAlike = new Set(names.map(wordOf)).size === 1;
  const untimed = names.map((name) => name.replace(TIME, ""));
  const withProgram = new Set(
    claims.flatMap(({ owner, path }) => (languageOf(withoutTxt(path.at(-1) ?? "")) ? owner.name : [])),
  );
  const withHeader = new Set(
    claims.flatMap(({ owner, path }) => (/\.h(pp)?$/i.test(path.join()) ? owner.name : [])),
  );
  const odd = names.filter(
    (name, index) =>
      (wordOf(name) && !areWordsAlike) ||
      untimed.indexOf(untimed[index]!) !== untimed.lastIndexOf(untimed[index]!) ||
      (withHeader.has(name) && !withProgram.has(name)),
  );
  if (odd.length === 0) return undefined;
  return `some names look like files or attempts, and not like people (${odd.slice(0, 5).join(", ")}). If they are, put each student's files in a folder of their own`;
}

/* The layout with no course system: each student has a folder, a zip or some files, named after the student. */
import { languageOf } from "../../languages/index.ts";
import { type Entry, isCourseDocument, isJunk, withoutTxt } from "../listing.ts";
import { groupBy, type OwnedEntry } from "../students.ts";
import type { CourseSystem } from "./system.ts";

/** GitHub Classroom and Classroom 50 clone each <assignment>-<user> into a folder named for the assignment. */
const CLASSROOM_FOLDER = /^(.+)(-submissions|_submissions_.*?)(\.zip)?$/;
/** The next three patterns match words that suggest a file, an attempt or a section, and not a student. */
const FILE_WORD =
  /(^|[\W_]+)(main|tote|solution|program|index|src|utils?|helpers?|gen|tests?|report|makefile)$/i;
const VERSION =
  /[\W_]*(\d{4}\W?\d\d\W?\d\d([\W_T]?\d\d){2,3}|\b(attempt|version|try|v)[\W_]?\d+|\b(final|new|old|fixed|late)$)/gi;
const NOT_A_PERSON =
  /^(late|old|extra|misc|others?|(re)?submissions?|(mon|tues|wednes|thurs|fri)day|(section|lab|week|submission|upload)(\d+|[\W_]+\w{1,9}))$/i;

const PROJECT_FOLDER = /^(src|lib|include|tests?|tools|scripts|build|dist|out|bin|obj|target)$/i;
/** If the only student has this many source files, that "student" is probably a folder with the whole class. */
const MANY_PROGRAMS = 4;

export const PLAIN: CourseSystem = {
  id: "plain",
  name: "a plain folder",
  read(entries, folder) {
    const prefix = CLASSROOM_FOLDER.test(folder) ? folder.replace(CLASSROOM_FOLDER, "$1-") : "";
    const ownedEntries = entries.filter(isStudentWork).map((entry): OwnedEntry => {
      const [top = "", ...below] = entry.path;
      const isFile = below.length === 0 && !entry.isFolder;
      // A browser saves a second "a.c" as "a (1).c". Both belong to the same student.
      const stem = isFile ? withoutTxt(top).replace(/(?<=.)( \(\d\))?(\.tar)?\.[\w+]+$/, "") : top;
      const name = stem.startsWith(prefix) && stem !== prefix ? stem.slice(prefix.length) : stem;
      return { entry, owner: { name, feedbackName: name }, path: isFile ? entry.path : below };
    });
    return { ownedEntries, warning: warningAbout(ownedEntries) };
  },
  nextSteps: () => [
    "Take the marks from grades.csv, and give each student their page from the feedback folder.",
  ],
};

function isStudentWork(entry: Entry): boolean {
  return !isJunk(entry.path[0]!) && !(entry.path.length === 1 && isCourseDocument(entry));
}

/**
 * Warns if the "students" look like files, attempts or sections. That happens with a layout that Tote does
 * not know.
 */
function warningAbout(ownedEntries: readonly OwnedEntry[]): string | undefined {
  const entriesByStudent = groupBy(ownedEntries, ({ owner }) => owner.name);
  const names = entriesByStudent.map(([owned]) => owned!.owner.name);
  const stemOf = (name: string): string =>
    name.replaceAll("_", " ").replace(VERSION, "").replace(FILE_WORD, "");
  // "a-main" and "a-util", or "b" and "b v2", have the same stem, so they are probably one student.
  const suspicious = new Set([
    ...groupBy(names, stemOf).flatMap((alike) => (alike.length > 1 || stemOf(alike[0]!) === "" ? alike : [])),
    ...names.filter(
      (name, index) =>
        NOT_A_PERSON.test(name) || !looksLikeOneStudent(entriesByStudent[index]!, entriesByStudent.length),
    ),
  ]);
  if (suspicious.size === 0) return undefined;
  return `some rows look like files, attempts or sections, and not like people (${[...suspicious].slice(0, 5).join("; ")}). If they are, make a folder that holds one folder for each student, and grade that`;
}

/** Signs that it is not one student: only a header file, sources in unrelated folders, or too many sources. */
function looksLikeOneStudent(entries: readonly OwnedEntry[], studentCount: number): boolean {
  const paths = entries.flatMap(({ path }) => (path.some(isJunk) ? [] : [path]));
  const programs = paths.filter((path) => languageOf(withoutTxt(path.at(-1) ?? "")));
  if (programs.length === 0) return !paths.some((path) => path.length === 1 && /\.h(pp)?$/i.test(path[0]!));
  const folders = new Set(
    programs.flatMap((path) => (path.length > 1 && !PROJECT_FOLDER.test(path[0]!) ? path[0]! : [])),
  );
  return folders.size < 2 && (studentCount > 1 || programs.length < MANY_PROGRAMS);
}

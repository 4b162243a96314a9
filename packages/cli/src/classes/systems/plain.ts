/*
 * Reads a class's work from a plain folder, which comes from no course system. Each student has a folder, a
 * zip or some files, named after the student.
 */
import { languageOf } from "../../languages/index.ts";
import { type Entry, isCourseDocument, isJunk, withoutTxt } from "../listing.ts";
import { groupBy, type OwnedEntry } from "../students.ts";
import type { CourseSystem } from "./system.ts";

/**
 * Matches a folder such as "tote-submissions", which the tools GitHub Classroom and Classroom 50 create. The
 * students' folders inside it are named "tote-<user>".
 */
const CLASSROOM_FOLDER = /^(.+)(-submissions|_submissions_.*?)(\.zip)?$/;
/**
 * The next three patterns match words that do not belong in a student's name: words for a file ("main"), for
 * a version ("v2") and for a part of a course ("week 3").
 */
const FILE_WORD =
  /(^|[\W_]+)(main|tote|solution|program|index|src|utils?|helpers?|gen|tests?|report|makefile)$/i;
const VERSION_WORD =
  /[\W_]*(\d{4}\W?\d\d\W?\d\d([\W_T]?\d\d){2,3}|\b(attempt|version|try|v)[\W_]?\d+|\b(final|new|old|fixed|late)$)/gi;
const NOT_A_PERSON =
  /^(late|old|extra|misc|others?|(re)?submissions?|(mon|tues|wednes|thurs|fri)day|(section|lab|week|submission|upload)(\d+|[\W_]+\w{1,9}))$/i;

const PROJECT_FOLDER = /^(src|lib|include|tests?|tools|scripts|build|dist|out|bin|obj|target)$/i;
/** If the only student has this many source files, that "student" is probably a folder with the whole class. */
const MIN_SOURCES_IN_CLASS = 4;

export const PLAIN: CourseSystem = {
  id: "plain",
  name: "a plain folder",
  read(entries, folder) {
    const prefix = CLASSROOM_FOLDER.test(folder) ? folder.replace(CLASSROOM_FOLDER, "$1-") : "";
    const ownedEntries = entries.filter(isStudentWork).map((entry): OwnedEntry => {
      const [topName = "", ...innerPath] = entry.path;
      const isFile = innerPath.length === 0 && !entry.isFolder;
      // A browser saves a second "a.c" as "a (1).c". Both belong to the same student.
      const stem = isFile ? withoutTxt(topName).replace(/(?<=.)( \(\d\))?(\.tar)?\.[\w+]+$/, "") : topName;
      const name = stem.startsWith(prefix) && stem !== prefix ? stem.slice(prefix.length) : stem;
      return { entry, owner: { name, feedbackName: name }, path: isFile ? entry.path : innerPath };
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
 * Returns a warning if the students' names look like names of files, versions or parts of a course. That
 * happens if the folder is arranged in a way that Tote does not know.
 */
function warningAbout(ownedEntries: readonly OwnedEntry[]): string | undefined {
  const entriesByStudent = groupBy(ownedEntries, ({ owner }) => owner.name);
  const names = entriesByStudent.map(([firstEntry]) => firstEntry!.owner.name);
  const stemOf = (name: string): string =>
    name.replaceAll("_", " ").replace(VERSION_WORD, "").replace(FILE_WORD, "");
  // Names with the same stem probably belong to one student, such as "ann-main" and "ann-util".
  const suspiciousNames = new Set([
    ...groupBy(names, stemOf).flatMap((similarNames) =>
      similarNames.length > 1 || stemOf(similarNames[0]!) === "" ? similarNames : [],
    ),
    ...names.filter(
      (name, index) =>
        NOT_A_PERSON.test(name) || !looksLikeOneStudent(entriesByStudent[index]!, entriesByStudent.length),
    ),
  ]);
  if (suspiciousNames.size === 0) return undefined;
  return `some rows look like files, attempts or sections, and not like people (${[...suspiciousNames].slice(0, 5).join("; ")}). If they are, make a folder that holds one folder for each student, and grade that`;
}

/**
 * Whether these files look like one student's work. They do not if they have a header but no source, sources
 * in several unrelated folders, or (if there is no other student) too many sources.
 */
function looksLikeOneStudent(entries: readonly OwnedEntry[], studentCount: number): boolean {
  const paths = entries.flatMap(({ path }) => (path.some(isJunk) ? [] : [path]));
  const sourcePaths = paths.filter((path) => languageOf(withoutTxt(path.at(-1) ?? "")));
  if (sourcePaths.length === 0)
    return !paths.some((path) => path.length === 1 && /\.h(pp)?$/i.test(path[0]!));
  const folders = new Set(
    sourcePaths.flatMap((path) => (path.length > 1 && !PROJECT_FOLDER.test(path[0]!) ? path[0]! : [])),
  );
  return folders.size < 2 && (studentCount > 1 || sourcePaths.length < MIN_SOURCES_IN_CLASS);
}

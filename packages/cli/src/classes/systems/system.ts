import { type Entry, isJunk } from "../listing.ts";
import type { OwnedEntry, Student } from "../students.ts";
import type { Table } from "../table.ts";

/** A course system, such as Moodle: how it names submitted files, its gradebook, and how to upload the results. */
export interface CourseSystem {
  /** The system's name in the option `--from`. */
  id: string;
  name: string;
  /**
   * Matches the name of a student's file or folder. Present only if a match proves that the file comes from
   * this system.
   */
  pattern?: RegExp;
  /** Finds the owner of each file and folder. `folder` is the name of the folder or zip that holds them. */
  read(entries: readonly Entry[], folder: string): Interpretation | Promise<Interpretation>;
  /**
   * Reads this system's gradebook, or returns undefined if the table is not one. `column` is the heading of
   * the column for the grades.
   */
  readGradebook?(table: Table, column: string | undefined, students: readonly Student[]): Roster | undefined;
  /** The format of the feedback pages in feedback.zip. Absent if teachers cannot upload such a zip. */
  feedbackFormat?: "html" | "text";
  /** Returns instructions for the teacher. `files` has the paths of the files to upload. */
  nextSteps(files: { gradebook?: string; feedbackZip?: string }): string[];
}

/** The owners of the downloaded files, by one system's naming rules. Files with no owner are left out. */
export interface Interpretation {
  ownedEntries: OwnedEntry[];
  /** Why this interpretation may be wrong. */
  warning?: string;
  /** True if the file names cannot have come from this system. */
  isImpossible?: boolean;
}

/** The students in a gradebook, and the column for their grades. */
export interface Roster {
  column: number;
  lines: RosterLine[];
}

export interface RosterLine {
  /** The row's position in the gradebook file, counted from 0. */
  row: number;
  id: string;
  name: string;
  maximum: string;
  /** The whole cell that holds the id, such as "Participant 101". Absent if the cell holds only the id. */
  identifier?: string;
  /** The student or group whose submitted work decides this row's grade. */
  submitter?: Student;
  /** Why this row has no `submitter`, although some submitted work has the same id or group name. */
  conflict?: string;
  /** The name of the student's group, if the group submitted the work. */
  group?: string;
  remarks?: string[];
}

/** A file or folder whose path has a part that matches a system's pattern. */
export interface MatchedEntry {
  entry: Entry;
  match: RegExpExecArray;
  /** The path before the matching part. */
  parentPath: string;
  /** The path after the matching part. */
  innerPath: string[];
}

/** Finds the entries whose path has a part, at any depth, that matches the pattern. */
export function entriesMatching(entries: readonly Entry[], pattern: RegExp): MatchedEntry[] {
  return entries.flatMap((entry) => {
    // Skip names that start with "._", because macOS creates such files to store another file's attributes.
    const depth = entry.path.findIndex((part) => pattern.test(part) && !part.startsWith("._"));
    const parentPath = entry.path.slice(0, depth);
    if (depth < 0 || parentPath.some(isJunk)) return [];
    const match = pattern.exec(entry.path[depth]!)!;
    return { entry, match, parentPath: parentPath.join("/"), innerPath: entry.path.slice(depth + 1) };
  });
}

/**
 * Builds a path within one student's work. `file` is the student's own file name, taken from the end of the
 * part that matched the pattern. It is absent if that part is a folder.
 */
export function pathInWork(file: string | undefined, innerPath: readonly string[]): string[] {
  return file ? [file, ...innerPath] : [...innerPath];
}

/** Course systems reorder a name's words and drop spaces, punctuation and accents, so this ignores those. */
export function isSameName(a: string, b: string): boolean {
  const sortedMatches = (text: string, pattern: RegExp): string =>
    (text.toLowerCase().match(pattern) ?? []).sort().join();
  const sortedLetters = (name: string): string => sortedMatches(name.normalize("NFKD"), /\p{L}|\d+/gu);
  // One spelling may have lost all its non-ASCII letters, so the ASCII letters are also compared alone.
  const sortedAsciiLetters = (name: string): string => sortedMatches(name, /[a-z]|\d+/g);
  const isAscii = (name: string): boolean => /^\p{ASCII}*$/u.test(name);
  return (
    sortedLetters(a) === sortedLetters(b) ||
    ((isAscii(a) || isAscii(b)) && sortedAsciiLetters(a) === sortedAsciiLetters(b))
  );
}

/**
 * Finds the submitted work that has this id and this name. The names are not compared if `name` is empty, or
 * if the work is labelled with only an id.
 */
export function matchById(
  { id, name }: { id: string; name: string },
  students: readonly Student[],
): Pick<RosterLine, "submitter" | "conflict"> {
  const studentsWithId = students.filter((student) => (student.id ?? student.name) === id);
  const [submitter, secondSubmitter] = studentsWithId.filter(
    (student) =>
      [undefined, student.name].includes(student.id) || name === "" || isSameName(student.name, name),
  );
  if (submitter && !secondSubmitter) return { submitter };
  const names = studentsWithId.map((student) => student.name).join(" and ");
  return names ? { conflict: `in the download, id ${id} is ${names}` } : {};
}

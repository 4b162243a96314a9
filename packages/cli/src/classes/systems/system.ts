import { type Entry, isJunk } from "../listing.ts";
import type { OwnedEntry, Student } from "../students.ts";
import type { Table } from "../table.ts";

/** A course system, such as Moodle: how it names submitted files, its gradebook, and how to upload the results. */
export interface CourseSystem {
  /** The value for `--from`. */
  id: string;
  name: string;
  /**
   * Matches the name of a student's file or folder. Present only if such a name cannot come from another
   * system.
   */
  pattern?: RegExp;
  /** Finds the owner of each entry. `folder` is the name of the folder or zip that holds the entries. */
  read(entries: readonly Entry[], folder: string): Interpretation | Promise<Interpretation>;
  /** Undefined if the table is not this system's gradebook. `column` is the heading of the grades. */
  readGradebook?(table: Table, column: string | undefined, students: readonly Student[]): Roster | undefined;
  /** The format of the pages in feedback.zip. Absent if the system cannot take such a zip. */
  feedbackFormat?: "html" | "text";
  /** Instructions for the teacher. `files` has the paths of the files to upload. */
  nextSteps(files: { gradebook?: string; feedbackZip?: string }): string[];
}

/** A download as one course system understands it. An entry that is not listed belongs to no student. */
export interface Interpretation {
  ownedEntries: OwnedEntry[];
  /** Why this interpretation may be wrong. */
  warning?: string;
  /** This system cannot have written these names. */
  isImpossible?: boolean;
}

/** The students in a gradebook, and the column for their grades. */
export interface Roster {
  column: number;
  lines: RosterLine[];
}

export interface RosterLine {
  /** Counted from 0 in the whole file. */
  row: number;
  id: string;
  name: string;
  maximum: string;
  /** The whole cell that holds the id, such as "Participant 101". Absent if the cell holds only the id. */
  identifier?: string;
  /** The student or group in the download whose work this line is graded on. */
  submitter?: Student;
  /** Why the line was matched to no work, although the download has its id or its group's name. */
  conflict?: string;
  /** The name of the student's group, if the group submitted the work. */
  group?: string;
  remarks?: string[];
}

/** An entry in whose path one part matches a system's pattern. */
export interface MatchedEntry {
  entry: Entry;
  match: RegExpExecArray;
  /** The path before the matching part. */
  parentPath: string;
  /** The path after the matching part. */
  inside: string[];
}

/** The entries in whose path some part, at any depth, matches the pattern. */
export function entriesMatching(entries: readonly Entry[], pattern: RegExp): MatchedEntry[] {
  return entries.flatMap((entry) => {
    // macOS keeps a file's attributes in a second file, whose name starts with "._".
    const depth = entry.path.findIndex((part) => pattern.test(part) && !part.startsWith("._"));
    const parentPath = entry.path.slice(0, depth);
    if (depth < 0 || parentPath.some(isJunk)) return [];
    const match = pattern.exec(entry.path[depth]!)!;
    return { entry, match, parentPath: parentPath.join("/"), inside: entry.path.slice(depth + 1) };
  });
}

/**
 * The path within a student's work. `file` is the end of the matching part, and is absent if that part is a
 * folder.
 */
export function pathInWork(file: string | undefined, inside: readonly string[]): string[] {
  return file ? [file, ...inside] : [...inside];
}

/**
 * Whether two spellings can be the same name. Course systems reorder words, and drop spaces, punctuation and
 * accents.
 */
export function isSameName(a: string, b: string): boolean {
  const sorted = (text: string, kept: RegExp): string => (text.toLowerCase().match(kept) ?? []).sort().join();
  const letters = (name: string): string => sorted(name.normalize("NFKD"), /\p{L}|\d+/gu);
  // A file name or a code page may have lost every letter outside ASCII.
  const ascii = (name: string): string => sorted(name, /[a-z]|\d+/g);
  const isAscii = (name: string): boolean => /^\p{ASCII}*$/u.test(name);
  return letters(a) === letters(b) || ((isAscii(a) || isAscii(b)) && ascii(a) === ascii(b));
}

/**
 * Finds the student in the download who has this id and this name. Only the id is compared if `name` is
 * empty, or if the download has no name for the student apart from the id.
 */
export function matchById(
  { id, name }: { id: string; name: string },
  students: readonly Student[],
): Pick<RosterLine, "submitter" | "conflict"> {
  const sameId = students.filter((student) => (student.id ?? student.name) === id);
  const [submitter, another] = sameId.filter(
    (student) =>
      [undefined, student.name].includes(student.id) || name === "" || isSameName(student.name, name),
  );
  if (submitter && !another) return { submitter };
  const names = sameId.map((student) => student.name).join(" and ");
  return names ? { conflict: `in the download, id ${id} is ${names}` } : {};
}

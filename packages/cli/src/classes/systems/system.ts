import { type Entry, isLitter } from "../listing.ts";
import type { Claim, Student } from "../students.ts";
import type { Table } from "../table.ts";

/** All that Tote knows about one course system. */
export interface CourseSystem {
  /** As `--from` names it. */
  id: string;
  name: string;
  /** The name of a student's file or folder, if no other system writes names like it. */
  pattern?: RegExp;
  /** `folder` is the name of the folder or zip that holds the entries. */
  read(entries: readonly Entry[], folder: string): Reading | Promise<Reading>;
  /** Undefined if the table is not this system's gradebook. `column` is the heading of the grades. */
  readGradebook?(table: Table, column: string | undefined, students: readonly Student[]): Roster | undefined;
  /** The form in which it takes a zip of pages. It is text if a page gets the name of the student's own file. */
  returns?: "html" | "text";
  nextSteps(files: { gradebook?: string; feedbackZip?: string }): string[];
}

/** One way to read a download. An entry with no claim belongs to no student. */
export interface Reading {
  claims: Claim[];
  /** Why the names may look like this system's only by chance. */
  doubt?: string;
  /** The names cannot be this system's. */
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
  /** Such as "Participant 101", if that is more than the id. */
  identifier?: string;
  /** The work in the download that is theirs. */
  work?: Student;
  /** Why work that seems to be theirs may be somebody else's. */
  conflict?: string;
  /** Present if the work is their group's. */
  group?: string;
  remarks?: string[];
}

/** An entry whose path holds a name of this pattern. `around` is the folder that holds that name. */
export interface NamedEntry {
  entry: Entry;
  match: RegExpExecArray;
  around: string;
  inside: string[];
}

/** The entries under a name of this pattern, at any depth. */
export function entriesNamed(entries: readonly Entry[], pattern: RegExp): NamedEntry[] {
  return entries.flatMap((entry) => {
    // macOS keeps a file's attributes in a twin whose name starts with "._".
    const depth = entry.path.findIndex((part) => pattern.test(part) && !part.startsWith("._"));
    const around = entry.path.slice(0, depth);
    if (depth < 0 || around.some(isLitter)) return [];
    const match = pattern.exec(entry.path[depth]!)!;
    return { entry, match, around: around.join("/"), inside: entry.path.slice(depth + 1) };
  });
}

/** A file's own name follows the system's part, unless that part names a folder. */
export function pathOf(file: string | undefined, inside: readonly string[]): string[] {
  return file ? [file, ...inside] : [...inside];
}

/** Whether two spellings can be one person's name. Systems reorder its words, and drop spaces, signs and accents. */
export function isSameName(a: string, b: string): boolean {
  const sorted = (text: string, kept: RegExp): string => (text.toLowerCase().match(kept) ?? []).sort().join();
  const letters = (name: string): string => sorted(name.normalize("NFKD"), /\p{L}|\d+/gu);
  // A file name or a code page may have lost every letter outside ASCII.
  const ascii = (name: string): string => sorted(name, /[a-z]|\d+/g);
  const isAscii = (name: string): boolean => /^\p{ASCII}*$/u.test(name);
  return letters(a) === letters(b) || ((isAscii(a) || isAscii(b)) && ascii(a) === ascii(b));
}

/** Pairs a line with the work that has its id, if the names agree too. Only an id that is all of a name stands alone. */
export function workById(
  { id, name }: { id: string; name: string },
  students: readonly Student[],
): Pick<RosterLine, "work" | "conflict"> {
  const sameId = students.filter((student) => (student.id ?? student.name) === id);
  const [work, another] = sameId.filter(
    (student) =>
      [undefined, student.name].includes(student.id) || name === "" || isSameName(student.name, name),
  );
  if (work && !another) return { work };
  const names = sameId.map((student) => student.name).join(" and ");
  return names ? { conflict: `in the download, id ${id} is ${names}` } : {};
}

import type { Entry } from "./listing.ts";

/** A file or folder from the class's zip or folder, with the student or group that it belongs to. */
export interface OwnedEntry {
  entry: Entry;
  owner: Owner;
  /** The path relative to the student's own folder. */
  path: string[];
  /** The file's probable name before the course system renamed it. */
  originalName?: string;
  /** The attempt (one upload by the student) that has this file. `time` is absent if it is not known. */
  attempt?: { name: string; time?: number };
  isLate?: boolean;
  /** A receipt is a file that the course system wrote, to record that the student submitted something. */
  isReceipt?: boolean;
}

export interface Owner {
  name: string;
  /** The id in the course system, such as Moodle or Canvas. */
  id?: string;
  /** The file name of the owner's feedback page, without the extension. */
  feedbackName: string;
  /** Whether the course system can pass the feedback page to its owner when the teacher uploads it. */
  canReceiveFeedback?: boolean;
}

/** A student. A group that submits work together has this type too. */
export interface Student extends Owner {
  /** The files of the last attempt, with paths relative to the student's own folder. */
  entries: SubmittedFile[];
  /** The earlier attempts, the newest first. Each path starts with the attempt's name. */
  earlierAttempts?: SubmittedFile[][];
  /** What the course system says about the work, such as that it is late. */
  remarks?: string[];
  /** The student's group, if the group submitted the work. */
  group?: Student;
  /** The name of the student's group, as the gradebook spells it. */
  groupName?: string;
  /** The names and identifiers that the gradebook has for this student. */
  otherNames?: string[];
  /** The maximum grade in the gradebook. */
  maximum?: number;
}

export interface SubmittedFile extends Entry {
  /** The file's probable name before the course system renamed it. */
  originalName?: string;
  /** The zip or the attempt that holds the file. Files are built together only if they have the same container. */
  container?: string;
}

/** Returns who submitted the student's work: their group if they have one, or else the student. */
export function submitterOf(student: Student): Student {
  return student.group ?? student;
}

/** Returns a label such as "Student A (101)". Reports show it, and stored data uses it as a key. */
export function labelOf({ name, id }: Pick<Student, "name" | "id">): string {
  return id === undefined || id === name ? name : `${name} (${id})`;
}

export function byName(a: Student, b: Student): number {
  return compare(a.name, b.name) || compare(a.id ?? "", b.id ?? "");
}

const { compare } = new Intl.Collator("en", { numeric: true });

/** The students whose id, name or label is `text`. Letter case and extra spaces are ignored. */
export function findStudents(text: string, students: readonly Student[]): Student[] {
  const normalised = (name: string): string =>
    name.normalize("NFC").toLowerCase().replace(/\s+/g, " ").trim();
  return students.filter((student) =>
    [student.id, student.name, labelOf(student), ...(student.otherNames ?? [])].some(
      (spelling) => spelling && normalised(spelling) === normalised(text),
    ),
  );
}

/**
 * Groups the files into students. `unusedReasons` says why a file is not judged: it is a receipt, or it is
 * from an earlier attempt.
 */
export function studentsFrom(ownedEntries: readonly OwnedEntry[]): {
  students: Student[];
  unusedReasons: Map<Entry, string>;
} {
  const unusedReasons = new Map<Entry, string>();
  const students = groupBy(ownedEntries, ({ owner }) => JSON.stringify([owner.name, owner.id])).map(
    (ownEntries): Student => {
      const { owner } = ownEntries[0]!;
      const attempts = groupBy(ownEntries, ({ attempt }) => attempt?.name ?? "").sort(
        (a, b) => timeOfAttempt(b) - timeOfAttempt(a),
      );
      const remarks = ownEntries.some(({ isLate }) => isLate) ? ["handed in late"] : [];
      for (const { entry, isReceipt } of ownEntries)
        if (isReceipt) unusedReasons.set(entry, "the course system's receipt");
      // If the attempts' order is unknown, keep them all. If their programs differ, the teacher chooses.
      if (attempts.length > 1 && attempts.some((attempt) => Number.isNaN(timeOfAttempt(attempt))))
        return { ...owner, remarks, entries: attempts.flatMap(filesUnderAttemptName) };
      const [lastAttempt, ...olderAttempts] = attempts;
      for (const { entry, isReceipt } of olderAttempts.flat())
        if (!isReceipt) unusedReasons.set(entry, `an earlier attempt by ${labelOf(owner)}`);
      const earlierAttempts = olderAttempts.map(filesUnderAttemptName);
      return { ...owner, remarks, entries: filesOf(lastAttempt!), earlierAttempts };
    },
  );
  return { students: students.sort(byName), unusedReasons };
}

function timeOfAttempt([firstEntry]: readonly OwnedEntry[]): number {
  return firstEntry!.attempt?.time ?? Number.NaN;
}

function filesUnderAttemptName(attempt: readonly OwnedEntry[]): SubmittedFile[] {
  return filesOf(attempt, attempt[0]!.attempt?.name);
}

function filesOf(attempt: readonly OwnedEntry[], container?: string): SubmittedFile[] {
  // An entry with an empty path is the student's folder itself. Keep it only if it has an error to report.
  return attempt
    .filter(({ entry, path, isReceipt }) => !isReceipt && (path.length > 0 || entry.readError))
    .map(({ entry, path, originalName }) => ({
      ...entry,
      path: [...(container ? container.split("/") : []), ...path],
      originalName,
      container,
    }));
}

/** Groups the items by key. The groups are in the order in which their keys first appear. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

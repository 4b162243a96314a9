import type { Entry } from "./listing.ts";

/** Whose an entry is. */
export interface Claim {
  entry: Entry;
  owner: Owner;
  /** From the student's own folder. */
  path: string[];
  /** The name that the student may have given the file, if the system changes names. */
  ownName?: string;
  /** With no `time`, the order of a student's attempts is not known. */
  attempt?: { name: string; time?: number };
  isLate?: boolean;
  /** The system wrote it, so it shows only that the student handed something in. */
  isReceipt?: boolean;
}

export interface Owner {
  name: string;
  /** The course system's. */
  id?: string;
  /** The name of their page, without its ending. */
  feedbackName: string;
  /** The system takes a file of that name back to them. */
  canReturn?: boolean;
}

export interface Student extends Owner {
  /** Their last attempt, with paths from their own folder. */
  entries: SubmittedFile[];
  /** The attempts before it, the newest first. Each path starts with the attempt's name. */
  earlierAttempts?: SubmittedFile[][];
  /** What the course system says about the work, such as that it is late. */
  remarks?: string[];
  /** Present if the work is a group's. */
  group?: Student;
  /** How the gradebook spells that group's name. */
  groupName?: string;
  /** What the gradebook calls them. */
  otherNames?: string[];
  /** The gradebook's full marks. */
  maximum?: number;
}

export interface SubmittedFile extends Entry {
  /** The name that the student may have given it, if the system changes names. */
  ownName?: string;
  /** The zip or the attempt that it is in, if there are several. Only files from the same one are built together. */
  bundle?: string;
}

export function labelOf({ name, id }: Pick<Student, "name" | "id">): string {
  return id === undefined || id === name ? name : `${name} (${id})`;
}

export function byName(a: Student, b: Student): number {
  return compare(a.name, b.name) || compare(a.id ?? "", b.id ?? "");
}

const { compare } = new Intl.Collator("en", { numeric: true });

/** The students whom a teacher may mean by an id, a name, or both as Tote writes them. */
export function studentsCalled(text: string, students: readonly Student[]): Student[] {
  const plain = (name: string): string => name.normalize("NFC").toLowerCase().replace(/\s+/g, " ").trim();
  return students.filter((student) =>
    [student.id, student.name, labelOf(student), ...(student.otherNames ?? [])].some(
      (form) => form && plain(form) === plain(text),
    ),
  );
}

/** One student for each owner. `setAside` gives the reason for each claimed entry that is not in a last attempt. */
export function studentsFrom(claims: readonly Claim[]): {
  students: Student[];
  setAside: Map<Entry, string>;
} {
  const setAside = new Map<Entry, string>();
  const students = grouped(claims, ({ owner }) => JSON.stringify([owner.name, owner.id])).map(
    (own): Student => {
      const { owner } = own[0]!;
      const attempts = grouped(own, ({ attempt }) => attempt?.name ?? "").sort(
        (a, b) => timeOf(b) - timeOf(a),
      );
      const remarks = own.some(({ isLate }) => isLate) ? ["handed in late"] : [];
      for (const { entry, isReceipt } of own)
        if (isReceipt) setAside.set(entry, "the course system's receipt");
      // Without their order no attempt can be preferred, so different programs in them need a person.
      if (attempts.length > 1 && attempts.some((attempt) => Number.isNaN(timeOf(attempt))))
        return { ...owner, remarks, entries: attempts.flatMap((attempt) => filesOf(attempt, true)) };
      const [last, ...earlier] = attempts;
      for (const { entry, isReceipt } of earlier.flat())
        if (!isReceipt) setAside.set(entry, `an earlier attempt by ${labelOf(owner)}`);
      const earlierAttempts = earlier.map((attempt) => filesOf(attempt, true));
      return { ...owner, remarks, entries: filesOf(last!, false), earlierAttempts };
    },
  );
  return { students: students.sort(byName), setAside };
}

function timeOf([claim]: readonly Claim[]): number {
  return claim!.attempt?.time ?? Number.NaN;
}

function filesOf(attempt: readonly Claim[], isNamed: boolean): SubmittedFile[] {
  const bundle = isNamed ? attempt[0]!.attempt?.name : undefined;
  // The student's own folder matters only if it cannot be read.
  return attempt
    .filter(({ entry, path, isReceipt }) => !isReceipt && (path.length > 0 || entry.fault))
    .map(({ entry, path, ownName }) => ({
      ...entry,
      path: [...(bundle ? bundle.split("/") : []), ...path],
      ownName,
      bundle,
    }));
}

/** The items that share a key, in the order in which each key first comes. */
export function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/*
 * Reads a download (the zip or folder with a whole class's work), and finds the owner of each file.
 * 1. All its files are named by one course system, such as Moodle. If two systems fit, the teacher chooses.
 * 2. Every file that belongs to no student is listed as unused, with the reason.
 */
import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { Failure, tryTo, UsageError } from "../failure.ts";
import { indented } from "../io/printable.ts";
import { languageOf } from "../languages/index.ts";
import { counted } from "../wording.ts";
import { type Entry, isCourseDocument, isJunk, listFolder } from "./listing.ts";
import { labelOf, type Student, studentsFrom } from "./students.ts";
import { SYSTEMS } from "./systems/index.ts";
import { PLAIN } from "./systems/plain.ts";
import type { CourseSystem } from "./systems/system.ts";
import { listZip } from "./zip.ts";

export interface Download {
  system: CourseSystem;
  students: Student[];
  unused: UnusedFile[];
  /** Present if files may have been assigned to the wrong students. It gives the reason. */
  warning?: string;
}

export interface UnusedFile {
  path: string;
  reason: string;
  /** The file may be some student's work, so the teacher should check it. */
  mayBeWork?: boolean;
}

const CLASS_LIMITS = { files: 100_000, mebibytes: 2048 };
/** Matches names such as src or main.c. A folder that holds one is a student's project, not a whole class. */
const NAME_IN_PROJECT = /^(src|(main|solution|tote|program|index)\.\w+|CMakeLists\.txt|Makefile)$/i;
const MAX_NAMES_SHOWN = 5;

/** Reads a download, ignoring `skippedPaths`. `systemId` is the course system that `--from` names. */
export async function readDownload(
  path: string,
  skippedPaths: readonly string[],
  systemId: string | undefined,
): Promise<Download> {
  const chosenSystem = SYSTEMS.find(({ id }) => id === systemId?.toLowerCase());
  if (systemId !== undefined && !chosenSystem)
    throw new UsageError(
      `--from: expected one of ${SYSTEMS.map(({ id }) => id).join(", ")}, found "${systemId}"`,
    );
  const isFolder = tryTo(`read ${path}`, () => statSync(path)).isDirectory();
  if (!isFolder && languageOf(path))
    throw new Failure(`${path} is one program; give a zip or a folder, or run: tote judge ${path}`);
  const entries = isFolder
    ? listFolder(path, skippedPaths, (name) => isNamedBySystem(name) || !isJunk(name))
    : await listZip(path, path, CLASS_LIMITS);
  const download = await downloadFrom(entries, basename(resolve(path)), chosenSystem);
  if (download.students.length === 0)
    throw new Failure(
      `${path} holds no student's work${chosenSystem ? ` under the names of ${chosenSystem.name}` : ""}`,
    );
  return download;
}

/**
 * Assigns the entries (files and folders) to students. `name` is the name of their folder or zip. Without
 * `chosenSystem`, it detects the course system, and throws if several fit.
 */
export async function downloadFrom(
  entries: readonly Entry[],
  name: string,
  chosenSystem?: CourseSystem,
): Promise<Download> {
  if (chosenSystem) return readAs(chosenSystem, entries, name, "chosen");
  const candidates = await Promise.all(SYSTEMS.map((system) => readAs(system, entries, name, "guessed")));
  const plainDownload = candidates.find(({ system }) => system === PLAIN)!;
  const assignsMostFiles = ({ students, unused }: Download): boolean =>
    new Set(unused.flatMap(({ path, mayBeWork }) => (mayBeWork ? path : []))).size <= countFiles(students);
  // A system that has a `pattern` for its file names fits if it finds any student. A system with no pattern
  // must also find an owner for most of the files.
  const fittingCandidates = candidates.filter(
    (candidate) =>
      candidate !== plainDownload &&
      candidate.students.length > 0 &&
      (candidate.system.pattern || assignsMostFiles(candidate)),
  );
  const [firstCandidate, secondCandidate] = fittingCandidates;
  if (!firstCandidate) return plainDownload;
  if (
    !secondCandidate &&
    assignsMostFiles(firstCandidate) &&
    (!firstCandidate.warning || plainDownload.students.length === firstCandidate.students.length)
  )
    return { ...firstCandidate, warning: undefined };
  throw new Failure(
    `${name} can be read in more than one way; say which is right with --from`,
    indented(
      (secondCandidate ? fittingCandidates : [firstCandidate, plainDownload])
        .map(describeCandidate)
        .join("\n"),
    ),
  );
}

function countFiles(students: readonly Student[]): number {
  return students.reduce((sum, { entries }) => sum + Math.max(1, entries.length), 0);
}

function describeCandidate({ system, students, unused, warning }: Download): string {
  const names = students.slice(0, MAX_NAMES_SHOWN).map(labelOf).join(", ");
  const unownedCount = unused.filter(({ mayBeWork }) => mayBeWork).length;
  return [
    `--from ${system.id}: ${counted(students.length, "student")}: ${names}`,
    students.length > MAX_NAMES_SHOWN ? " and more" : "",
    unownedCount > 0 ? `; ${counted(unownedCount, "file")} would be nobody's` : "",
    warning && system !== PLAIN ? `; but ${warning}` : "",
  ].join("");
}

function isNamedBySystem(name: string): boolean {
  return SYSTEMS.some(({ pattern }) => pattern?.test(name));
}

async function readAs(
  system: CourseSystem,
  entries: readonly Entry[],
  name: string,
  choice: "chosen" | "guessed",
): Promise<Download> {
  const isGuess = choice === "guessed";
  const wrappers = system.pattern ? [] : wrapperFoldersOf(entries);
  // Folders that wrap the whole class are removed from the paths that the system sees. This map leads from
  // each shortened entry back to the original entry.
  const originalEntries = new Map<Entry, Entry>();
  for (const entry of entries) {
    const path = entry.path.slice(wrappers.length);
    const isInside = path.length > 0 && wrappers.every((wrapper, depth) => entry.path[depth] === wrapper);
    const belongsToOtherSystem =
      isGuess && !system.pattern && system !== PLAIN && entry.path.some(isNamedBySystem);
    if (isInside && !belongsToOtherSystem) originalEntries.set({ ...entry, path }, entry);
  }
  const { ownedEntries, warning, isImpossible } = await system.read(
    [...originalEntries.keys()],
    wrappers.at(-1) ?? name,
  );
  const acceptedEntries =
    isGuess && isImpossible
      ? []
      : ownedEntries.map((owned) => ({ ...owned, entry: originalEntries.get(owned.entry)! }));
  const { students, unusedReasons } = studentsFrom(acceptedEntries);
  const entriesWithOwner = new Set(acceptedEntries.map(({ entry }) => entry));
  const unused = leavesOf(entries).flatMap((entry): UnusedFile[] => {
    const explanation = entriesWithOwner.has(entry)
      ? { reason: unusedReasons.get(entry) }
      : whyUnowned(entry, system);
    return explanation.reason
      ? [{ ...explanation, path: entry.path.join("/"), reason: explanation.reason }]
      : [];
  });
  return { system, students, unused, warning };
}

function whyUnowned(entry: Entry, system: CourseSystem): Omit<UnusedFile, "path"> {
  if (entry.path.some(isJunk)) return { reason: "hidden, or left by a system or an editor" };
  if (isCourseDocument(entry)) return { reason: "a README, an index, a spreadsheet or a test" };
  if (entry.isFolder && !entry.readError) return { reason: "an empty folder" };
  return { reason: `not named as ${system.name} names a student's work`, mayBeWork: true };
}

/** Returns the files and the empty folders. */
function leavesOf(entries: readonly Entry[]): Entry[] {
  const parents = new Set(entries.flatMap(({ path }) => path.map((_, end) => path.slice(0, end).join("/"))));
  return entries.filter(({ path, isFolder }) => !isFolder || !parents.has(path.join("/")));
}

/**
 * Returns the names of the wrapper folders, the outermost first. A wrapper holds the whole class, such as
 * "week 3" in "week 3/Ann/main.c". A folder counts as a wrapper if all the work is inside it, and it does not
 * look like one student's project.
 */
function wrapperFoldersOf(entries: readonly Entry[]): string[] {
  const namesAt = (depth: number, someEntries: readonly Entry[]): string[] => [
    ...new Set(someEntries.flatMap(({ path }) => path[depth] ?? [])),
  ];
  const wrappers: string[] = [];
  for (let workEntries = entries, depth = 0; ; depth++) {
    const isWork = (entry: Entry, level: number): boolean =>
      entry.path.length > level &&
      !isJunk(entry.path[level]!) &&
      !(entry.path.length === level + 1 && isCourseDocument(entry));
    workEntries = workEntries.filter((entry) => isWork(entry, depth));
    const [firstName, secondName] = namesAt(depth, workEntries);
    const innerEntries = workEntries.filter((entry) => isWork(entry, depth + 1));
    const names = namesAt(depth + 1, innerEntries);
    // A folder with only one file is probably one student's folder. The exception is a file with a name like
    // "ann_101_5001_main.c", which comes from a Canvas download of a class.
    const holdsOneFile =
      names.length === 1 &&
      innerEntries.every(({ path }) => path.length === depth + 2) &&
      !/_\d+_\d+_/.test(names[0]!);
    if (
      secondName !== undefined ||
      names.length === 0 ||
      holdsOneFile ||
      names.some((name) => NAME_IN_PROJECT.test(name))
    )
      return wrappers;
    wrappers.push(firstName!);
  }
}

/*
 * Reads a download (the zip or folder with a whole class's work), and finds the owner of each file.
 * 1. One course system's naming rules apply to the whole download. If two systems fit, the teacher chooses.
 * 2. Every file that belongs to no student is listed as unused, with the reason.
 */
import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { attempt, Failure, UsageError } from "../failure.ts";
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
  /** Why the files may have been given to the wrong students. */
  warning?: string;
}

export interface UnusedFile {
  path: string;
  reason: string;
  /** The file may be some student's work, so the teacher should check it. */
  mayBeWork?: boolean;
}

const CLASS_LIMITS = { files: 100_000, mebibytes: 2048 };
/** A folder that holds one of these is one student's project, and not the whole class. */
const PROJECT_PART = /^(src|(main|solution|tote|program|index)\.\w+|CMakeLists\.txt|Makefile)$/i;
const MAX_NAMES_SHOWN = 5;

/** `skipped` are paths to ignore if they are inside the class's folder. `from` is the value of `--from`. */
export async function readDownload(
  path: string,
  skipped: readonly string[],
  from: string | undefined,
): Promise<Download> {
  const chosen = SYSTEMS.find(({ id }) => id === from?.toLowerCase());
  if (from !== undefined && !chosen)
    throw new UsageError(
      `--from: expected one of ${SYSTEMS.map(({ id }) => id).join(", ")}, found "${from}"`,
    );
  const isFolder = attempt(`read ${path}`, () => statSync(path)).isDirectory();
  if (!isFolder && languageOf(path))
    throw new Failure(`${path} is one program; give a zip or a folder, or run: tote judge ${path}`);
  const entries = isFolder
    ? listFolder(path, skipped, (name) => isNamedBySystem(name) || !isJunk(name))
    : await listZip(path, path, CLASS_LIMITS);
  const download = await downloadFrom(entries, basename(resolve(path)), chosen);
  if (download.students.length === 0)
    throw new Failure(`${path} holds no student's work${chosen ? ` under the names of ${chosen.name}` : ""}`);
  return download;
}

/** `name` is the name of the folder or zip. If no system is `chosen`, uses the one system that fits. */
export async function downloadFrom(
  entries: readonly Entry[],
  name: string,
  chosen?: CourseSystem,
): Promise<Download> {
  if (chosen) return readAs(chosen, entries, name, "chosen");
  const candidates = await Promise.all(SYSTEMS.map((system) => readAs(system, entries, name, "guessed")));
  const plain = candidates.find(({ system }) => system === PLAIN)!;
  const explainsMostFiles = ({ students, unused }: Download): boolean =>
    new Set(unused.flatMap(({ path, mayBeWork }) => (mayBeWork ? path : []))).size <= countFiles(students);
  // A single match of a system's `pattern` is enough. A system with no pattern must explain most files.
  const fitting = candidates.filter(
    (candidate) =>
      candidate !== plain &&
      candidate.students.length > 0 &&
      (candidate.system.pattern || explainsMostFiles(candidate)),
  );
  const [only, another] = fitting;
  if (!only) return plain;
  if (
    !another &&
    explainsMostFiles(only) &&
    (!only.warning || plain.students.length === only.students.length)
  )
    return { ...only, warning: undefined };
  throw new Failure(
    `${name} can be read in more than one way; say which is right with --from`,
    indented((another ? fitting : [only, plain]).map(describe).join("\n")),
  );
}

function countFiles(students: readonly Student[]): number {
  return students.reduce((sum, { entries }) => sum + Math.max(1, entries.length), 0);
}

function describe({ system, students, unused, warning }: Download): string {
  const names = students.slice(0, MAX_NAMES_SHOWN).map(labelOf).join(", ");
  const unowned = unused.filter(({ mayBeWork }) => mayBeWork).length;
  return [
    `--from ${system.id}: ${counted(students.length, "student")}: ${names}`,
    students.length > MAX_NAMES_SHOWN ? " and more" : "",
    unowned > 0 ? `; ${counted(unowned, "file")} would be nobody's` : "",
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
  // The system is given paths without the wrapper folders. This map leads back to the entries with full paths.
  const originals = new Map<Entry, Entry>();
  for (const entry of entries) {
    const path = entry.path.slice(wrappers.length);
    const isInside = path.length > 0 && wrappers.every((wrapper, depth) => entry.path[depth] === wrapper);
    const belongsToOtherSystem =
      isGuess && !system.pattern && system !== PLAIN && entry.path.some(isNamedBySystem);
    if (isInside && !belongsToOtherSystem) originals.set({ ...entry, path }, entry);
  }
  const { ownedEntries, warning, isImpossible } = await system.read(
    [...originals.keys()],
    wrappers.at(-1) ?? name,
  );
  const kept =
    isGuess && isImpossible
      ? []
      : ownedEntries.map((owned) => ({ ...owned, entry: originals.get(owned.entry)! }));
  const { students, unusedReasons } = studentsFrom(kept);
  const hasOwner = new Set(kept.map(({ entry }) => entry));
  const unused = leavesOf(entries).flatMap((entry): UnusedFile[] => {
    const why = hasOwner.has(entry) ? { reason: unusedReasons.get(entry) } : whyUnowned(entry, system);
    return why.reason ? [{ ...why, path: entry.path.join("/"), reason: why.reason }] : [];
  });
  return { system, students, unused, warning };
}

function whyUnowned(entry: Entry, system: CourseSystem): Omit<UnusedFile, "path"> {
  if (entry.path.some(isJunk)) return { reason: "hidden, or left by a system or an editor" };
  if (isCourseDocument(entry)) return { reason: "a README, an index, a spreadsheet or a test" };
  if (entry.isFolder && !entry.readError) return { reason: "an empty folder" };
  return { reason: `not named as ${system.name} names a student's work`, mayBeWork: true };
}

/** The files and the empty folders. */
function leavesOf(entries: readonly Entry[]): Entry[] {
  const parents = new Set(entries.flatMap(({ path }) => path.map((_, end) => path.slice(0, end).join("/"))));
  return entries.filter(({ path, isFolder }) => !isFolder || !parents.has(path.join("/")));
}

/**
 * The names of the wrapper folders, the outermost first. A wrapper is a folder that holds the whole class,
 * such as "week 3" in "week 3/Ann/main.c". A folder with no other work beside it is a wrapper, unless it
 * looks like the work of a single student.
 */
function wrapperFoldersOf(entries: readonly Entry[]): string[] {
  const namesAt = (depth: number, among: readonly Entry[]): string[] => [
    ...new Set(among.flatMap(({ path }) => path[depth] ?? [])),
  ];
  const wrappers: string[] = [];
  for (let work = entries, depth = 0; ; depth++) {
    const isWork = (entry: Entry, at: number): boolean =>
      entry.path.length > at &&
      !isJunk(entry.path[at]!) &&
      !(entry.path.length === at + 1 && isCourseDocument(entry));
    work = work.filter((entry) => isWork(entry, depth));
    const [only, another] = namesAt(depth, work);
    const inside = work.filter((entry) => isWork(entry, depth + 1));
    const names = namesAt(depth + 1, inside);
    // A single file suggests a single student's folder, unless the file has Canvas's two ids in its name.
    const isOneFile =
      names.length === 1 &&
      inside.every(({ path }) => path.length === depth + 2) &&
      !/_\d+_\d+_/.test(names[0]!);
    if (
      another !== undefined ||
      names.length === 0 ||
      isOneFile ||
      names.some((name) => PROJECT_PART.test(name))
    )
      return wrappers;
    wrappers.push(only!);
  }
}

/*
 * Two rules decide whose each file is. One layout reads the whole download, and if two fit, the teacher chooses.
 * Every file that this layout does not give to a student is listed with its reason.
 */
import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { attempt, Failure, UsageError } from "../failure.ts";
import { indented } from "../io/printable.ts";
import { languageOf } from "../languages/index.ts";
import { type Entry, isLitter, isPaper, listFolder } from "./listing.ts";
import { labelOf, type Student, studentsFrom } from "./students.ts";
import { SYSTEMS } from "./systems/index.ts";
import { PLAIN } from "./systems/plain.ts";
import type { CourseSystem } from "./systems/system.ts";
import { listZip } from "./zip.ts";

export interface Download {
  system: CourseSystem;
  students: Student[];
  unused: UnusedFile[];
  /** Why this reading may be wrong. */
  doubt?: string;
}

export interface UnusedFile {
  path: string;
  reason: string;
  /** Nothing shows that it is not some student's work. */
  mayBeWork?: boolean;
}

const CLASS_LIMITS = { files: 100_000, mebibytes: 2048 };
const PROJECT_PART = /^(src|(main|solution|tote|program|index)\.\w+|CMakeLists\.txt|Makefile)$/i;
const MOST_NAMES_SHOWN = 5;

/** `skipped` are paths that may lie in the class's folder, and are no part of the download. */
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
    ? listFolder(path, skipped, (name) => isNamedBySystem(name) || !isLitter(name))
    : await listZip(path, path, CLASS_LIMITS);
  const download = await downloadFrom(entries, basename(resolve(path)), chosen);
  if (download.students.length === 0)
    throw new Failure(`${path} holds no student's work${chosen ? ` under the names of ${chosen.name}` : ""}`);
  return download;
}

/** `name` is that of the folder or zip. */
export async function downloadFrom(
  entries: readonly Entry[],
  name: string,
  chosen?: CourseSystem,
): Promise<Download> {
  if (chosen) return readAs(chosen, entries, name);
  const readings = await Promise.all(SYSTEMS.map((system) => readAs(system, entries, name, true)));
  const plain = readings.find(({ system }) => system === PLAIN)!;
  const explainsMost = ({ students, unused }: Download): boolean =>
    new Set(unused.flatMap(({ path, mayBeWork }) => (mayBeWork ? path : []))).size <= filesIn(students);
  // Names of a system's own pattern do not come by chance. Other names count only if most are alike.
  const fitting = readings.filter(
    (reading) =>
      reading !== plain && reading.students.length > 0 && (reading.system.pattern || explainsMost(reading)),
  );
  const [only, another] = fitting;
  if (!only) return plain;
  if (!another && explainsMost(only) && (!only.doubt || plain.students.length === only.students.length))
    return { ...only, doubt: undefined };
  throw new Failure(
    `${name} can be read in more than one way; say which is right with --from`,
    indented((another ? fitting : [only, plain]).map(describe).join("\n")),
  );
}

function filesIn(students: readonly Student[]): number {
  return students.reduce((sum, { entries }) => sum + Math.max(1, entries.length), 0);
}

function describe({ system, students, unused, doubt }: Download): string {
  const names = students.slice(0, MOST_NAMES_SHOWN).map(labelOf).join(", ");
  const left = unused.filter(({ mayBeWork }) => mayBeWork).length;
  return [
    `--from ${system.id}: ${students.length} student${students.length === 1 ? "" : "s"}: ${names}`,
    students.length > MOST_NAMES_SHOWN ? " and more" : "",
    left > 0 ? `; ${left} file${left === 1 ? "" : "s"} would be nobody's` : "",
    doubt && system !== PLAIN ? `; but ${doubt}` : "",
  ].join("");
}

function isNamedBySystem(name: string): boolean {
  return SYSTEMS.some(({ pattern }) => pattern?.test(name));
}

async function readAs(
  system: CourseSystem,
  entries: readonly Entry[],
  name: string,
  isGuess = false,
): Promise<Download> {
  const wrappers = system.pattern ? [] : wrappersOf(entries);
  const originals = new Map<Entry, Entry>();
  for (const entry of entries) {
    const path = entry.path.slice(wrappers.length);
    const isInside = path.length > 0 && wrappers.every((wrapper, depth) => entry.path[depth] === wrapper);
    const isTaken = isGuess && !system.pattern && system !== PLAIN && entry.path.some(isNamedBySystem);
    if (isInside && !isTaken) originals.set({ ...entry, path }, entry);
  }
  const { claims, doubt, isImpossible } = await system.read([...originals.keys()], wrappers.at(-1) ?? name);
  const kept =
    isGuess && isImpossible ? [] : claims.map((claim) => ({ ...claim, entry: originals.get(claim.entry)! }));
  const { students, setAside } = studentsFrom(kept);
  const claimed = new Set(kept.map(({ entry }) => entry));
  const unused = leavesOf(entries).flatMap((entry): UnusedFile[] => {
    const why = claimed.has(entry) ? { reason: setAside.get(entry) } : whyUnclaimed(entry, system);
    return why.reason ? [{ ...why, path: entry.path.join("/"), reason: why.reason }] : [];
  });
  return { system, students, unused, doubt };
}

function whyUnclaimed(entry: Entry, system: CourseSystem): Omit<UnusedFile, "path"> {
  if (entry.path.some(isLitter)) return { reason: "hidden, or left by a system or an editor" };
  if (isPaper(entry)) return { reason: "a README, an index, a spreadsheet or a test" };
  if (entry.isFolder && !entry.fault) return { reason: "an empty folder" };
  return { reason: `not named as ${system.name} names a student's work`, mayBeWork: true };
}

/** The files, and the folders with nothing listed in them. */
function leavesOf(entries: readonly Entry[]): Entry[] {
  const parents = new Set(entries.flatMap(({ path }) => path.map((_, end) => path.slice(0, end).join("/"))));
  return entries.filter(({ path, isFolder }) => !isFolder || !parents.has(path.join("/")));
}

/** The folders around the whole class. A folder that stands alone is one, unless it looks like one student's. */
function wrappersOf(entries: readonly Entry[]): string[] {
  const namesAt = (depth: number, among: readonly Entry[]): string[] => [
    ...new Set(among.flatMap(({ path }) => path[depth] ?? [])),
  ];
  const wrappers: string[] = [];
  for (let work = entries, depth = 0; ; depth++) {
    const isWork = (entry: Entry, at: number): boolean =>
      entry.path.length > at &&
      !isLitter(entry.path[at]!) &&
      !(entry.path.length === at + 1 && isPaper(entry));
    work = work.filter((entry) => isWork(entry, depth));
    const [only, another] = namesAt(depth, work);
    const inside = work.filter((entry) => isWork(entry, depth + 1));
    const names = namesAt(depth + 1, inside);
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

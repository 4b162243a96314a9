/* Tells from the paths alone whose each file is. Whatever follows no system's convention is a plain student's. */
import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { attempt, Failure, note } from "../failure.ts";
import { languageOf } from "../languages/index.ts";
import { type Entry, listFolder } from "./listing.ts";
import { listZip } from "./zip.ts";

export interface Student {
  name: string;
  /** The course system's. */
  id?: string;
  isLate?: boolean;
  /** The name under which that system takes a file back, without its ending. */
  feedbackName: string;
  /** With paths from the student's own folder. */
  entries: Handed[];
}

export interface Handed extends Entry {
  /** The name that the student gave it, if the system changed that. */
  ownName?: string;
}

const CLASS_LIMITS = { files: 100_000, mebibytes: 2048 };

const MOODLE = /^(.*?)_(\d+)_assignsubmission_[a-z]+(?:_(.*))?$/s;
const CANVAS = /^(\D.*?)(?:_late)?_(\d+)_(?:(\d+)_(.+)|((?:text|link)\.html))$/is;
const CLASS_PAPERS = /^(readme|licen[cs]e)(\.\w+)?$|^index\.html$|\.(csv|xlsx?|ods|in|ans)$/i;
const PROJECT_PART = /^(src|(main|solution|tote|program|index)\.\w+|CMakeLists\.txt|Makefile)$/i;

/** `skipped` are paths that may lie in the class's folder, and belong to no student. */
export async function readClass(path: string, skipped: readonly string[]): Promise<Student[]> {
  const isFolder = attempt(`read ${path}`, () => statSync(path)).isDirectory();
  if (!isFolder && languageOf(path))
    throw new Failure(`${path} is one program; give a zip or a folder, or run: tote judge ${path}`);
  const entries = isFolder ? listFolder(path, skipped) : await listZip(path, path, CLASS_LIMITS);
  const [moodle, others] = takeMoodle(entries);
  const [rest, wrapper] = moodle.length > 0 ? [others, ""] : unwrapped(others, basename(resolve(path)));
  const [canvas, plain] = takeCanvas(rest);
  const students = [...moodle, ...canvas, ...plainStudents(plain, wrapper)];
  if (students.length === 0) throw new Failure(`${path} holds no student's work`);
  const { compare } = new Intl.Collator("en", { numeric: true });
  return students.sort((a, b) => compare(a.name, b.name) || compare(a.id ?? "", b.id ?? ""));
}

function add(
  students: Map<string, Student>,
  key: string,
  who: Omit<Student, "entries">,
  entry: Handed,
): void {
  if (!students.has(key)) students.set(key, { ...who, entries: [] });
  // The student's own folder matters only if it cannot be read.
  if (entry.path.length > 0 || entry.fault) students.get(key)!.entries.push(entry);
}

function takeMoodle(entries: readonly Entry[]): [Student[], Entry[]] {
  const students = new Map<string, Student>();
  const wrappers = new Set<string>();
  const others = entries.filter((entry) => {
    const depth = entry.path.findIndex((part) => MOODLE.test(part));
    if (depth < 0) return true;
    const [, name = "", id = "", file] = MOODLE.exec(entry.path[depth]!)!;
    for (let length = 1; length <= depth; length++) wrappers.add(entry.path.slice(0, length).join("/"));
    const feedbackName = `${name.replaceAll("_", " ")}_${id}_assignsubmission_file_feedback`;
    const path = [...(file ? [file] : []), ...entry.path.slice(depth + 1)];
    add(students, id, { name, id, feedbackName }, { ...entry, path });
    return false;
  });
  const outside = others.map((entry) => {
    const depth = entry.path.findLastIndex((_, index) =>
      wrappers.has(entry.path.slice(0, index + 1).join("/")),
    );
    return { ...entry, path: entry.path.slice(depth + 1) };
  });
  return [[...students.values()], outside.filter(({ path }) => path.length > 0)];
}

function isPaper({ path, isFolder }: Entry): boolean {
  return path.length === 1 && !isFolder && CLASS_PAPERS.test(path[0]!);
}

/** Goes into a folder that stands alone, unless it looks like one student's. Also gives the last one's name. */
function unwrapped(entries: Entry[], wrapper: string): [Entry[], string] {
  const work = entries.filter((entry) => !isPaper(entry));
  const [only, another] = new Set(work.map(({ path }) => path[0]!));
  const inside = work.flatMap((entry) =>
    entry.path.length > 1 ? [{ ...entry, path: entry.path.slice(1) }] : [],
  );
  const names = [...new Set(inside.filter((entry) => !isPaper(entry)).map(({ path }) => path[0]!))];
  const isOneFile =
    names.length === 1 && inside.every(({ path }) => path.length === 1) && !CANVAS.test(names[0]!);
  if (
    another !== undefined ||
    names.length === 0 ||
    isOneFile ||
    names.some((name) => PROJECT_PART.test(name))
  )
    return [entries, wrapper];
  return unwrapped(inside, only!);
}

function takeCanvas(entries: Entry[]): [Student[], Entry[]] {
  const files = entries.flatMap((entry) => {
    const [, name, id = "", fileId = "0", file, typed] = CANVAS.exec(entry.path[0]!) ?? [];
    return name === undefined ? [] : [{ entry, name, id, fileId: Number(fileId), file: file ?? typed! }];
  });
  // Names with a date in them look much the same, but give one "id" to many.
  const count = (key: (file: (typeof files)[number]) => string): number => new Set(files.map(key)).size;
  if (count(({ id }) => id) !== count(({ name, id }) => `${name}/${id}`)) return [[], entries];
  const students = new Map<string, Student>();
  const newest = new Map<string, number>();
  for (const { entry, name, id, fileId, file } of files.toSorted((a, b) => b.fileId - a.fileId)) {
    // A name that is handed in again gains -1, -2 and so on, and a higher file id.
    const ownName = file.replace(/( \(\d\))?(-\d{1,2})?(?=(\.[\w+]+)+$)/, "");
    const key = `${id}/${ownName}`;
    if (!newest.has(key)) newest.set(key, fileId);
    if (newest.get(key) !== fileId) continue;
    const path = [file, ...entry.path.slice(1)];
    const feedbackName = `${name}_${id}_${fileId > 0 ? `${fileId}_` : ""}feedback`;
    add(
      students,
      id,
      { name, id, feedbackName, isLate: /^_late_/i.test(entry.path[0]!.slice(name.length)) },
      { ...entry, path, ownName: path.length > 1 ? undefined : ownName },
    );
  }
  return [[...students.values()], entries.filter(({ path }) => !CANVAS.test(path[0]!))];
}

function plainStudents(entries: readonly Entry[], wrapper: string): Student[] {
  // GitHub Classroom clones <slug>-<user> into <slug>-submissions.
  const slug = /^(.+-)submissions(\.zip)?$/.exec(wrapper)?.[1] ?? "";
  const papers = entries.filter(isPaper).map(({ path }) => path[0]);
  if (papers.length > 0) note(`not taken as students' work: ${papers.slice(0, 10).join(", ")}`);
  const students = new Map<string, Student>();
  for (const entry of entries.filter((each) => !isPaper(each))) {
    const [top = "", ...below] = entry.path;
    const isFile = below.length === 0 && !entry.isFolder;
    // A browser saves a second "a.c" as "a (1).c", and that is no second student.
    const stem = isFile ? withoutTxt(top).replace(/(?<=.)( \(\d\))?(\.tar)?\.[\w+]+$/, "") : top;
    const name = stem.startsWith(slug) && stem !== slug ? stem.slice(slug.length) : stem;
    add(students, name, { name, feedbackName: name }, { ...entry, path: isFile ? entry.path : below });
  }
  return [...students.values()];
}

/** "main.cpp.txt" is "main.cpp": Notepad adds the ending, and some systems take no other. */
export function withoutTxt(name: string): string {
  const shorter = name.replace(/\.txt$/i, "");
  return languageOf(shorter) || /\.h(pp)?$/i.test(shorter) ? shorter : name;
}

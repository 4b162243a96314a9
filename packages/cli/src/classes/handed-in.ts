/* From all that a student handed in to the source files among it. */
import { extname } from "node:path";
import { Failure } from "../failure.ts";
import { LANGUAGES, languageOf } from "../languages/index.ts";
import type { Language } from "../languages/language.ts";
import { decodeSource, LONGEST_SOURCE } from "../languages/source.ts";
import { type Handed, withoutTxt } from "./students.ts";
import { listZip } from "./zip.ts";

export interface File {
  /** As it was handed in, such as "work.zip/main.cpp.txt". */
  shown: string;
  /** As it is built. */
  path: string[];
  text: string;
  /** The zip that it came from, or "". */
  archive: string;
}

export type Opened = Handed & { archive: string };

const ZIP_LIMITS = { files: 20_000, mebibytes: 256 };
const MOST_ZIPS = 10;
const MOST_SOURCES = 200;
const MOST_SOURCE_BYTES = 2 * LONGEST_SOURCE;

const ENDINGS = new Set(
  LANGUAGES.flatMap(({ extensions, companions = [] }) => [...extensions, ...companions]),
);

const OUTPUT_FOLDER = /^(build|out|bin|obj|target|dist|debug|release|x64|env|vendor|__history|backup)$/i;
const TEST_FOLDER = /^(tests?|__tests__|spec)$/i;
const TEST_FILE =
  /^test[s_.-]|[_.-](tests?|spec)\.\w+$|^(conftest|setup)\.py$|\.(config\.\w+|d\.ts)$|^tempCodeRunnerFile\./i;
const TEST_CLASS = /[a-z]Tests?\.\w+$|^Test[A-Z]/;

/** The student's files, with each zip replaced by what it holds. */
export async function opened(entries: readonly Handed[]): Promise<Opened[]> {
  const waiting = entries.map((entry): Opened => ({ ...entry, archive: "" }));
  const files: Opened[] = [];
  let zips = 0;
  for (const entry of waiting) {
    const archive = entry.path.join("/");
    if (entry.isFolder || entry.fault || !/\.zip$/i.test(archive)) {
      if (!entry.isFolder || entry.fault) files.push(entry);
      continue;
    }
    try {
      if (++zips > MOST_ZIPS) throw new Failure(`is past the limit of ${MOST_ZIPS} zips`);
      if (entry.size > ZIP_LIMITS.mebibytes * 2 ** 20)
        throw new Failure(`is past the limit of ${ZIP_LIMITS.mebibytes} MiB`);
      for (const inner of await listZip(await entry.read(), archive, ZIP_LIMITS))
        waiting.push({ ...inner, path: [...entry.path, ...inner.path], archive });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      files.push({ ...entry, fault: error.message.replace(`${archive} `, "") });
    }
  }
  // A Python environment can have any name.
  const environments = files.flatMap(({ path }) =>
    path.length > 1 && path.at(-1) === "pyvenv.cfg" ? [`${path.slice(0, -1).join("/")}/`] : [],
  );
  return files
    .filter(({ path }) => !environments.some((folder) => path.join("/").startsWith(folder)))
    .sort((a, b) => a.path.length - b.path.length || (a.path.join("/") < b.path.join("/") ? -1 : 1));
}

function ownPath({ path, ownName }: Handed): string[] {
  return [...path.slice(0, -1), withoutTxt(ownName ?? path.at(-1) ?? "")];
}

export function languageIn({ path }: File): Language | undefined {
  return languageOf(path.at(-1)!);
}

export function isSource(entry: Handed): boolean {
  return ENDINGS.has(extname(ownPath(entry).at(-1)!).toLowerCase());
}

/** Build output and tests, unless the student has nothing else. */
export function isSideWork(entry: Handed): boolean {
  const path = ownPath(entry);
  const name = path.pop()!;
  return (
    TEST_FILE.test(name) ||
    TEST_CLASS.test(name) ||
    path.some((part) => OUTPUT_FOLDER.test(part) || TEST_FOLDER.test(part))
  );
}

/** @throws {Failure} if they are too many or too large, or one cannot be read. */
export async function readFiles(entries: readonly Opened[]): Promise<File[]> {
  if (entries.length > MOST_SOURCES)
    throw new Failure(`${entries.length} source files, and the limit is ${MOST_SOURCES}`);
  if (entries.reduce((sum, { size }) => sum + size, 0) > MOST_SOURCE_BYTES)
    throw new Failure(`the sources are larger than the limit of ${MOST_SOURCE_BYTES >> 20} MiB`);
  const files: File[] = [];
  for (const entry of entries) {
    const text = decodeSource(await entry.read());
    files.push({ shown: entry.path.join("/"), path: ownPath(entry), text, archive: entry.archive });
  }
  return files;
}

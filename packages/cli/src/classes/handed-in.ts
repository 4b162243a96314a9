/* From all that a student handed in to the source files among it. */
import { extname, parse } from "node:path";
import { Failure } from "../failure.ts";
import { LANGUAGES, languageOf } from "../languages/index.ts";
import type { Language } from "../languages/language.ts";
import { decodeSource, MAX_SOURCE_BYTES } from "../languages/source.ts";
import { isLitter, withoutTxt } from "./listing.ts";
import type { SubmittedFile } from "./students.ts";
import { listZip } from "./zip.ts";

export interface File {
  /** As it was handed in, such as "work.zip/main.cpp.txt". */
  shown: string;
  /** As it is built. */
  path: string[];
  text: string;
  bundle?: string;
}

const ZIP_LIMITS = { files: 20_000, mebibytes: 256 };
const MOST_ZIPS = 10;
const MOST_SOURCES = 200;
const MOST_SOURCE_BYTES = 2 * MAX_SOURCE_BYTES;

const ENDINGS = new Set(
  LANGUAGES.flatMap(({ extensions, companionExtensions = [] }) => [...extensions, ...companionExtensions]),
);

const OUTPUT_FOLDER =
  /^(build|out|bin|obj|target|dist|debug|release|x64|env|vendor|__history|backup|Feedback Attachment\(s\))$/i;
const TEST_FOLDER = /^(tests?|__tests__|spec)$/i;
const TEST_FILE =
  /^test[s_.-]|[_.-](tests?|spec)\.\w+$|^(conftest|setup)\.py$|\.(config\.\w+|d\.ts)$|^tempCodeRunnerFile\./i;
const TEST_CLASS = /[a-z]Tests?\.\w+$|^Test[A-Z]/;

/** The student's files, with each zip replaced by what it holds. */
export async function opened(entries: readonly SubmittedFile[]): Promise<SubmittedFile[]> {
  const waiting = [...entries];
  const files: SubmittedFile[] = [];
  let zips = 0;
  for (const entry of waiting) {
    const archive = entry.path.join("/");
    if (entry.path.some(isLitter)) continue;
    if (entry.isFolder || entry.fault || !/\.zip$/i.test(archive)) {
      if (!entry.isFolder || entry.fault) files.push(entry);
      continue;
    }
    try {
      if (++zips > MOST_ZIPS) throw new Failure(`is past the limit of ${MOST_ZIPS} zips`);
      if (entry.size > ZIP_LIMITS.mebibytes * 2 ** 20)
        throw new Failure(`is past the limit of ${ZIP_LIMITS.mebibytes} MiB`);
      for (const inner of await listZip(await entry.read(), archive, ZIP_LIMITS))
        waiting.push({ ...inner, path: [...entry.path, ...inner.path], bundle: archive });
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

function ownPath({ path }: SubmittedFile): string[] {
  return [...path.slice(0, -1), withoutTxt(path.at(-1) ?? "")];
}

export function languageIn({ path }: File): Language | undefined {
  return languageOf(path.at(-1)!);
}

export function isSource(entry: SubmittedFile): boolean {
  return ENDINGS.has(extname(ownPath(entry).at(-1)!).toLowerCase());
}

/** Build output and tests, unless the student has nothing else. */
export function isSideWork(entry: SubmittedFile): boolean {
  const path = ownPath(entry);
  const name = path.pop()!;
  return (
    TEST_FILE.test(name) ||
    TEST_CLASS.test(name) ||
    path.some((part) => OUTPUT_FOLDER.test(part) || TEST_FOLDER.test(part))
  );
}

/** @throws {Failure} if they are too many or too large, or one cannot be read. */
export async function readFiles(entries: readonly SubmittedFile[]): Promise<File[]> {
  if (entries.length > MOST_SOURCES)
    throw new Failure(`${entries.length} source files, and the limit is ${MOST_SOURCES}`);
  if (entries.reduce((sum, { size }) => sum + size, 0) > MOST_SOURCE_BYTES)
    throw new Failure(`the sources are larger than the limit of ${MOST_SOURCE_BYTES >> 20} MiB`);
  const texts: string[] = [];
  for (const entry of entries) texts.push(decodeSource(await entry.read()));
  return entries.map((entry, index) => ({
    shown: entry.path.join("/"),
    path: ownPath({ ...entry, path: [...entry.path.slice(0, -1), nameToBuild(entry, entries, texts)] }),
    text: texts[index]!,
    bundle: entry.bundle,
  }));
}

/** "util-2.h" may be the student's name for it, or a course system's for "util.h". It is theirs if anything shows so. */
function nameToBuild(
  entry: SubmittedFile,
  entries: readonly SubmittedFile[],
  texts: readonly string[],
): string {
  const given = entry.path.at(-1)!;
  const { ownName = given } = entry;
  const isTheirs =
    entries.some((other) => other !== entry && other.ownName === ownName) ||
    texts.some((text) => text.includes(parse(withoutTxt(given)).name));
  return isTheirs ? given : ownName;
}

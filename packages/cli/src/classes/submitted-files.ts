/* Opens a student's zips, and finds and reads the source files among what the student submitted. */
import { extname, parse } from "node:path";
import { Failure } from "../failure.ts";
import { LANGUAGES, languageOf } from "../languages/index.ts";
import type { Language } from "../languages/language.ts";
import { decodeSource, MAX_SOURCE_BYTES } from "../languages/source.ts";
import { isJunk, withoutTxt } from "./listing.ts";
import type { SubmittedFile } from "./students.ts";
import { listZip } from "./zip.ts";

export interface StudentSource {
  /** The path as it was submitted, such as "work.zip/main.cpp.txt". */
  submittedPath: string;
  /** The path to use in the build, such as ["work.zip", "main.cpp"]. */
  path: string[];
  text: string;
  /** The zip or the upload that holds the file. Only files with the same container are built together. */
  container?: string;
}

const ZIP_LIMITS = { files: 20_000, mebibytes: 256 };
const MAX_ZIPS = 10;
const MAX_SOURCES = 200;
const MAX_TOTAL_BYTES = 2 * MAX_SOURCE_BYTES;

const SOURCE_EXTENSIONS = new Set(
  LANGUAGES.flatMap(({ extensions, companionExtensions = [] }) => [...extensions, ...companionExtensions]),
);

const BUILD_OUTPUT_FOLDER =
  /^(build|out|bin|obj|target|dist|debug|release|x64|env|vendor|__history|backup|Feedback Attachment\(s\))$/i;
const TEST_FOLDER = /^(tests?|__tests__|spec)$/i;
const TEST_FILE =
  /^test[s_.-]|[_.-](tests?|spec)\.\w+$|^(conftest|setup)\.py$|\.(config\.\w+|d\.ts)$|^tempCodeRunnerFile\./i;
const TEST_CLASS = /[a-z]Tests?\.\w+$|^Test[A-Z]/;

/**
 * Returns the student's files, with each zip replaced by its contents. It leaves out junk (hidden files,
 * editor backups and so on) and Python virtual environments.
 */
export async function expandZips(entries: readonly SubmittedFile[]): Promise<SubmittedFile[]> {
  const queue = [...entries];
  const files: SubmittedFile[] = [];
  let zipCount = 0;
  for (const entry of queue) {
    const zipPath = entry.path.join("/");
    if (entry.path.some(isJunk)) continue;
    if (entry.isFolder || entry.readError || !/\.zip$/i.test(zipPath)) {
      if (!entry.isFolder || entry.readError) files.push(entry);
      continue;
    }
    try {
      if (++zipCount > MAX_ZIPS) throw new Failure(`is past the limit of ${MAX_ZIPS} zips`);
      if (entry.size > ZIP_LIMITS.mebibytes * 2 ** 20)
        throw new Failure(`is past the limit of ${ZIP_LIMITS.mebibytes} MiB`);
      for (const innerEntry of await listZip(await entry.read(), zipPath, ZIP_LIMITS))
        queue.push({ ...innerEntry, path: [...entry.path, ...innerEntry.path], container: zipPath });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      files.push({ ...entry, readError: error.message.replace(`${zipPath} `, "") });
    }
  }
  // A Python virtual environment can have any name, so it is recognised by its pyvenv.cfg.
  const environmentFolders = files.flatMap(({ path }) =>
    path.length > 1 && path.at(-1) === "pyvenv.cfg" ? [`${path.slice(0, -1).join("/")}/`] : [],
  );
  return files
    .filter(({ path }) => !environmentFolders.some((folder) => path.join("/").startsWith(folder)))
    .sort((a, b) => a.path.length - b.path.length || (a.path.join("/") < b.path.join("/") ? -1 : 1));
}

function pathWithoutTxt({ path }: SubmittedFile): string[] {
  return [...path.slice(0, -1), withoutTxt(path.at(-1) ?? "")];
}

export function languageIn({ path }: StudentSource): Language | undefined {
  return languageOf(path.at(-1)!);
}

export function isSource(entry: SubmittedFile): boolean {
  return SOURCE_EXTENSIONS.has(extname(pathWithoutTxt(entry).at(-1)!).toLowerCase());
}

/** Whether the path looks like a test or build output. Other files are preferred as the program. */
export function isTestOrBuildOutput(entry: SubmittedFile): boolean {
  const path = pathWithoutTxt(entry);
  const name = path.pop()!;
  return (
    TEST_FILE.test(name) ||
    TEST_CLASS.test(name) ||
    path.some((part) => BUILD_OUTPUT_FOLDER.test(part) || TEST_FOLDER.test(part))
  );
}

/** @throws {Failure} if the files are too many or too large, or if one cannot be read. */
export async function readSources(entries: readonly SubmittedFile[]): Promise<StudentSource[]> {
  if (entries.length > MAX_SOURCES)
    throw new Failure(`${entries.length} source files, and the limit is ${MAX_SOURCES}`);
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_TOTAL_BYTES)
    throw new Failure(`the sources are larger than the limit of ${MAX_TOTAL_BYTES >> 20} MiB`);
  const texts: string[] = [];
  for (const entry of entries) texts.push(decodeSource(await entry.read()));
  return entries.map((entry, index) => ({
    submittedPath: entry.path.join("/"),
    path: pathWithoutTxt({
      ...entry,
      path: [...entry.path.slice(0, -1), nameToBuild(entry, entries, texts)],
    }),
    text: texts[index]!,
    container: entry.container,
  }));
}

/**
 * Chooses between a file's submitted name, such as "util-2.h", and its probable original name, "util.h". A
 * course system may have added the "-2", or the student may have. So the submitted name is kept if a source
 * mentions it, or if two files have the same original name.
 */
function nameToBuild(
  entry: SubmittedFile,
  entries: readonly SubmittedFile[],
  texts: readonly string[],
): string {
  const submittedName = entry.path.at(-1)!;
  const { originalName = submittedName } = entry;
  const keepsSubmittedName =
    entries.some((other) => other !== entry && other.originalName === originalName) ||
    texts.some((text) => text.includes(parse(withoutTxt(submittedName)).name));
  return keepsSubmittedName ? submittedName : originalName;
}

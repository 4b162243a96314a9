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
  /** See `SubmittedFile`. */
  container?: string;
}

const ZIP_LIMITS = { files: 20_000, mebibytes: 256 };
const MAX_ZIPS = 10;
const MAX_SOURCES = 200;
const MAX_TOTAL_BYTES = 2 * MAX_SOURCE_BYTES;

const SOURCE_EXTENSIONS = new Set(
  LANGUAGES.flatMap(({ extensions, companionExtensions = [] }) => [...extensions, ...companionExtensions]),
);

const OUTPUT_FOLDER =
  /^(build|out|bin|obj|target|dist|debug|release|x64|env|vendor|__history|backup|Feedback Attachment\(s\))$/i;
const TEST_FOLDER = /^(tests?|__tests__|spec)$/i;
const TEST_FILE =
  /^test[s_.-]|[_.-](tests?|spec)\.\w+$|^(conftest|setup)\.py$|\.(config\.\w+|d\.ts)$|^tempCodeRunnerFile\./i;
const TEST_CLASS = /[a-z]Tests?\.\w+$|^Test[A-Z]/;

/** The student's files, with each zip replaced by its contents. Junk and Python environments are left out. */
export async function expandZips(entries: readonly SubmittedFile[]): Promise<SubmittedFile[]> {
  const queue = [...entries];
  const files: SubmittedFile[] = [];
  let zips = 0;
  for (const entry of queue) {
    const archive = entry.path.join("/");
    if (entry.path.some(isJunk)) continue;
    if (entry.isFolder || entry.readError || !/\.zip$/i.test(archive)) {
      if (!entry.isFolder || entry.readError) files.push(entry);
      continue;
    }
    try {
      if (++zips > MAX_ZIPS) throw new Failure(`is past the limit of ${MAX_ZIPS} zips`);
      if (entry.size > ZIP_LIMITS.mebibytes * 2 ** 20)
        throw new Failure(`is past the limit of ${ZIP_LIMITS.mebibytes} MiB`);
      for (const inner of await listZip(await entry.read(), archive, ZIP_LIMITS))
        queue.push({ ...inner, path: [...entry.path, ...inner.path], container: archive });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      files.push({ ...entry, readError: error.message.replace(`${archive} `, "") });
    }
  }
  // A Python virtual environment can have any name, so it is recognised by its pyvenv.cfg.
  const environments = files.flatMap(({ path }) =>
    path.length > 1 && path.at(-1) === "pyvenv.cfg" ? [`${path.slice(0, -1).join("/")}/`] : [],
  );
  return files
    .filter(({ path }) => !environments.some((folder) => path.join("/").startsWith(folder)))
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

/** Such a file is judged only if the student has no better program. */
export function isTestOrBuildOutput(entry: SubmittedFile): boolean {
  const path = pathWithoutTxt(entry);
  const name = path.pop()!;
  return (
    TEST_FILE.test(name) ||
    TEST_CLASS.test(name) ||
    path.some((part) => OUTPUT_FOLDER.test(part) || TEST_FOLDER.test(part))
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
 * A course system may have renamed "util.h" to "util-2.h", or the student may have chosen that name. The
 * submitted name is kept if a source mentions it, or if two files would otherwise have the same name.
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

import {
  accessSync,
  type BigIntStats,
  chmodSync,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { attempt, Failure } from "../failure.ts";
import { STANDARD_INPUT, STANDARD_OUTPUT, sleep, writeText } from "./descriptors.ts";
import { errorCode } from "./error-code.ts";

const MAX_PAUSE_MS = 400;

/** Writes to standard output. Returns exit code 0, so that a command can end with `return print(text)`. */
export function print(text: string): 0 {
  attempt("write to standard output", () => writeText(STANDARD_OUTPUT, text));
  return 0;
}

/** Writes a file atomically. "-" stands for standard output. */
export function writeOutput(path: string, content: string): void {
  if (path === "-" || path === "/dev/stdout") print(content);
  else writeAtomically(path, content);
}

/** Writes a temporary file and then renames it, so that `path` never holds half of the content. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  attempt(`write ${path}`, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, so write to it directly. For a folder, this gives the right
    // error.
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    if (existing) accessSync(path, constants.W_OK);
    const target = followLinks(path);
    const temporary = join(
      dirname(target),
      `.tote-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
    );
    try {
      writeFileSync(temporary, content, { flag: "wx" });
      if (existing) chmodSync(temporary, existing.mode);
      renameWithRetries(temporary, target);
    } catch (error) {
      rmSync(temporary, { force: true });
      // An online judge may provide an empty, writable output file in a read-only folder. Write to that file
      // directly.
      if (existing?.size !== 0 || !["EACCES", "EROFS", "EBUSY"].includes(errorCode(error) ?? "")) throw error;
      writeFileSync(path, content);
    }
  });
}

/** Retries on Windows, where a virus scanner or an indexer can hold a new file open for a moment. */
export function renameWithRetries(temporary: string, target: string): void {
  for (let pause = 10; ; pause *= 2) {
    try {
      renameSync(temporary, target);
      return;
    } catch (error) {
      const isBusy = process.platform === "win32" && ["EPERM", "EBUSY"].includes(errorCode(error)!);
      if (!isBusy || pause > MAX_PAUSE_MS) throw error;
      sleep(pause);
    }
  }
}

/** Unlike realpath, this also follows a link whose target does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** Throws if the output is the same file as one of the inputs, even under another name. */
export function protectInputs(output: string, inputs: readonly string[]): void {
  if (output === "-") return;
  const target = attempt(`write ${output}`, () => statSync(output, { throwIfNoEntry: false, bigint: true }));
  if (!target?.isFile()) return;
  for (const input of inputs) {
    const source =
      input === "-" ? statusOfStandardInput() : statSync(input, { bigint: true, throwIfNoEntry: false });
    if (source?.dev === target.dev && source.ino === target.ino) {
      throw new Failure(`cannot write ${output}: it is also an input, which would be lost`);
    }
  }
}

function statusOfStandardInput(): BigIntStats | undefined {
  try {
    return fstatSync(STANDARD_INPUT, { bigint: true });
  } catch {
    // fstat can fail on Windows. That is harmless: standard input is read completely before anything is
    // written.
    return undefined;
  }
}

/** Throws if this file cannot be written. Call it before long work, so that the work is not wasted. */
export function checkWritable(path: string): void {
  attempt(`write ${path}`, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Failure(`cannot write ${path}: it is a folder`);
    accessSync(existing ? path : dirname(path), constants.W_OK);
  });
}

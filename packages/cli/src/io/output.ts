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
import { Failure, tryTo } from "../failure.ts";
import { STANDARD_INPUT, STANDARD_OUTPUT, sleep, writeText } from "./descriptors.ts";
import { errorCode } from "./error-code.ts";

const MAX_PAUSE_MS = 400;

/** Returns exit code 0, so that a command can end with `return print(text)`. */
export function print(text: string): 0 {
  tryTo("write to standard output", () => writeText(STANDARD_OUTPUT, text));
  return 0;
}

/** Writes a file atomically. "-" stands for standard output. */
export function writeOutput(path: string, content: string): void {
  if (path === "-" || path === "/dev/stdout") print(content);
  else writeAtomically(path, content);
}

/** Writes a temporary file and then renames it, so that `path` never holds half of the content. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  tryTo(`write ${path}`, () => {
    const existingFile = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, so write to it directly. If `path` is a folder, the same call
    // throws "it is a folder".
    if (existingFile && !existingFile.isFile()) return writeFileSync(path, content);
    if (existingFile) accessSync(path, constants.W_OK);
    const target = followLinks(path);
    const temporaryPath = join(
      dirname(target),
      `.tote-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
    );
    try {
      writeFileSync(temporaryPath, content, { flag: "wx" });
      if (existingFile) chmodSync(temporaryPath, existingFile.mode);
      renameWithRetries(temporaryPath, target);
    } catch (error) {
      rmSync(temporaryPath, { force: true });
      // An online judge may provide an empty, writable file in a read-only folder. Write to it directly.
      if (existingFile?.size !== 0 || !["EACCES", "EROFS", "EBUSY"].includes(errorCode(error) ?? ""))
        throw error;
      writeFileSync(path, content);
    }
  });
}

/** Renames a file. On Windows it retries, because a virus scanner can hold a new file open for a moment. */
export function renameWithRetries(temporaryPath: string, target: string): void {
  for (let pauseMs = 10; ; pauseMs *= 2) {
    try {
      renameSync(temporaryPath, target);
      return;
    } catch (error) {
      const isBusy = process.platform === "win32" && ["EPERM", "EBUSY"].includes(errorCode(error)!);
      if (!isBusy || pauseMs > MAX_PAUSE_MS) throw error;
      sleep(pauseMs);
    }
  }
}

/** Follows symbolic links to the final path. Unlike realpath, it works if that path does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** Throws if the output is the same file as one of the inputs, even under another name. */
export function checkIsNotInput(output: string, inputs: readonly string[]): void {
  if (output === "-") return;
  const target = tryTo(`write ${output}`, () => statSync(output, { throwIfNoEntry: false, bigint: true }));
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
    // fstat can fail on Windows. That is harmless: all of standard input is read before any write.
    return undefined;
  }
}

/** Throws if this file cannot be written. Call it before long work, so that the work is not wasted. */
export function checkWritable(path: string): void {
  tryTo(`write ${path}`, () => {
    const existingFile = statSync(path, { throwIfNoEntry: false });
    if (existingFile?.isDirectory()) throw new Failure(`cannot write ${path}: it is a folder`);
    accessSync(existingFile ? path : dirname(path), constants.W_OK);
  });
}

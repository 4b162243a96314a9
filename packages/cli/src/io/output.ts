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

const LONGEST_PAUSE_MS = 400;

/** Writes to standard output, and returns the exit code of success. */
export function print(text: string): 0 {
  attempt("write to standard output", () => writeText(STANDARD_OUTPUT, text));
  return 0;
}

/** Writes a file whole or not at all. "-" stands for standard output. */
export function writeOutput(path: string, content: string): void {
  if (path === "-" || path === "/dev/stdout") print(content);
  else writeAtomically(path, content);
}

export function writeAtomically(path: string, content: string | Uint8Array): void {
  attempt(`write ${path}`, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, and a folder must give its own error.
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    if (existing) accessSync(path, constants.W_OK);
    const target = followLinks(path);
    const draft = join(dirname(target), `.tote-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    try {
      writeFileSync(draft, content, { flag: "wx" });
      if (existing) chmodSync(draft, existing.mode);
      replace(draft, target);
    } catch (error) {
      rmSync(draft, { force: true });
      // A judge may grant the output file but not the folder that holds it.
      if (existing?.size !== 0 || !["EACCES", "EROFS", "EBUSY"].includes(errorCode(error) ?? "")) throw error;
      writeFileSync(path, content);
    }
  });
}

/** On Windows a virus scanner or an indexer holds a new file open for a moment. */
export function replace(draft: string, target: string): void {
  for (let pause = 10; ; pause *= 2) {
    try {
      renameSync(draft, target);
      return;
    } catch (error) {
      const isBusy = process.platform === "win32" && ["EPERM", "EBUSY"].includes(errorCode(error)!);
      if (!isBusy || pause > LONGEST_PAUSE_MS) throw error;
      sleep(pause);
    }
  }
}

/** Unlike realpath, this also follows a link whose target does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** Refuses an output that is one of the inputs, under whatever name. */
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
    // Windows may refuse to describe it. It is read whole before anything is written.
    return undefined;
  }
}

/** Fails now if writing this file would fail after long work. */
export function checkWritable(path: string): void {
  attempt(`write ${path}`, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Failure(`cannot write ${path}: it is a folder`);
    accessSync(existing ? path : dirname(path), constants.W_OK);
  });
}

import { fstatSync, writeSync } from "node:fs";
import { errorCode } from "./error-code.ts";

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

/** Writes at once, without Node's streams, which take milliseconds to load. */
export function writeText(descriptor: typeof STANDARD_OUTPUT | typeof STANDARD_ERROR, text: string): void {
  // A Windows console reads raw bytes in its own code page. Only the stream hands it text, and colours.
  if (process.platform === "win32" && isTerminal(descriptor)) {
    (descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
}

/** A pipe that another program left non-blocking says EAGAIN where it should wait. */
export function whenReady<T>(operation: () => T): T {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      sleep(2);
    }
  }
}

/** Loading the terminal code takes milliseconds, so files and pipes are ruled out first. On Windows fstat can refuse them. */
export function isTerminal(descriptor: number): boolean {
  if (process.platform !== "win32" && !fstatSync(descriptor).isCharacterDevice()) return false;
  return (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

/** Blocks the whole process. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

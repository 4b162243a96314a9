import { fstatSync, writeSync } from "node:fs";
import { errorCode } from "./error-code.ts";

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

/** Writes synchronously. It avoids Node's streams, which take milliseconds to load. */
export function writeText(descriptor: typeof STANDARD_OUTPUT | typeof STANDARD_ERROR, text: string): void {
  // A Windows console decodes raw bytes in its own code page. Only Node's stream gives it Unicode text and
  // colours.
  if (process.platform === "win32" && isTerminal(descriptor)) {
    (descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) done += retryUntilReady(() => writeSync(descriptor, bytes, done));
}

/** Retries on EAGAIN, which a pipe gives if another program has left it in non-blocking mode. */
export function retryUntilReady<T>(operation: () => T): T {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      sleep(2);
    }
  }
}

/**
 * Loading node:tty takes milliseconds, so fstat first rules out files and pipes. On Windows fstat can fail on
 * them.
 */
export function isTerminal(descriptor: number): boolean {
  if (process.platform !== "win32" && !fstatSync(descriptor).isCharacterDevice()) return false;
  return (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

/** Blocks the whole process. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

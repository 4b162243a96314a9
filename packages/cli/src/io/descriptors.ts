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
  for (let bytesWritten = 0; bytesWritten < bytes.length; )
    bytesWritten += retryUntilReady(() => writeSync(descriptor, bytes, bytesWritten));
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
 * Whether the descriptor is a terminal. Loading node:tty takes milliseconds, so fstat first checks for a file
 * or a pipe. That check is skipped on Windows, where fstat can fail.
 */
export function isTerminal(descriptor: number): boolean {
  if (process.platform !== "win32" && !fstatSync(descriptor).isCharacterDevice()) return false;
  return (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

/** Waits synchronously, so no other JavaScript runs during the wait. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

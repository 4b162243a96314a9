import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { LIMITS } from "@tote-solver/core";
import { Failure, printNote, tryTo } from "../failure.ts";
import { isTerminal, retryUntilReady, STANDARD_INPUT } from "./descriptors.ts";
import { errorCode } from "./error-code.ts";

const CHUNK_BYTES = 1 << 16;

/** Returns the name to show for an input file. The path "-" means standard input. */
export function nameOfInput(path: string): string {
  return path === "-" ? "standard input" : path;
}

export function readInput(path: string): Uint8Array {
  if (path === "-" && isTerminal(STANDARD_INPUT)) {
    printNote(
      `reading from the terminal; end with ${process.platform === "win32" ? "Ctrl-Z and Enter" : "Ctrl-D"}`,
    );
  }
  const { bytes, size } = readFirstBytes(path, LIMITS.inputBytes);
  if (size <= LIMITS.inputBytes) return bytes;
  const found = size === Infinity ? "more" : `${size} bytes`;
  const expected = `at most ${LIMITS.inputBytes / 2 ** 20} MiB (${LIMITS.inputBytes} bytes)`;
  throw new Failure(`${nameOfInput(path)}: input size: expected ${expected}, found ${found}`);
}

/** Also returns the whole file's `size`, which is Infinity for a stream longer than `maxBytes`. */
export function readFirstBytes(path: string, maxBytes: number): { bytes: Uint8Array; size: number } {
  return tryTo(`read ${nameOfInput(path)}`, () => {
    const descriptor = path === "-" ? STANDARD_INPUT : openSync(path, "r");
    try {
      const chunks: Uint8Array[] = [];
      let size = 0;
      while (size <= maxBytes) {
        const chunk = readChunk(descriptor, Math.min(CHUNK_BYTES, maxBytes + 1));
        if (chunk.length === 0) return { bytes: Buffer.concat(chunks), size };
        chunks.push(chunk);
        size += chunk.length;
      }
      const stats = fstatSync(descriptor);
      return {
        bytes: Buffer.concat(chunks, maxBytes),
        size: stats.size > maxBytes ? stats.size : Infinity,
      };
    } finally {
      if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
    }
  });
}

function readChunk(descriptor: number, length: number): Uint8Array {
  const buffer = new Uint8Array(length);
  try {
    return buffer.slice(
      0,
      retryUntilReady(() => readSync(descriptor, buffer)),
    );
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === "EOF") return new Uint8Array(0);
    throw error;
  }
}

/**
 * Decodes bytes that are known to hold one number. It keeps only visible ASCII characters, which removes
 * spaces, a byte-order mark and the zero bytes of UTF-16.
 */
export function decodeNumberText(bytes: Uint8Array): string {
  return Buffer.from(bytes.filter((byte) => byte > 0x20 && byte < 0x80)).toString();
}

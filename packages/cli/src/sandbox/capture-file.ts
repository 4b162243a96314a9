import { closeSync, fstatSync, ftruncateSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { withUnixLineEnds } from "../io/printable.ts";
import { newTempFolder, tryRemove } from "./scratch.ts";

const BYTES_KEPT_AT_EACH_END = 2000;

/** Collects an output stream. Unlike a pipe, a file never blocks the writer, and its size can be limited. */
export class CaptureFile {
  readonly descriptor: number;
  private readonly folder = newTempFolder("stream");

  constructor() {
    this.descriptor = openSync(join(this.folder, "stream"), "a+");
  }

  get size(): number {
    return fstatSync(this.descriptor).size;
  }

  readBytes(start: number, length: number): Buffer {
    const buffer = Buffer.alloc(Math.max(0, Math.min(length, this.size - start)));
    return buffer.subarray(0, readSync(this.descriptor, buffer, 0, buffer.length, start));
  }

  /**
   * Returns the captured text, without its middle if it is long. Both ends are kept, because a compiler
   * prints the cause of an error first, and a traceback prints it last.
   */
  startAndEnd(): string {
    const { size } = this;
    if (size <= 2 * BYTES_KEPT_AT_EACH_END) return withUnixLineEnds(this.readBytes(0, size));
    const [start, end] = [0, size - BYTES_KEPT_AT_EACH_END].map((from) =>
      withUnixLineEnds(this.readBytes(from, BYTES_KEPT_AT_EACH_END)),
    );
    return `${start}\n...\n${end}`;
  }

  clear(): void {
    if (this.size > 0) ftruncateSync(this.descriptor);
  }

  close(): void {
    closeSync(this.descriptor);
    tryRemove(this.folder);
  }
}

import { closeSync, fstatSync, ftruncateSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { withLineFeeds } from "../io/printable.ts";
import { newFolder, remove } from "./scratch.ts";

const KEPT_STDERR_BYTES = 2000;

/** A file that collects a stream. Unlike a pipe it never blocks, and the system can cap its size. */
export class Capture {
  readonly descriptor: number;
  private readonly folder = newFolder("stream");

  constructor() {
    this.descriptor = openSync(join(this.folder, "stream"), "a+");
  }

  get size(): number {
    return fstatSync(this.descriptor).size;
  }

  bytes(start: number, length: number): Buffer {
    const buffer = Buffer.alloc(Math.max(0, Math.min(length, this.size - start)));
    return buffer.subarray(0, readSync(this.descriptor, buffer, 0, buffer.length, start));
  }

  /** Compilers put the cause first, and tracebacks put it last. */
  startAndEnd(): string {
    const { size } = this;
    if (size <= 2 * KEPT_STDERR_BYTES) return withLineFeeds(this.bytes(0, size));
    const [start, end] = [0, size - KEPT_STDERR_BYTES].map((from) =>
      withLineFeeds(this.bytes(from, KEPT_STDERR_BYTES)),
    );
    return `${start}\n...\n${end}`;
  }

  clear(): void {
    if (this.size > 0) ftruncateSync(this.descriptor);
  }

  close(): void {
    closeSync(this.descriptor);
    remove(this.folder);
  }
}

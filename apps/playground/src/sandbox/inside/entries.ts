/*
 * Records the entries (items of an array or object) that a learner's code reads and writes, as in
 * table[m][d]. entries.py does the same for Python.
 */
import type { EntryRead, EntryWrite, Recording } from "../protocol.ts";
import { toCellValue } from "./values.ts";

const [MAX_READS_PER_WRITE, MAX_WRITES_PER_ENTRY] = [6, 3];

type Container = Record<string, unknown>;

export class EntryRecorder {
  readonly #writes = new WeakMap<Container, Map<string, EntryWrite[]>>();
  #reads: EntryRead[] = [];
  lastRead: Recording["lastRead"];
  /** The calls that have not returned yet. */
  readonly callStack: { name: string; args: unknown[] }[] = [];

  /**
   * Wraps `container` in a proxy that records reads and writes. `depth` is the number of indices that follow:
   * 2 for table[m][d].
   */
  trace(expression: string, line: number, depth: number, container: Container): unknown {
    return new Proxy(
      {},
      {
        get: (_, key: string) => {
          const indexedExpression = `${expression}[${String(key)}]`;
          const isMissing = container?.[key] === undefined && (!container || "length" in Object(container));
          // Records a missing entry now, because the next index, such as [d] in table[m][d], may throw.
          if (isMissing && container)
            this.#recordRead({ expression: indexedExpression, value: null, badIndex: "missing" }, line, []);
          const value = container[key];
          if (depth > 1) return this.trace(indexedExpression, line, depth - 1, value as Container);
          if (isMissing || value instanceof Object) return value;
          const writes = this.#writes.get(container)?.get(key) ?? [];
          const read = {
            expression: indexedExpression,
            value: toCellValue(value),
            previousValue: writes.at(-2)?.value,
          };
          this.#recordRead(read, line, writes);
          return value;
        },
        set: (_, key: string, value) => {
          container[key] = value;
          if (value instanceof Object || !(container instanceof Object)) return true;
          const writesByKey = this.#writes.get(container) ?? new Map<string, EntryWrite[]>();
          const call = this.callStack.at(-1);
          const duringCall = call
            ? `${call.name}(${call.args.map((arg) => (arg instanceof Object ? "…" : arg)).join(", ")})`
            : "";
          const write = {
            line,
            duringCall,
            value: toCellValue(container[key]),
            assignedValue: toCellValue(value),
            reads: this.#reads,
          };
          this.#writes.set(
            container,
            writesByKey.set(key, [...(writesByKey.get(key) ?? []), write].slice(-MAX_WRITES_PER_ENTRY)),
          );
          this.#reads = [];
          return true;
        },
      },
    );
  }

  #recordRead(read: EntryRead, line: number, writes: EntryWrite[]): void {
    const otherReads = this.#reads.filter(({ expression }) => expression !== read.expression);
    this.#reads = [...otherReads, read].slice(-MAX_READS_PER_WRITE);
    this.lastRead = { ...read, line, writes };
  }
}

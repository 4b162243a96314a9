/* Records what a learner's code reads and writes by index, as in table[m][d]. entries.py does the same for Python. */
import type { EntryRead, EntryWrite, Recording } from "../protocol.ts";
import { shown } from "./values.ts";

const [MOST_READS, MOST_WRITES] = [6, 3];

type Holder = Record<string, unknown>;

export class Entries {
  readonly #writes = new WeakMap<Holder, Map<string, EntryWrite[]>>();
  #reads: EntryRead[] = [];
  last: Recording["lastRead"];
  /** The calls that are going on. */
  readonly open: { name: string; args: unknown[] }[] = [];

  /** Stands in for `holder` in a chain of `depth` indices. */
  traced(place: string, line: number, depth: number, holder: Holder): unknown {
    return new Proxy(
      {},
      {
        get: (_, key: string) => {
          const inner = `${place}[${String(key)}]`;
          const isMissing = holder?.[key] === undefined && (!holder || "length" in Object(holder));
          // Set first, since the read may fail.
          if (isMissing && holder) this.#read({ place: inner, value: null, outside: "missing" }, line, []);
          const value = holder[key];
          if (depth > 1) return this.traced(inner, line, depth - 1, value as Holder);
          if (isMissing || value instanceof Object) return value;
          const writes = this.#writes.get(holder)?.get(key) ?? [];
          this.#read({ place: inner, value: shown(value), before: writes.at(-2)?.value }, line, writes);
          return value;
        },
        set: (_, key: string, value) => {
          holder[key] = value;
          if (value instanceof Object || !(holder instanceof Object)) return true;
          const byKey = this.#writes.get(holder) ?? new Map<string, EntryWrite[]>();
          const call = this.open.at(-1);
          const during = call
            ? `${call.name}(${call.args.map((arg) => (arg instanceof Object ? "…" : arg)).join(", ")})`
            : "";
          const write = { line, during, value: shown(holder[key]), given: shown(value), reads: this.#reads };
          this.#writes.set(holder, byKey.set(key, [...(byKey.get(key) ?? []), write].slice(-MOST_WRITES)));
          this.#reads = [];
          return true;
        },
      },
    );
  }

  #read(read: EntryRead, line: number, writes: EntryWrite[]): void {
    this.#reads = [...this.#reads.filter(({ place }) => place !== read.place), read].slice(-MOST_READS);
    this.last = { ...read, line, writes };
  }
}

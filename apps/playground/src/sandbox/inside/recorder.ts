/*
 * Counts, limits and records the calls of a learner's own functions. recorder.py does the same for Python.
 * The judge's javascript-source.ts puts the calls of this into the learner's code.
 */
import type { CellsTask, RecordedCall, Recording } from "../protocol.ts";
import { Entries } from "./entries.ts";
import { type Scope, shown, variablesIn } from "./values.ts";

const CALLS_WITH_VARIABLES = 10;

export class TooManyCalls extends Error {}
export class TooDeep extends Error {}

export class Recorder {
  readonly entries = new Entries();
  readonly #task: CellsTask;
  readonly #givenAtFirst: Record<string, unknown>;
  readonly #counts = new Map<string, number>();
  readonly #outerScope: Scope = new Map();
  #callsLeft: number;
  #calls: (RecordedCall & { scope: Scope })[] = [];
  #isCutShort = false;
  /** For each call that is going on, its place in the record, if it has one. */
  readonly #open: (number | undefined)[] = [];

  constructor(task: CellsTask) {
    this.#task = task;
    this.#givenAtFirst = structuredClone(task.given);
    this.#callsLeft = task.mostCalls;
  }

  restart(): void {
    this.#calls = [];
    this.entries.last = undefined;
    this.#isCutShort = false;
  }

  watched(name: string, called: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown {
    if (typeof called !== "function") throw new TypeError(`${name} is not a function`);
    return (...args) => {
      if (this.#callsLeft-- <= 0) throw new TooManyCalls();
      if (this.#open.length >= this.#task.mostDepth) throw new TooDeep();
      this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
      const index = this.#record(name, args);
      this.#open.push(index);
      this.entries.open.push({ name, args });
      try {
        const returned = called(...args);
        if (index !== undefined) this.#calls[index]!.returned = shown(returned);
        return returned;
      } finally {
        this.#open.pop();
        this.entries.open.pop();
      }
    };
  }

  /** `owner` is the function that declares the variable, or "" outside any. */
  declared(owner: string, name: string, read: () => unknown): void {
    (owner ? this.#current(owner)?.scope : this.#outerScope)?.set(name, read);
  }

  returning(owner: string, line: number): void {
    const call = this.#current(owner);
    if (call) call.line = line;
  }

  counts(): Record<string, number> {
    return Object.fromEntries(this.#counts);
  }

  recording(): Recording {
    const failed = this.#calls.findLastIndex((call) => !("returned" in call));
    const calls = this.#calls.map(({ scope, ...call }, index) =>
      index < CALLS_WITH_VARIABLES || index === failed ? { ...call, variables: variablesIn(scope) } : call,
    );
    for (const [name, value] of Object.entries(this.#task.given))
      if (JSON.stringify(value) !== JSON.stringify(this.#givenAtFirst[name]))
        this.#outerScope.set(name, () => value);
    return {
      calls,
      isCutShort: this.#isCutShort,
      variables: variablesIn(this.#outerScope),
      lastRead: this.entries.last,
    };
  }

  #record(name: string, args: unknown[]): number | undefined {
    this.#isCutShort ||= this.#calls.length >= (this.#task.mostRecorded ?? 0);
    if (this.#isCutShort) return undefined;
    return this.#calls.push({ name, args: args.map(shown), parent: this.#open.at(-1), scope: new Map() }) - 1;
  }

  #current(name: string): (RecordedCall & { scope: Scope }) | undefined {
    const call = this.#calls[this.#open.at(-1) ?? -1];
    return call?.name === name ? call : undefined;
  }
}

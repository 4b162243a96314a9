/*
 * Counts, limits and records the calls of a learner's own functions. recorder.py does the same for Python.
 * The judge's javascript-source.ts inserts calls to this recorder into the learner's code.
 */
import type { CellsTask, RecordedCall, Recording } from "../protocol.ts";
import { EntryRecorder } from "./entries.ts";
import { toCellValue, type VariableReaders, variablesIn } from "./values.ts";

/** Variables are reported only for this many of the earliest calls, and for the call that failed. */
const CALLS_WITH_VARIABLES = 10;

export class TooManyCalls extends Error {}
export class TooDeep extends Error {}

export class Recorder {
  readonly entries = new EntryRecorder();
  readonly #task: CellsTask;
  readonly #originalInput: Record<string, unknown>;
  readonly #callCounts = new Map<string, number>();
  readonly #topLevelScope: VariableReaders = new Map();
  #callsLeft: number;
  #calls: (RecordedCall & { scope: VariableReaders })[] = [];
  #isTruncated = false;
  /** For each call that has not returned yet, its index in #calls, or undefined if it was not recorded. */
  readonly #callStack: (number | undefined)[] = [];

  constructor(task: CellsTask) {
    this.#task = task;
    this.#originalInput = structuredClone(task.given);
    this.#callsLeft = task.maxCalls;
  }

  startNewCell(): void {
    this.#calls = [];
    this.entries.lastRead = undefined;
    this.#isTruncated = false;
  }

  watch(name: string, learnerFunction: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown {
    if (typeof learnerFunction !== "function") throw new TypeError(`${name} is not a function`);
    return (...args) => {
      if (this.#callsLeft-- <= 0) throw new TooManyCalls();
      if (this.#callStack.length >= this.#task.maxDepth) throw new TooDeep();
      this.#callCounts.set(name, (this.#callCounts.get(name) ?? 0) + 1);
      const index = this.#recordCall(name, args);
      this.#callStack.push(index);
      this.entries.callStack.push({ name, args });
      try {
        const returned = learnerFunction(...args);
        if (index !== undefined) this.#calls[index]!.returned = toCellValue(returned);
        return returned;
      } finally {
        this.#callStack.pop();
        this.entries.callStack.pop();
      }
    };
  }

  /** Registers a variable. `owner` is the name of the function that declares it, or "" at the top level. */
  addVariable(owner: string, name: string, readValue: () => unknown): void {
    (owner ? this.#currentCallOf(owner)?.scope : this.#topLevelScope)?.set(name, readValue);
  }

  recordReturnLine(owner: string, line: number): void {
    const call = this.#currentCallOf(owner);
    if (call) call.line = line;
  }

  callCounts(): Record<string, number> {
    return Object.fromEntries(this.#callCounts);
  }

  recording(): Recording {
    const failedIndex = this.#calls.findLastIndex((call) => !("returned" in call));
    const calls = this.#calls.map(({ scope, ...call }, index) =>
      index < CALLS_WITH_VARIABLES || index === failedIndex
        ? { ...call, variables: variablesIn(scope) }
        : call,
    );
    for (const [name, value] of Object.entries(this.#task.given))
      if (JSON.stringify(value) !== JSON.stringify(this.#originalInput[name]))
        this.#topLevelScope.set(name, () => value);
    return {
      calls,
      isTruncated: this.#isTruncated,
      variables: variablesIn(this.#topLevelScope),
      lastRead: this.entries.lastRead,
    };
  }

  #recordCall(name: string, args: unknown[]): number | undefined {
    this.#isTruncated ||= this.#calls.length >= (this.#task.maxRecordedCalls ?? 0);
    if (this.#isTruncated) return undefined;
    return (
      this.#calls.push({
        name,
        args: args.map(toCellValue),
        parent: this.#callStack.at(-1),
        scope: new Map(),
      }) - 1
    );
  }

  #currentCallOf(name: string): (RecordedCall & { scope: VariableReaders }) | undefined {
    const call = this.#calls[this.#callStack.at(-1) ?? -1];
    return call?.name === name ? call : undefined;
  }
}

/* A label is the facts that a call is remembered by. It is judged by what it does to the calls, not by its wording. */
import { looksSame, upTo } from "../../../words/numbers.ts";
import type { Call } from "./calls.ts";

export type Facts<State> = Record<string, { name: string; of(call: Call<State>): unknown }>;

export interface Merging {
  /** For each call, the first one with the same label, whose answer it would copy. */
  onto: number[];
  entries: number;
  /** Two calls with one label and different answers. */
  clash?: [number, number];
}

export function merge<State>(
  calls: readonly Call<State>[],
  facts: Facts<State>,
  chosen: readonly string[],
): Merging {
  const labels = calls.map((call) => JSON.stringify(chosen.map((fact) => facts[fact]?.of(call))));
  const onto = labels.map((label) => labels.indexOf(label));
  const clash = plainestPair(
    calls,
    (a, b) => onto[a] === onto[b] && !looksSame(calls[a]!.answer, calls[b]!.answer),
  );
  return { onto, entries: new Set(onto).size, clash };
}

/** Two calls that `best` merges and `tried` keeps apart. */
export function missedPair<State>(
  calls: readonly Call<State>[],
  tried: Merging,
  best: Merging,
): [number, number] | undefined {
  return plainestPair(calls, (a, b) => best.onto[a] === best.onto[b] && tried.onto[a] !== tried.onto[b]);
}

/**
 * Calls on one level are easiest to compare, and those near the first call have least behind them. A call and its own
 * descendant come last, since the one is not finished when the other would copy it.
 */
function plainestPair<State>(
  calls: readonly Call<State>[],
  fits: (a: number, b: number) => boolean,
): [number, number] | undefined {
  const isAncestor = (a: number, b?: number): boolean =>
    b !== undefined && (a === b || isAncestor(a, calls[b]!.parent));
  const distance = ([a, b]: [number, number]): number =>
    calls.length ** 2 * Number(isAncestor(a, b)) +
    calls.length * Math.abs(calls[a]!.depth - calls[b]!.depth) +
    calls[a]!.depth +
    calls[b]!.depth;
  return [...calls.keys()]
    .flatMap((b) => upTo(b - 1).map((a): [number, number] => [a, b]))
    .filter(([a, b]) => fits(a, b))
    .sort((one, other) => distance(one) - distance(other))[0];
}

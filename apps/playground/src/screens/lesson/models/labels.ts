/*
 * A "label" is the lesson's word for a memo key: a set of facts about a call, which the learner chooses.
 * Calls with equal labels are merged. A label is right if it merges the same calls as the solution's label.
 */
import { looksSame, upTo } from "../../../words/numbers.ts";
import type { Call } from "./calls.ts";

/** The facts that a label may contain, by id. Never change an id: learners' saved answers contain the ids. */
export type Facts<State> = Record<string, { name: string; valueFor(call: Call<State>): unknown }>;

export interface MergeResult {
  /** For each call, the index of the first call with the same label. A memo would copy that call's answer. */
  firstEqualCall: number[];
  labelCount: number;
  /** Two calls with the same label but different answers, if there are any. */
  conflict?: [number, number];
}

export function mergeCalls<State>(
  calls: readonly Call<State>[],
  facts: Facts<State>,
  factIds: readonly string[],
): MergeResult {
  const labels = calls.map((call) => JSON.stringify(factIds.map((id) => facts[id]?.valueFor(call))));
  const firstEqualCall = labels.map((label) => labels.indexOf(label));
  const conflict = easiestPair(
    calls,
    (a, b) => firstEqualCall[a] === firstEqualCall[b] && !looksSame(calls[a]!.answer, calls[b]!.answer),
  );
  return { firstEqualCall, labelCount: new Set(firstEqualCall).size, conflict };
}

/** Finds two calls that the correct label merges, but that the learner's label keeps separate. */
export function findMissedMerge<State>(
  calls: readonly Call<State>[],
  learnerResult: MergeResult,
  correctResult: MergeResult,
): [number, number] | undefined {
  return easiestPair(
    calls,
    (a, b) =>
      correctResult.firstEqualCall[a] === correctResult.firstEqualCall[b] &&
      learnerResult.firstEqualCall[a] !== learnerResult.firstEqualCall[b],
  );
}

/**
 * Finds the pair of calls that passes `isWantedPair` and is easiest for a learner to compare. It prefers
 * calls at the same depth, and then calls near the root. A call and its own descendant are the last choice,
 * because the descendant could not copy an answer from a call that has not returned yet.
 */
function easiestPair<State>(
  calls: readonly Call<State>[],
  isWantedPair: (a: number, b: number) => boolean,
): [number, number] | undefined {
  const isAncestor = (a: number, b?: number): boolean =>
    b !== undefined && (a === b || isAncestor(a, calls[b]!.parent));
  const difficulty = ([a, b]: [number, number]): number =>
    calls.length ** 2 * Number(isAncestor(a, b)) +
    calls.length * Math.abs(calls[a]!.depth - calls[b]!.depth) +
    calls[a]!.depth +
    calls[b]!.depth;
  return [...calls.keys()]
    .flatMap((b) => upTo(b - 1).map((a): [number, number] => [a, b]))
    .filter(([a, b]) => isWantedPair(a, b))
    .sort((one, other) => difficulty(one) - difficulty(other))[0];
}

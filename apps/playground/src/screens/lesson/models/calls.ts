/*
 * Runs a brute-force recursion and records its calls in a list. It does not use the core package's tables, so
 * the tests can check its answers against those tables.
 */
import { formatNumber } from "../../../words/numbers.ts";

export interface Call<State> {
  state: State;
  /** The caller's index in the list. The first call has none. */
  parent?: number;
  depth: number;
  /** The name of the caller's choice that led to this call. */
  move?: string;
  answer: number;
  /** This call's answer after the move's `operation` is applied. The caller takes the best such result. */
  resultForCaller?: Calculation;
}

/** One choice that a call can make, and the state that it leads to. */
export interface Move<State> {
  name: string;
  nextState: State;
  /** Applied to the next call's answer, such as × 0.8 or + 1. */
  operation?: Operation;
}

export interface Operation {
  sign: "×" | "+";
  amount: number;
}

export interface Calculation {
  value: number;
  /** Such as "0.5 × 0.8 = 0.4". */
  arithmetic: string;
}

export type Goal = "largest" | "smallest";

export function applyOperation(sourceValue: number, operation?: Operation): Calculation {
  if (!operation) return { value: sourceValue, arithmetic: formatNumber(sourceValue) };
  const value = Number(
    formatNumber(
      operation.sign === "×" ? sourceValue * operation.amount : sourceValue + operation.amount,
      12,
    ),
  );
  return {
    value,
    arithmetic: `${formatNumber(sourceValue)} ${operation.sign} ${formatNumber(operation.amount)} = ${formatNumber(value)}`,
  };
}

/**
 * Runs the recursion and lists its calls, each caller before the calls that it makes. `movesOrAnswer` returns a
 * state's moves, or its answer if the state is a base case. A call that cannot reach any base case is left
 * out.
 */
export function recordCalls<State>(
  firstState: State,
  movesOrAnswer: (state: State) => Move<State>[] | number,
  goal: Goal = "largest",
): Call<State>[] {
  const calls: Call<State>[] = [];
  const visit = (callWithoutAnswer: Omit<Call<State>, "answer">): Call<State> | undefined => {
    const call = { ...callWithoutAnswer, answer: 0 };
    const index = calls.push(call) - 1;
    const moves = movesOrAnswer(call.state);
    const values =
      typeof moves === "number"
        ? [moves]
        : moves.flatMap(({ name, nextState, operation }) => {
            const child = visit({ state: nextState, parent: index, depth: call.depth + 1, move: name });
            if (!child) return [];
            child.resultForCaller = applyOperation(child.answer, operation);
            return child.resultForCaller.value;
          });
    if (values.length === 0) return void calls.pop();
    call.answer = Math[goal === "largest" ? "max" : "min"](...values);
    return call;
  };
  visit({ state: firstState, depth: 0 });
  return calls;
}

export function callsMadeBy<State>(calls: readonly Call<State>[], caller: number): Call<State>[] {
  return calls.filter(({ parent }) => parent === caller);
}

/** Follows the best move of each call, and returns the calls from `startIndex` to a base case. */
export function bestPath<State>(calls: readonly Call<State>[], startIndex = 0): Call<State>[] {
  const call = calls[startIndex]!;
  const nextIndex = calls.findIndex(
    ({ parent, resultForCaller }) => parent === startIndex && resultForCaller?.value === call.answer,
  );
  return nextIndex < 0 ? [call] : [call, ...bestPath(calls, nextIndex)];
}

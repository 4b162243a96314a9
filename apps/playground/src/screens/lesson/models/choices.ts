/*
 * A recursion for which the learner picks the choices that each call tries. A set of choices is right if it gives
 * the right answers, even if it differs from `solution`.
 */
import { type Call, callsFrom, type Goal, type Move } from "./calls.ts";

export interface Recursion<Input, State> {
  goal: Goal;
  choices: Record<string, { name: string; moves(state: State, input: Input): Move<State>[] }>;
  /** The ids of the smallest set of choices that always works. */
  solution: string[];
  /**
   * The test inputs. Every wrong set of choices fails on at least one of them. The figure shows `inputs[0]`,
   * unless the learner's submitted choices fail on a different input.
   */
  inputs: readonly Input[];
  start(input: Input): State;
  /** Whether this is the base case, where nothing is left to decide and the answer is 0. */
  isEnd(state: State): boolean;
}

export function callsOf<Input, State>(
  { goal, choices, start, isEnd, solution }: Recursion<Input, State>,
  input: Input,
  chosenIds: readonly string[] = solution,
): Call<State>[] {
  const movesOf = (state: State): Move<State>[] | number =>
    isEnd(state) ? 0 : chosenIds.flatMap((id) => choices[id]?.moves(state, input) ?? []);
  return callsFrom(start(input), movesOf, goal);
}

/**
 * Finds an input on which the choices in `chosenIds` give a wrong answer or no answer. Returns undefined if
 * there is no such input.
 */
export function failingInput<Input, State>(
  recursion: Recursion<Input, State>,
  chosenIds: readonly string[],
): Input | undefined {
  const answerOf = (input: Input, ids?: readonly string[]): number | undefined =>
    callsOf(recursion, input, ids)[0]?.answer;
  const failingInputs = recursion.inputs.filter((input) => answerOf(input, chosenIds) !== answerOf(input));
  // Prefer an input with a wrong answer, which teaches more than one with no answer.
  return failingInputs.find((input) => answerOf(input, chosenIds) !== undefined) ?? failingInputs[0];
}

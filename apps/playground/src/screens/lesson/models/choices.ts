/* A recursion whose choices the learner picks. A set of choices is judged by its answers, not by its wording. */
import { type Call, callsFrom, type Goal, type Move } from "./calls.ts";

export interface Recursion<Input, State> {
  goal: Goal;
  choices: Record<string, { name: string; moves(state: State, input: Input): Move<State>[] }>;
  /** The simplest set that always works. */
  solution: string[];
  /** Every wrong set fails on one of these. The first is drawn until one does. */
  inputs: readonly Input[];
  start(input: Input): State;
  /** Nothing is left to decide, and the answer is 0. */
  isEnd(state: State): boolean;
}

export function callsOf<Input, State>(
  { goal, choices, start, isEnd, solution }: Recursion<Input, State>,
  input: Input,
  chosen: readonly string[] = solution,
): Call<State>[] {
  const movesOf = (state: State): Move<State>[] | number =>
    isEnd(state) ? 0 : chosen.flatMap((id) => choices[id]?.moves(state, input) ?? []);
  return callsFrom(start(input), movesOf, goal);
}

/** The first input on which these choices give another answer than the right ones, or none. */
export function failingInput<Input, State>(
  recursion: Recursion<Input, State>,
  chosen: readonly string[],
): Input | undefined {
  const answerOf = (input: Input, ids?: readonly string[]): number | undefined =>
    callsOf(recursion, input, ids)[0]?.answer;
  const failing = recursion.inputs.filter((input) => answerOf(input, chosen) !== answerOf(input));
  // A worse answer shows more than no answer.
  return failing.find((input) => answerOf(input, chosen) !== undefined) ?? failing[0];
}

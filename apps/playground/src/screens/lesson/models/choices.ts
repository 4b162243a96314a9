/*
 * Each call of a recursion tries some choices, and the learner decides which. A set of choices is right if it
 * gives the right answers, even if it differs from `solution`.
 */
import { type Call, type Goal, type Move, recordCalls } from "./calls.ts";

export interface Recursion<Input, State> {
  goal: Goal;
  choices: Record<string, { name: string; movesFrom(state: State, input: Input): Move<State>[] }>;
  /** The ids of the smallest set of choices that always works. */
  solution: string[];
  /**
   * The test inputs. Every wrong set of choices fails on at least one of them. The figure shows `inputs[0]`,
   * unless the learner's submitted choices fail on a different input.
   */
  inputs: readonly Input[];
  firstState(input: Input): State;
  /** In a base case, nothing is left to decide and the answer is 0. */
  isBaseCase(state: State): boolean;
}

export function runRecursion<Input, State>(
  { goal, choices, firstState, isBaseCase, solution }: Recursion<Input, State>,
  input: Input,
  chosenIds: readonly string[] = solution,
): Call<State>[] {
  const movesOrAnswer = (state: State): Move<State>[] | number =>
    isBaseCase(state) ? 0 : chosenIds.flatMap((id) => choices[id]?.movesFrom(state, input) ?? []);
  return recordCalls(firstState(input), movesOrAnswer, goal);
}

/** Finds an input on which the choices in `chosenIds` give a wrong answer or no answer. */
export function findFailingInput<Input, State>(
  recursion: Recursion<Input, State>,
  chosenIds: readonly string[],
): Input | undefined {
  const answerOf = (input: Input, ids?: readonly string[]): number | undefined =>
    runRecursion(recursion, input, ids)[0]?.answer;
  const failingInputs = recursion.inputs.filter((input) => answerOf(input, chosenIds) !== answerOf(input));
  // Prefer an input with a wrong answer, which teaches more than one with no answer.
  return failingInputs.find((input) => answerOf(input, chosenIds) !== undefined) ?? failingInputs[0];
}

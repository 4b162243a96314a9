/* Recursions that try everything, kept as lists of their calls. They owe nothing to the tables, and are tested against them. */
import { short } from "../../../words/numbers.ts";

export interface Call<State> {
  state: State;
  parent?: number;
  depth: number;
  move?: string;
  answer: number;
  /** What it comes to for its caller, such as "0.5 × 0.8 = 0.4". */
  offer?: { value: number; working: string };
}

export interface Move<State> {
  name: string;
  to: State;
  /** What is done to the answer for the rest. */
  gain?: { sign: "×" | "+"; amount: number };
}

export type Goal = "largest" | "smallest";

export function gained(rest: number, gain?: Move<unknown>["gain"]): { value: number; working: string } {
  if (!gain) return { value: rest, working: short(rest) };
  const value = Number(short(gain.sign === "×" ? rest * gain.amount : rest + gain.amount, 12));
  return { value, working: `${short(rest)} ${gain.sign} ${short(gain.amount)} = ${short(value)}` };
}

/** `movesOf` gives a number where the recursion stops. A call from which no move leads to the end is left out. */
export function callsFrom<State>(
  first: State,
  movesOf: (state: State) => Move<State>[] | number,
  goal: Goal = "largest",
): Call<State>[] {
  const calls: Call<State>[] = [];
  const visit = (place: Omit<Call<State>, "answer">): Call<State> | undefined => {
    const call = { ...place, answer: 0 };
    const index = calls.push(call) - 1;
    const moves = movesOf(call.state);
    const offers =
      typeof moves === "number"
        ? [moves]
        : moves.flatMap(({ name, to, gain }) => {
            const rest = visit({ state: to, parent: index, depth: call.depth + 1, move: name });
            if (!rest) return [];
            rest.offer = gained(rest.answer, gain);
            return rest.offer.value;
          });
    if (offers.length === 0) return void calls.pop();
    call.answer = Math[goal === "largest" ? "max" : "min"](...offers);
    return call;
  };
  visit({ state: first, depth: 0 });
  return calls;
}

export function callsMadeBy<State>(calls: readonly Call<State>[], caller: number): Call<State>[] {
  return calls.filter(({ parent }) => parent === caller);
}

/** The calls along a best path, from the first call to the end. */
export function bestPath<State>(calls: readonly Call<State>[], from = 0): Call<State>[] {
  const call = calls[from]!;
  const next = calls.findIndex(({ parent, offer }) => parent === from && offer?.value === call.answer);
  return next < 0 ? [call] : [call, ...bestPath(calls, next)];
}

/* Recursions that try everything, kept as lists of their calls. They owe nothing to the tables, and are tested against them. */
import type { Offer } from "../../../figures/budget/coin-bar.tsx";
import { MARKS } from "../../../words/signs.ts";
import type { Cover } from "../../../worker/covers.ts";

export interface Call<State> {
  state: State;
  parent?: number;
  depth: number;
  move?: string;
  answer: number;
}

interface Move<State> {
  name: string;
  to: State;
  /** What the move comes to, given the answer for the rest. */
  offer(rest: number): number;
}

/** `movesOf` gives a number where the recursion stops. A call from which no move works out is left out. */
function callsFrom<State>(first: State, movesOf: (state: State) => Move<State>[] | number): Call<State>[] {
  const calls: Call<State>[] = [];
  const visit = (call: Omit<Call<State>, "answer">): number | undefined => {
    const index = calls.push({ ...call, answer: 0 }) - 1;
    const moves = movesOf(call.state);
    const offers =
      typeof moves === "number"
        ? [moves]
        : moves.flatMap(({ name, to, offer }) => {
            const rest = visit({ state: to, parent: index, depth: call.depth + 1, move: name });
            return rest === undefined ? [] : offer(rest);
          });
    if (offers.length === 0) return void calls.pop();
    calls[index]!.answer = Math.max(...offers);
    return calls[index]!.answer;
  };
  visit({ state: first, depth: 0 });
  return calls;
}

export interface HalfTicket {
  /** The first so many matches have no mark yet. */
  blank: number;
  /** The marks of the others. */
  marks: readonly number[];
  doubles: number;
  triples: number;
  /** The chance that the marked matches are right. */
  soFar: number;
}

export function markingCalls(
  covers: readonly Cover[],
  inHand: { doubles: number; triples: number },
  allows: (mark: number, ticket: HalfTicket) => boolean = () => true,
): Call<HalfTicket>[] {
  return callsFrom<HalfTicket>({ blank: covers.length, marks: [], soFar: 1, ...inHand }, (ticket) => {
    const { blank, marks, doubles, triples, soFar } = ticket;
    if (blank === 0) return 1;
    return [blank - doubles - triples, doubles, triples].flatMap((count, mark) => {
      const { factor } = covers[blank - 1]![mark]!;
      const to = {
        blank: blank - 1,
        marks: [mark, ...marks],
        doubles: doubles - Number(mark === 1),
        triples: triples - Number(mark === 2),
        soFar: soFar * factor,
      };
      return count > 0 && allows(mark, ticket)
        ? { name: MARKS[mark]!, to, offer: (rest) => rest * factor }
        : [];
    });
  });
}

export interface HalfBasket {
  /** The first so many types are still on offer. */
  types: number;
  coins: number;
  counts: readonly number[];
}

export function buyingCalls(offers: readonly Offer[], budget: number): Call<HalfBasket>[] {
  return callsFrom<HalfBasket>(
    { types: offers.length, coins: budget, counts: offers.map(() => 0) },
    (basket) => {
      const { types, coins, counts } = basket;
      if (types === 0) return 0;
      const { cost, worth } = offers[types - 1]!;
      const bought = { types, coins: coins - cost, counts: counts.with(types - 1, counts[types - 1]! + 1) };
      return [
        { name: "skip", to: { ...basket, types: types - 1 }, offer: (rest: number) => rest },
        ...(cost <= coins ? [{ name: "buy", to: bought, offer: (rest: number) => rest + worth }] : []),
      ];
    },
  );
}

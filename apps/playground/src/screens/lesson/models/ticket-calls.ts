import { counted, short } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import type { Cover } from "../../../worker/covers.ts";
import { type Call, callsFrom } from "./calls.ts";
import type { Facts } from "./labels.ts";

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
  inHand = { doubles: 1, triples: 1 },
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
        ? { name: MARKS[mark]!, to, gain: { sign: "×", amount: factor } }
        : [];
    });
  });
}

export const TICKET_FACTS = {
  soFar: { name: "the chance of the marked part", of: ({ state }) => short(state.soFar, 9) },
  blank: { name: "how many matches are blank", of: ({ state }) => state.blank },
  last: { name: "the mark just placed", of: ({ move }) => move },
  doubles: { name: "how many doubles are left", of: ({ state }) => state.doubles },
  triples: { name: "how many triples are left", of: ({ state }) => state.triples },
  marks: { name: "where each mark has gone", of: ({ state }) => state.marks },
} satisfies Facts<HalfTicket>;

export function ticketName({ blank, marks }: HalfTicket): string {
  return [`${blank} blank`, ...marks.map((mark, index) => `${MARKS[mark]} on ${blank + index + 1}`)].join(
    ", ",
  );
}

export function ticketState(ticket: HalfTicket): string {
  return `${ticketName(ticket)}; ${counted(ticket.doubles, "double")} and ${counted(ticket.triples, "triple")} left`;
}

/* The recursion that tries every way to mark a ticket, from the last match to the first. */
import { counted, formatNumber } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import type { Cover } from "../../../worker/covers.ts";
import { type Call, callsFrom } from "./calls.ts";
import type { Facts } from "./labels.ts";

/** The state of one call. */
export interface PartialTicket {
  /** The first `blank` matches have no mark yet. */
  blank: number;
  /** The marks of the later matches: 0 for a single, 1 for a double and 2 for a triple. */
  marks: readonly number[];
  /** The doubles and triples that are still to be placed. */
  doubles: number;
  triples: number;
  /** The chance that all the marks placed so far are right. */
  chanceSoFar: number;
}

export function markingCalls(
  covers: readonly Cover[],
  markCounts = { doubles: 1, triples: 1 },
  isAllowed: (mark: number, ticket: PartialTicket) => boolean = () => true,
): Call<PartialTicket>[] {
  return callsFrom<PartialTicket>(
    { blank: covers.length, marks: [], chanceSoFar: 1, ...markCounts },
    (ticket) => {
      const { blank, marks, doubles, triples, chanceSoFar } = ticket;
      if (blank === 0) return 1;
      return [blank - doubles - triples, doubles, triples].flatMap((count, mark) => {
        const { factor } = covers[blank - 1]![mark]!;
        const nextState = {
          blank: blank - 1,
          marks: [mark, ...marks],
          doubles: doubles - Number(mark === 1),
          triples: triples - Number(mark === 2),
          chanceSoFar: chanceSoFar * factor,
        };
        return count > 0 && isAllowed(mark, ticket)
          ? { name: MARKS[mark]!, to: nextState, gain: { sign: "×", amount: factor } }
          : [];
      });
    },
  );
}

export const TICKET_FACTS = {
  soFar: { name: "the chance of the marked part", of: ({ state }) => formatNumber(state.chanceSoFar, 9) },
  blank: { name: "how many matches are blank", of: ({ state }) => state.blank },
  last: { name: "the mark just placed", of: ({ move }) => move },
  doubles: { name: "how many doubles are left", of: ({ state }) => state.doubles },
  triples: { name: "how many triples are left", of: ({ state }) => state.triples },
  marks: { name: "where each mark has gone", of: ({ state }) => state.marks },
} satisfies Facts<PartialTicket>;

export function ticketName({ blank, marks }: PartialTicket): string {
  return [`${blank} blank`, ...marks.map((mark, index) => `${MARKS[mark]} on ${blank + index + 1}`)].join(
    ", ",
  );
}

export function describeTicketState(ticket: PartialTicket): string {
  return `${ticketName(ticket)}; ${counted(ticket.doubles, "double")} and ${counted(ticket.triples, "triple")} left`;
}

/* The recursion that tries every way to mark a ticket, from the last match to the first. */
import { counted, formatNumber } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import type { Cover } from "../../../worker/covers.ts";
import { type Call, recordCalls } from "./calls.ts";
import type { Facts } from "./labels.ts";

/** The state of one call. */
export interface PartialTicket {
  /** The first `blankCount` matches have no mark yet. */
  blankCount: number;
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
  return recordCalls<PartialTicket>(
    { blankCount: covers.length, marks: [], chanceSoFar: 1, ...markCounts },
    (ticket) => {
      const { blankCount, marks, doubles, triples, chanceSoFar } = ticket;
      if (blankCount === 0) return 1;
      return [blankCount - doubles - triples, doubles, triples].flatMap((count, mark) => {
        const { factor } = covers[blankCount - 1]![mark]!;
        const nextState = {
          blankCount: blankCount - 1,
          marks: [mark, ...marks],
          doubles: doubles - Number(mark === 1),
          triples: triples - Number(mark === 2),
          chanceSoFar: chanceSoFar * factor,
        };
        return count > 0 && isAllowed(mark, ticket)
          ? { name: MARKS[mark]!, nextState, operation: { sign: "×", amount: factor } }
          : [];
      });
    },
  );
}

export const TICKET_FACTS = {
  soFar: {
    name: "the chance of the marked part",
    valueFor: ({ state }) => formatNumber(state.chanceSoFar, 9),
  },
  blank: { name: "how many matches are blank", valueFor: ({ state }) => state.blankCount },
  last: { name: "the mark just placed", valueFor: ({ move }) => move },
  doubles: { name: "how many doubles are left", valueFor: ({ state }) => state.doubles },
  triples: { name: "how many triples are left", valueFor: ({ state }) => state.triples },
  marks: { name: "where each mark has gone", valueFor: ({ state }) => state.marks },
} satisfies Facts<PartialTicket>;

export function ticketName({ blankCount, marks }: PartialTicket): string {
  return [
    `${blankCount} blank`,
    ...marks.map((mark, index) => `${MARKS[mark]} on ${blankCount + index + 1}`),
  ].join(", ");
}

export function describeTicketState(ticket: PartialTicket): string {
  return `${ticketName(ticket)}; ${counted(ticket.doubles, "double")} and ${counted(ticket.triples, "triple")} left`;
}

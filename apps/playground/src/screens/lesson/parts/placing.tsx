import type { ReactNode } from "react";
import { TicketForm } from "../../../figures/coupon/ticket-form.tsx";
import { looksSame, short } from "../../../words/numbers.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { unfinished } from "../controls.tsx";
import {
  bestTicket,
  betterNeighbour,
  chanceOf,
  describe,
  outcomesOf,
  placed,
  type Ticket,
  workingOf,
} from "../models/tickets.ts";
import { right, type Verdict, wrong } from "../task.ts";

/** A ticket whose double and triple can be moved, if there is a way to say so. */
export function Placing({
  title,
  tables,
  ticket,
  onChange,
}: {
  title: string;
  tables: WholeTables;
  ticket: Ticket;
  onChange?(ticket: number[]): void;
}): ReactNode {
  return (
    <TicketForm
      title={title}
      matches={tables.problem.matches}
      marks={outcomesOf(tables, ticket)}
      onMoveMark={onChange && ((match, mark) => onChange(placed(ticket, match, mark)))}
    >
      {workingOf(tables, ticket)}
    </TicketForm>
  );
}

/** Replies to a ticket with one double and one triple by a better one near it, but never by the best. */
export function judgeTicket(tables: WholeTables, ticket: Ticket): Verdict {
  const chance = chanceOf(tables, ticket);
  const best = bestTicket(tables, ticket.length, 1, 1);
  if (!ticket.includes(1) || !ticket.includes(2)) return unfinished("Place both the double and the triple.");
  if (looksSame(chance, chanceOf(tables, best)))
    return right(`${workingOf(tables, ticket)}, and no ticket does better.`);
  const better = betterNeighbour(tables, ticket);
  const yours = `Yours wins with chance ${short(chance)}.`;
  if (better && !looksSame(chanceOf(tables, better), chanceOf(tables, best)))
    return wrong(
      `${yours} With ${describe(better)} it would be ${workingOf(tables, better)}, and even that is not the best.`,
    );
  return wrong(`${yours} Another ticket does better. Which match gains most from each mark?`);
}

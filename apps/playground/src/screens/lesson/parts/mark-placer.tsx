import type { ReactNode } from "react";
import { TicketForm } from "../../../figures/coupon/ticket-form.tsx";
import { formatNumber, looksSame } from "../../../words/numbers.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import {
  bestTicket,
  chanceArithmetic,
  chanceOf,
  describeTicket,
  moveMark,
  outcomesOf,
  slightlyBetterTicket,
  type Ticket,
} from "../models/tickets.ts";
import { type Feedback, incomplete, right, wrong } from "../task.ts";

/** Shows a ticket and its chance. If `onChange` is given, the learner can move the double and the triple. */
export function MarkPlacer({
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
      onMoveMark={onChange && ((match, mark) => onChange(moveMark(ticket, match, mark)))}
    >
      {chanceArithmetic(tables, ticket)}
    </TicketForm>
  );
}

/**
 * Judges a ticket with one double and one triple. The feedback may show a slightly better ticket, but never the
 * best one.
 */
export function judgeTicket(tables: WholeTables, ticket: Ticket): Feedback {
  const chance = chanceOf(tables, ticket);
  const optimalTicket = bestTicket(tables, ticket.length, 1, 1);
  if (!ticket.includes(1) || !ticket.includes(2)) return incomplete("Place both the double and the triple.");
  if (looksSame(chance, chanceOf(tables, optimalTicket)))
    return right(`${chanceArithmetic(tables, ticket)}, and no ticket does better.`);
  const betterTicket = slightlyBetterTicket(tables, ticket);
  const chanceSentence = `Yours wins with chance ${formatNumber(chance)}.`;
  if (betterTicket && !looksSame(chanceOf(tables, betterTicket), chanceOf(tables, optimalTicket)))
    return wrong(
      `${chanceSentence} With ${describeTicket(betterTicket)} it would be ${chanceArithmetic(tables, betterTicket)}, and even that is not the best.`,
    );
  return wrong(`${chanceSentence} Another ticket does better. Which match gains most from each mark?`);
}

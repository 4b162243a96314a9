import type { ReactNode } from "react";
import type { TreeNode } from "../../../figures/tree/layout.ts";
import { upTo } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import type { Call } from "../models/calls.ts";
import { describeTicketState, type PartialTicket, ticketName } from "../models/ticket-calls.ts";
import { nodesOf } from "./tree-nodes.ts";

export function levelNamesFor(matchCount: number): string[] {
  return upTo(matchCount).map((blankCount) => `${blankCount} blank`);
}

export function markingNodes(
  calls: readonly Call<PartialTicket>[],
  isHidden?: (index: number) => boolean,
): TreeNode[] {
  return nodesOf(calls, { describeState: describeTicketState, nameOf: ticketName, isHidden });
}

/** A call's partly marked ticket, as a row with one box for each match. */
export function TicketStrip({ ticket: { blankCount, marks } }: { ticket: PartialTicket }): ReactNode {
  return [...Array<string>(blankCount).fill("blank"), ...marks.map((mark) => MARKS[mark]!)].map(
    (name, match) => (
      <span key={match} className={name}>
        {`${match + 1}: ${name === "blank" && blankCount + marks.length > 4 ? "?" : name}`}
      </span>
    ),
  );
}

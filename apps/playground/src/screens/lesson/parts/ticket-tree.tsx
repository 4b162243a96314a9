import type { ReactNode } from "react";
import type { TreeNode } from "../../../figures/tree/layout.ts";
import { upTo } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import type { Call } from "../models/calls.ts";
import { type HalfTicket, ticketName, ticketState } from "../models/ticket-calls.ts";
import { nodesOf } from "./tree-nodes.ts";

export function levelsOf(matches: number): string[] {
  return upTo(matches).map((blank) => `${blank} blank`);
}

export function markingNodes(
  calls: readonly Call<HalfTicket>[],
  isHidden?: (index: number) => boolean,
): TreeNode[] {
  return nodesOf(calls, { stateOf: ticketState, nameOf: ticketName, isHidden });
}

/** The half-marked ticket that a call was handed, from match 1 on. */
export function TicketStrip({ ticket: { blank, marks } }: { ticket: HalfTicket }): ReactNode {
  return [...Array<string>(blank).fill("blank"), ...marks.map((mark) => MARKS[mark]!)].map((name, match) => (
    <span key={match} className={name}>
      {`${match + 1}: ${name === "blank" && blank + marks.length > 4 ? "?" : name}`}
    </span>
  ));
}

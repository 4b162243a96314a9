import type { ReactNode } from "react";
import type { TreeNode } from "../../../figures/tree/layout.ts";
import { short, upTo } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import type { Call, HalfTicket } from "../models/calls.ts";

export function levelsOf(matches: number): string[] {
  return upTo(matches).map((blank) => `${blank} blank`);
}

export function markingNodes(calls: readonly Call<HalfTicket>[], showsAnswers: boolean): TreeNode[] {
  return calls.map(({ state: { blank, marks }, answer, ...call }) => ({
    ...call,
    text: showsAnswers ? short(answer, 3) : "",
    name: [`${blank} blank`, ...marks.map((mark, index) => `${MARKS[mark]} on ${blank + index + 1}`)].join(
      ", ",
    ),
  }));
}

/** The half-marked ticket that a call was handed, from match 1 on. */
export function TicketStrip({ ticket: { blank, marks } }: { ticket: HalfTicket }): ReactNode {
  return [...Array<string>(blank).fill("blank"), ...marks.map((mark) => MARKS[mark]!)].map((name, match) => (
    <span key={match} className={name}>
      {`${match + 1}: ${name === "blank" && blank + marks.length > 4 ? "?" : name}`}
    </span>
  ));
}

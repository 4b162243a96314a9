"use client";
import type { ReactNode } from "react";
import { MarkLegend } from "../../figures/coupon/coupon.tsx";
import { Tickets } from "../../figures/coupon/tickets.tsx";
import type { Solved } from "../../worker/problem-calls.ts";

/** An input, with the output and the tickets that the solver gives for it. */
export function Sample({ text, solved, link }: { text: string; solved: Solved; link: string }): ReactNode {
  return (
    <div className="sample">
      <div className="stack tight">
        <b>Input</b>
        <pre>{text}</pre>
        <b>Output</b>
        <pre>{solved.answer}</pre>
      </div>
      <div className="stack tight">
        <b>The best tickets</b>
        <Tickets problem={solved.problem} solution={solved.solution} />
        <MarkLegend />
        <a href={link}>Open it in the tables</a>
      </div>
    </div>
  );
}

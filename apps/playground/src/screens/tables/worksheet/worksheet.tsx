import type { Problem } from "@tote-solver/core";
import type { ReactNode } from "react";
import type { Solved } from "../../../worker/problem-calls.ts";
import { useCall } from "../../../worker/use-call.ts";
import { Sheet } from "./sheet.tsx";
import "./worksheet.css";

/** The largest tables that a student can fill in by hand, on a page or two. */
const MAX_SIZES = { matches: 5, types: 6, columns: 33 };

/** Every purchase costs a multiple of this, so the budget table needs a column only for each multiple. */
function gcdOfCosts({ ticketTypes }: Problem): number {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  return ticketTypes.reduce((columnStep, { cost }) => gcd(columnStep, cost), 0);
}

export default function Worksheet({
  solved: { input, problem },
  onClose,
}: {
  solved: Solved;
  onClose(): void;
}): ReactNode {
  const columnStep = problem.budget < MAX_SIZES.columns ? 1 : gcdOfCosts(problem);
  const sizes = {
    matches: problem.matches.length,
    types: problem.ticketTypes.length,
    columns: Math.floor(problem.budget / columnStep) + 1,
  };
  const fitsOnSheet =
    sizes.matches <= MAX_SIZES.matches &&
    sizes.types <= MAX_SIZES.types &&
    sizes.columns <= MAX_SIZES.columns;
  const { result: tables } = useCall("wholeTables", fitsOnSheet ? { input, step: columnStep } : undefined);
  const describeSizes = ({ matches, types, columns }: typeof MAX_SIZES): string =>
    `${matches} matches, ${types} ticket types and ${columns} columns of coins`;
  return (
    <main className="worksheet">
      <div className="row tools">
        <h1>Worksheet</h1>
        {fitsOnSheet && (
          <button type="button" className="primary" onClick={() => print()}>
            Print
          </button>
        )}
        {/* biome-ignore lint/a11y/noAutofocus: the button that had the focus is gone */}
        <button type="button" autoFocus onClick={onClose}>
          Back to the tables
        </button>
      </div>
      {!fitsOnSheet && (
        <p className="alert" role="alert">
          {`A worksheet holds up to ${describeSizes(MAX_SIZES)}. This input has ${describeSizes(sizes)}. Choose a smaller one, such as a sample.`}
        </p>
      )}
      {tables &&
        [false, true].map((isAnswerKey) => <Sheet key={String(isAnswerKey)} {...{ tables, isAnswerKey }} />)}
    </main>
  );
}

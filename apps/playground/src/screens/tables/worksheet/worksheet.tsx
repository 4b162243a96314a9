import type { Problem } from "@tote-solver/core";
import type { ReactNode } from "react";
import type { Solved } from "../../../worker/problem-calls.ts";
import { useCall } from "../../../worker/use-call.ts";
import { Sheet } from "./sheet.tsx";
import "./worksheet.css";

/** What can be worked by hand, on a page or two. */
const MOST = { matches: 5, types: 6, columns: 33 };

/** Only multiples of what divides every cost can be spent, so the other columns would be copies. */
function coinStep({ ticketTypes }: Problem): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  return ticketTypes.reduce((step, { cost }) => divisor(step, cost), 0);
}

export default function Worksheet({
  solved: { input, problem },
  onClose,
}: {
  solved: Solved;
  onClose(): void;
}): ReactNode {
  const step = problem.budget < MOST.columns ? 1 : coinStep(problem);
  const sizes = {
    matches: problem.matches.length,
    types: problem.ticketTypes.length,
    columns: Math.floor(problem.budget / step) + 1,
  };
  const isSmall = sizes.matches <= MOST.matches && sizes.types <= MOST.types && sizes.columns <= MOST.columns;
  const { result: tables } = useCall("wholeTables", isSmall ? { input, step } : undefined);
  const told = ({ matches, types, columns }: typeof MOST): string =>
    `${matches} matches, ${types} ticket types and ${columns} columns of coins`;
  return (
    <main className="worksheet">
      <div className="row tools">
        <h1>Worksheet</h1>
        {isSmall && (
          <button type="button" className="primary" onClick={() => print()}>
            Print
          </button>
        )}
        {/* biome-ignore lint/a11y/noAutofocus: the button that had the focus is gone */}
        <button type="button" autoFocus onClick={onClose}>
          Back to the tables
        </button>
      </div>
      {!isSmall && (
        <p className="alert" role="alert">
          {`A worksheet holds up to ${told(MOST)}. This input has ${told(sizes)}. Choose a smaller one, such as a sample.`}
        </p>
      )}
      {tables && [false, true].map((isKey) => <Sheet key={String(isKey)} {...{ tables, isKey }} />)}
    </main>
  );
}

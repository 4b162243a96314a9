import type { ReactNode } from "react";
import { counted, grouped, listed, short } from "../../../words/numbers.ts";
import type { TableReport } from "../../../worker/judge/protocol.ts";
import { Ending, Printed } from "./ending.tsx";
import { TwoTables } from "./two-tables.tsx";
import { callOf, wrongCell } from "./wrong-cell.ts";

interface TableResultProps {
  report: TableReport;
  onLine(line: number): void;
}

function callsIn(calls: Record<string, number>): string {
  const counts = Object.entries(calls).map(([name, count]) => `${counted(count, "call")} of ${name}`);
  return counts.length > 0 ? listed(counts) : "no calls that could be counted";
}

function Given({ name: heading, given }: { name: string; given: TableReport["given"] }): ReactNode {
  return (
    <p>
      <b>{heading}</b>
      {Object.entries(given).map(([name, value]) => (
        <code key={name} className="given">{`${name} = ${JSON.stringify(value).replaceAll(",", ", ")}`}</code>
      ))}
    </p>
  );
}

/** What became of the one large cell. */
function Large({ report: { table, large }, onLine }: TableResultProps): ReactNode {
  if (!large) return null;
  const { cell, states, mostCalls, outcome, wrong } = large;
  const name = callOf(table, cell);
  if (outcome.ending === "calls") {
    return (
      <p className="alert">
        <b>Right, but too slow.</b>{" "}
        {`Every cell of the small inputs is right. On a larger one, ${name} was stopped after ${grouped(mostCalls)} calls, though it has at most ${grouped(states)} different states. Remember each answer.`}
      </p>
    );
  }
  if (outcome.ending !== "finished")
    return (
      <Ending
        {...{ outcome, onLine }}
        during={`The small inputs are right; this was ${name}, on a larger one.`}
      />
    );
  if (wrong) {
    return (
      <p className="alert">
        <b>Right only on small inputs.</b>{" "}
        {`On a larger one, ${callOf(table, wrong.cell)} gives ${typeof wrong.own === "number" ? short(wrong.own, 10) : (wrong.own ?? "nothing")}, but should be ${short(wrong.right, 10)}. The usual causes are a fixed size, a variable that calls share, and two states with one label, as when numbers are joined with nothing between them.`}
      </p>
    );
  }
  return (
    <p className="success">
      <b>Right, and quick.</b>{" "}
      {`Every cell of every small input is right. On a larger one, ${name} took ${callsIn(outcome.calls)}.`}
    </p>
  );
}

export function TableResult({ report, onLine }: TableResultProps): ReactNode {
  const { table, given, own, outcome, cellCount, wrong, large } = report;
  const undeclared = (wrong || large?.wrong ? outcome.undeclared : undefined) ?? [];
  const found = wrong && wrongCell(report, wrong);
  const wasAnswered = String(wrong) in own;
  return (
    <>
      {found && wasAnswered && (
        <p className="alert">
          <b>{`The first wrong cell: ${found.heading}`}</b> {found.hint}
        </p>
      )}
      <Ending
        {...{ outcome, onLine }}
        during={
          wrong && !wasAnswered ? `It was working out ${callOf(table, wrong)}.` : "That was at a later cell."
        }
      />
      {found && found.sources.length > 0 && (
        <ul className="sources" aria-label="The cell's sources">
          {found.sources.map(({ name, cell, working, isWinner }) => (
            <li key={name} className={name}>
              <b>{isWinner ? `✓ ${name}` : name}</b> <code>{`${callOf(table, cell)} ${working}`}</code>
            </li>
          ))}
        </ul>
      )}
      <Large {...{ report, onLine }} />
      {undeclared.length > 0 && (
        <p className="alert">{`Your code assigns to ${listed(undeclared)} without let or const, so every call shares the one variable.`}</p>
      )}
      <Printed {...outcome} />
      {large?.wrong && <Given name="That larger input" given={large.wrong.given} />}
      <Given name={large ? "The first small input" : "The input"} given={given} />
      <TwoTables report={report} sources={found?.sources} />
      <p className="quiet">
        {outcome.ending === "finished" && `These ${cellCount} cells took ${callsIn(outcome.calls)}. `}
        {table === "marking" &&
          "Rows are doubles, and columns triples. Hatched cells cannot exist, and are not judged."}
      </p>
    </>
  );
}

import { type CSSProperties, type ReactNode, useState } from "react";
import { listed } from "../../../words/numbers.ts";
import type { Diagnosis, TableReport } from "../../../worker/judge/protocol.ts";
import { Ending, LineButton, Printed } from "./ending.tsx";
import { OwnTree } from "./own-tree.tsx";
import { TwoTables } from "./two-tables.tsx";

const LONGEST_PLAN = 8;

interface Program {
  code: string;
  onLine(line: number): void;
}

function Values({ heading, values }: { heading: string; values: string[][] }): ReactNode {
  return (
    <p>
      <b>{heading}</b>
      {values.map(([name, text]) => (
        <code key={name} className="given">{`${name} = ${text}`}</code>
      ))}
    </p>
  );
}

function listOf(given: TableReport["given"]): string[][] {
  return Object.entries(given).map(([name, value]) => [name, JSON.stringify(value).replaceAll(",", ", ")]);
}

/** The learner's calls, beside the right recurrence at the same cell. */
function SideBySide({
  diagnosis: { calls, right, line, stop },
  code,
  onLine,
}: Program & { diagnosis: Diagnosis }): ReactNode {
  return (
    <div className="side-by-side">
      {calls.length > 0 && (
        <div className="stack tight">
          <b>What your code did</b>
          <ul className="call-lines" aria-label="What your code did">
            {[...calls.entries()].map(([index, { depth, call, result, note, isFaulty }]) => (
              <li
                key={index}
                className={isFaulty ? "is-faulty" : undefined}
                style={{ "--depth": depth } as CSSProperties}
              >
                <code>{`${call} ${result}`}</code> {note && <small>{note}</small>}
              </li>
            ))}
          </ul>
          {line !== undefined && (
            <p>
              {`Line ${line}:`}
              <code className="given">{code.split("\n")[line - 1]?.trim()}</code>
              {!stop && <LineButton {...{ line, onLine }} />}
            </p>
          )}
        </div>
      )}
      {right && (
        <div className="stack tight">
          <b>The right calculation</b>
          <code>{`${right.call} → ${right.value}`}</code>
          {right.baseCase ? (
            <p>{`This is a base case. ${right.baseCase}`}</p>
          ) : (
            <ul className="sources" aria-label="The cell's sources">
              {right.sources.map(({ name, working, isWinner }) => (
                <li key={name} className={name}>
                  <b>{isWinner ? `✓ ${name}` : name}</b> <code className="given">{working}</code>
                </li>
              ))}
            </ul>
          )}
          {right.sources.length > 1 && (
            <p className="quiet">A correct solution compares all these options.</p>
          )}
          {right.plan.length > 0 && right.plan.length <= LONGEST_PLAN && (
            <p className="quiet">{`The best plan: ${listed(right.plan)}.`}</p>
          )}
        </div>
      )}
    </div>
  );
}

export function TableResult({ report, code, onLine }: Program & { report: TableReport }): ReactNode {
  const { isRight, heading, diagnosis, given, printed, tables, tree } = report;
  const [isTreeOpen, setIsTreeOpen] = useState(false);
  const [, first, rest] = /^(.*?\.)( .*)?$/.exec(heading) ?? [];
  return (
    <>
      <p className={isRight ? "success" : "alert"}>
        <b>{first}</b>
        {rest}
      </p>
      {diagnosis?.stop && diagnosis.stop.ending !== "calls" && (
        <Ending runResult={diagnosis.stop} onLine={onLine} />
      )}
      {diagnosis?.facts.map((fact) => (
        <p key={fact} className="fact">
          {fact}
        </p>
      ))}
      {diagnosis && <SideBySide {...{ diagnosis, code, onLine }} />}
      {diagnosis?.variables.map(({ owner, list }) => (
        <Values key={owner} heading={owner} values={list.map(({ name, text }) => [name, text])} />
      ))}
      <Printed {...printed} />
      <Values heading={isRight ? "The first small input" : "The input"} values={listOf(given)} />
      {tables && <TwoTables tables={tables} sources={diagnosis?.right?.sources} />}
      {tree && (
        <details className="tree-holder" onToggle={({ currentTarget }) => setIsTreeOpen(currentTarget.open)}>
          <summary>Your call tree</summary>
          {isTreeOpen && <OwnTree tree={tree} />}
          <Values heading="The tree's input" values={listOf(tree.given)} />
        </details>
      )}
    </>
  );
}

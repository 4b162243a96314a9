import { type CSSProperties, type ReactNode, useState } from "react";
import { formatList } from "../../../words/numbers.ts";
import type { Diagnosis, TableReport } from "../../../worker/judge/protocol.ts";
import { EndingMessage, GoToLineButton, PrintedOutput } from "./ending.tsx";
import { LearnerCallTree } from "./learner-call-tree.tsx";
import { TwoTables } from "./two-tables.tsx";

const MAX_PLAN_STEPS = 8;

interface CodeProps {
  code: string;
  onGoToLine(line: number): void;
}

function VariableList({ heading, values }: { heading: string; values: string[][] }): ReactNode {
  return (
    <p>
      <b>{heading}</b>
      {values.map(([name, text]) => (
        <code key={name} className="given">{`${name} = ${text}`}</code>
      ))}
    </p>
  );
}

function formatVariables(inputVariables: TableReport["given"]): string[][] {
  return Object.entries(inputVariables).map(([name, value]) => [
    name,
    JSON.stringify(value).replaceAll(",", ", "),
  ]);
}

/** Shows the learner's calls beside the correct calculation for the same cell. */
function CalculationComparison({
  diagnosis: { calls, correct, line, failure },
  code,
  onGoToLine,
}: CodeProps & { diagnosis: Diagnosis }): ReactNode {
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
              {!failure && <GoToLineButton {...{ line, onGoToLine }} />}
            </p>
          )}
        </div>
      )}
      {correct && (
        <div className="stack tight">
          <b>The right calculation</b>
          <code>{`${correct.call} → ${correct.value}`}</code>
          {correct.baseCase ? (
            <p>{`This is a base case. ${correct.baseCase}`}</p>
          ) : (
            <ul className="sources" aria-label="The cell's sources">
              {correct.sources.map(({ name, calculation, isWinner }) => (
                <li key={name} className={name}>
                  <b>{isWinner ? `✓ ${name}` : name}</b> <code className="given">{calculation}</code>
                </li>
              ))}
            </ul>
          )}
          {correct.sources.length > 1 && (
            <p className="quiet">A correct solution compares all these options.</p>
          )}
          {correct.plan.length > 0 && correct.plan.length <= MAX_PLAN_STEPS && (
            <p className="quiet">{`The best plan: ${formatList(correct.plan)}.`}</p>
          )}
        </div>
      )}
    </div>
  );
}

export function TableResult({ report, code, onGoToLine }: CodeProps & { report: TableReport }): ReactNode {
  const { isRight, heading, diagnosis, given, printed, tables, tree } = report;
  const [isTreeOpen, setIsTreeOpen] = useState(false);
  const [, firstSentence, otherSentences] = /^(.*?\.)( .*)?$/.exec(heading) ?? [];
  return (
    <>
      <p className={isRight ? "success" : "alert"}>
        <b>{firstSentence}</b>
        {otherSentences}
      </p>
      {diagnosis?.failure && diagnosis.failure.ending !== "calls" && (
        <EndingMessage runResult={diagnosis.failure} onGoToLine={onGoToLine} />
      )}
      {diagnosis?.facts.map((fact) => (
        <p key={fact} className="fact">
          {fact}
        </p>
      ))}
      {diagnosis && <CalculationComparison {...{ diagnosis, code, onGoToLine }} />}
      {diagnosis?.variables.map(({ owner, list }) => (
        <VariableList key={owner} heading={owner} values={list.map(({ name, text }) => [name, text])} />
      ))}
      <PrintedOutput {...printed} />
      <VariableList
        heading={isRight ? "The first small input" : "The input"}
        values={formatVariables(given)}
      />
      {tables && <TwoTables tables={tables} sources={diagnosis?.correct?.sources} />}
      {tree && (
        <details className="tree-holder" onToggle={({ currentTarget }) => setIsTreeOpen(currentTarget.open)}>
          <summary>Your call tree</summary>
          {isTreeOpen && <LearnerCallTree tree={tree} />}
          <VariableList heading="The tree's input" values={formatVariables(tree.given)} />
        </details>
      )}
    </>
  );
}

import type { ReactNode } from "react";
import { PAGES } from "../../../site/pages.ts";
import { useFragmentOf } from "../../../state/use-address.ts";
import type { LinkedFinding, SuiteReport, Verdict } from "../../../worker/judge/protocol.ts";
import { EndingMessage, GoToLineButton, PrintedOutput, ReadOnlyTextBox } from "./ending.tsx";

const VERDICT_NAMES: Record<Verdict, string> = {
  AC: "Accepted",
  WA: "Wrong answer",
  PE: "Presentation error",
  TLE: "Time limit exceeded",
  MLE: "Memory limit exceeded",
  OLE: "Output limit exceeded",
  RE: "Run-time error",
};

interface CodeActions {
  onGoToLine(line: number): void;
  onUseAsInput(input: string): void;
}

/** A location looks like "main.py:12". */
export function lineNumberIn(location: string | undefined): number | undefined {
  return Number(location?.split(":")[1]) || undefined;
}

function FindingCard({
  finding,
  onGoToLine,
  onUseAsInput,
}: CodeActions & { finding: LinkedFinding }): ReactNode {
  const { stage, summary, input, expected, found, location, link } = finding;
  const fragment = useFragmentOf(link);
  const line = lineNumberIn(location);
  return (
    <li className="finding stack tight">
      <p>
        <b className="stage-name">{stage}</b> {summary}
      </p>
      {input && <ReadOnlyTextBox name="Input" text={input} />}
      {expected && <p>{`Expected ${expected}${found ? `; yours printed ${found}` : ""}`}</p>}
      <p className="row">
        {line && <GoToLineButton {...{ line, onGoToLine }} />}
        {input && (
          <button type="button" onClick={() => onUseAsInput(input)}>
            Use as my input
          </button>
        )}
        {fragment && (
          <a href={PAGES.tables.address + fragment} target="_blank" rel="noreferrer">
            Open it in the tables
          </a>
        )}
      </p>
    </li>
  );
}

export function SuiteResult({
  report,
  onGoToLine,
  onUseAsInput,
}: CodeActions & { report: SuiteReport }): ReactNode {
  const { verdict, groups, failure, findings, failsOnlyOnLimits, isStoppedEarly } = report;
  if (isStoppedEarly && failure && verdict) {
    return (
      <>
        <EndingMessage
          runResult={failure.runResult}
          details={`${VERDICT_NAMES[verdict]} on the first test, which is tiny, so the rest were not run.`}
          onGoToLine={onGoToLine}
        />
        <PrintedOutput {...failure.runResult} />
      </>
    );
  }
  const tests = groups.flatMap((group) => group.tests);
  const formatPassCount = (selectedTests: typeof tests): string =>
    `${selectedTests.filter((test) => test.verdict === "AC").length} of ${selectedTests.length}`;
  const notRunCount = tests.filter((test) => !test.verdict).length;
  const score = groups.reduce((sum, { mark, weight }) => sum + (mark?.isEarned ? weight : 0), 0);
  return (
    <>
      {verdict && (
        <p className={verdict === "AC" || failsOnlyOnLimits ? "success" : "alert"}>
          <b className="verdict">{failsOnlyOnLimits ? "Your method is right" : VERDICT_NAMES[verdict]}</b>
          {`: ${formatPassCount(tests)} tests passed${groups[0]?.mark ? `, for ${score} of 100 marks` : ""}.`}
          {notRunCount > 0 && ` ${notRunCount} were not run.`}
          {failsOnlyOnLimits &&
            " Both tables work, and every answer that it gave is right. The other 25 marks are for the full size, which plain Python is not expected to reach."}
        </p>
      )}
      {findings && findings.length > 0 && (
        <ul className="stack" aria-label="Findings">
          {findings.map((finding) => (
            <FindingCard key={finding.summary} {...{ finding, onGoToLine, onUseAsInput }} />
          ))}
        </ul>
      )}
      <ul className="groups" aria-label="Groups">
        {groups.map(({ name, skill, weight, tests: groupTests, mark }) => (
          <li key={name}>
            <p className="row spread">
              <b>{name}</b>
              <span>{`${groupTests.some((test) => test.verdict) ? `${formatPassCount(groupTests)} passed` : "not run"}${mark ? ` · ${mark.isEarned ? weight : 0} of ${weight} marks` : ""}`}</span>
            </p>
            <p className="test-dots" aria-hidden="true">
              {groupTests.map((test) => (
                <i
                  key={test.name}
                  title={`${test.name}: ${test.verdict ? VERDICT_NAMES[test.verdict] : "not run"}`}
                  data-verdict={test.verdict}
                />
              ))}
            </p>
            <p className="quiet">
              {`${skill}.`}
              {mark?.note && ` ${mark.note}`}
              {mark &&
                groupTests.some((test) => !test.verdict) &&
                " After a group has failed, some of its larger tests are not run."}
            </p>
          </li>
        ))}
      </ul>
      {failure && (
        <>
          <p>{`The first failed test is ${failure.name}${failure.message && `: ${failure.message}`}.`}</p>
          {failsOnlyOnLimits ? (
            <p className="quiet">{failure.runResult.fault?.cause ?? VERDICT_NAMES[verdict!]}</p>
          ) : (
            <EndingMessage runResult={failure.runResult} onGoToLine={onGoToLine} />
          )}
          <PrintedOutput {...failure.runResult} />
        </>
      )}
    </>
  );
}

import type { ReactNode } from "react";
import { Progress } from "../../../ui/controls.tsx";
import type { OnceReport } from "../../../worker/judge/protocol.ts";
import type { Run } from "../use-judge.ts";
import { Ending, Printed } from "./ending.tsx";
import { lineOf, SuiteResult } from "./suite-result.tsx";
import { TableResult } from "./table-result.tsx";
import "./results.css";

interface ResultsProps {
  run: Run | undefined;
  /** Whether the code has been edited since the run. */
  isStale: boolean;
  otherLanguage: ReactNode;
  onLine(line: number): void;
  onInput(input: string): void;
}

/** Returns the line of the learner's code where the run's error is, if that is known. */
export function errorLineOf(run: Run | undefined): number | undefined {
  const report = run?.report;
  if (report?.kind === "suite")
    return (
      report.findings?.map(({ location }) => lineOf(location)).find(Boolean) ??
      report.failure?.runResult.fault?.line
    );
  return report?.kind === "table" ? report.diagnosis?.failure?.fault?.line : report?.runResult.fault?.line;
}

function SingleRunResult({
  report: { runResult, check, refusal },
  onLine,
}: {
  report: OnceReport;
  onLine(line: number): void;
}): ReactNode {
  return (
    <>
      {refusal && (
        <p className="alert">{`Your input could not be checked: ${refusal}. The program got it as typed.`}</p>
      )}
      <Ending {...{ runResult, onLine }} />
      {check && runResult.ending === "finished" && (
        <p className={check.isRight ? "success" : "alert"}>
          <b>{check.isRight ? "Right." : "Not right:"}</b>{" "}
          {check.isRight ? `The answer is ${check.answer}.` : `${check.message}.`}
        </p>
      )}
      <Printed {...runResult} />
    </>
  );
}

export function Results({ run, isStale, otherLanguage, onLine, onInput }: ResultsProps): ReactNode {
  const { activity, progress, report, stopped, failure } = run ?? {};
  let statusText = activity ? `${activity}…` : stopped ? "Stopped." : "The run has ended.";
  if (!run) statusText = "Nothing runs until you press Run.";
  else if (isStale && !activity) statusText = "This is from before your last edit.";
  return (
    <section className="card stack results" aria-label="Results" aria-busy={activity !== undefined}>
      <div>
        <p className="row spread">
          <b>Results</b>
          <span className="quiet">{statusText}</span>
        </p>
        <Progress label="Progress" progress={activity ? progress : undefined} />
      </div>
      {failure && <p className="alert">{`${failure}.`}</p>}
      {run?.languageStatus === "failed" && <p>{otherLanguage}</p>}
      {report?.kind === "table" && <TableResult {...{ report, onLine }} code={run!.request.code} />}
      {report?.kind === "suite" && <SuiteResult {...{ report, onLine, onInput }} />}
      {report?.kind === "once" && <SingleRunResult {...{ report, onLine }} />}
      {stopped && <Printed {...stopped} />}
    </section>
  );
}

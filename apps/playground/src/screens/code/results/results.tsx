import type { ReactNode } from "react";
import { Progress } from "../../../ui/controls.tsx";
import type { OnceReport } from "../../../worker/judge/protocol.ts";
import type { Run } from "../use-judge.ts";
import { EndingMessage, PrintedOutput } from "./ending.tsx";
import { lineNumberIn, SuiteResult } from "./suite-result.tsx";
import { TableResult } from "./table-result.tsx";
import "./results.css";

interface ResultsProps {
  run: Run | undefined;
  /** Whether the code has been edited since the run. */
  isStale: boolean;
  switchLanguageButton: ReactNode;
  onGoToLine(line: number): void;
  onUseAsInput(input: string): void;
}

/** Returns the line of the learner's code where the run's error is, if that is known. */
export function errorLineOf(run: Run | undefined): number | undefined {
  const report = run?.report;
  if (report?.kind === "suite")
    return (
      report.findings?.map(({ location }) => lineNumberIn(location)).find(Boolean) ??
      report.failure?.runResult.fault?.line
    );
  return report?.kind === "table" ? report.diagnosis?.failure?.fault?.line : report?.runResult.fault?.line;
}

function SingleRunResult({
  report: { runResult, check, inputError },
  onGoToLine,
}: {
  report: OnceReport;
  onGoToLine(line: number): void;
}): ReactNode {
  return (
    <>
      {inputError && (
        <p className="alert">{`Your input could not be checked: ${inputError}. The program got it as typed.`}</p>
      )}
      <EndingMessage {...{ runResult, onGoToLine }} />
      {check && runResult.ending === "finished" && (
        <p className={check.isRight ? "success" : "alert"}>
          <b>{check.isRight ? "Right." : "Not right:"}</b>{" "}
          {check.isRight ? `The answer is ${check.answer}.` : `${check.message}.`}
        </p>
      )}
      <PrintedOutput {...runResult} />
    </>
  );
}

export function Results({
  run,
  isStale,
  switchLanguageButton,
  onGoToLine,
  onUseAsInput,
}: ResultsProps): ReactNode {
  const { activity, progress, report, printedBeforeStop, failure } = run ?? {};
  let statusText = activity ? `${activity}…` : printedBeforeStop ? "Stopped." : "The run has ended.";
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
      {run?.languageStatus === "failed" && <p>{switchLanguageButton}</p>}
      {report?.kind === "table" && <TableResult {...{ report, onGoToLine }} code={run!.request.code} />}
      {report?.kind === "suite" && <SuiteResult {...{ report, onGoToLine, onUseAsInput }} />}
      {report?.kind === "once" && <SingleRunResult {...{ report, onGoToLine }} />}
      {printedBeforeStop && <PrintedOutput {...printedBeforeStop} />}
    </section>
  );
}

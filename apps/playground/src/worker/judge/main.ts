// The judge's worker: the Code page's door to core. It never runs a learner's code; it asks the page to, in the sandbox.
import { NOTHING, type Outcome } from "../../sandbox/protocol.ts";
import { compareTable } from "./compare-table.ts";
import { prepareJavaScript } from "./javascript-source.ts";
import { judgeOnce, judgeSuite } from "./judge-program.ts";
import type { Bench, FromJudge, Report, Request, ToJudge } from "./protocol.ts";

let awaited: ((outcome: Outcome) => void) | undefined;

function send(message: FromJudge): void {
  postMessage(message);
}

async function perform({ task, language, code, input }: Request): Promise<Report> {
  const countsCalls = task === "marking" || task === "buying";
  const prepared = language === "javascript" ? prepareJavaScript(code, countsCalls) : { code };
  if ("fault" in prepared)
    return { kind: "once", outcome: { ...NOTHING, ending: "syntax", fault: prepared.fault } };
  const bench: Bench = {
    language,
    run: (job) =>
      new Promise((resolve) => {
        awaited = resolve;
        send({ job: { ...job, code: prepared.code } });
      }),
    tell: (activity, share, report) => send({ activity, share, report }),
  };
  if (countsCalls) return compareTable(task, bench);
  return task === "suite" ? judgeSuite(bench) : judgeOnce(input, bench);
}

addEventListener("message", ({ data }: MessageEvent<ToJudge>) => {
  if ("outcome" in data) awaited?.(data.outcome);
  else
    perform(data.request).then(
      (done) => send({ done }),
      (error: Error) => send({ failure: error.message }),
    );
});

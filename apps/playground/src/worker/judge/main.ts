// The worker that judges code for the Code page. It never runs a learner's code itself: it sends each job
// (one run of the code) to the page, and the page runs the job in the sandbox.

import { EDIT_DISTANCE } from "../../edit-distance/judging.ts";
import { type CellsTask, EMPTY_RUN_RESULT, type RunResult } from "../../sandbox/protocol.ts";
import { prepareJavaScript } from "./javascript-source.ts";
import { judgeOnOwnInput, judgeSuite } from "./judge-program.ts";
import type { JudgeRequest, MessageFromJudge, MessageToJudge, Report, TaskContext } from "./protocol.ts";
import { BUYING } from "./tables/buying.ts";
import { judgeTable } from "./tables/compare.ts";
import { MARKING } from "./tables/marking.ts";

const TABLE_EXERCISES = { marking: MARKING, buying: BUYING, "edit-distance": EDIT_DISTANCE };

let resolveRun: ((runResult: RunResult) => void) | undefined;

function send(message: MessageFromJudge): void {
  postMessage(message);
}

async function judgeRequest({ task, language, code, input }: JudgeRequest): Promise<Report> {
  const prepareCode = (cellsTask?: CellsTask): ReturnType<typeof prepareJavaScript> =>
    language === "javascript" ? prepareJavaScript(code, cellsTask) : { code };
  const { fault } = prepareCode();
  if (fault) return { kind: "once", runResult: { ...EMPTY_RUN_RESULT, ending: "syntax", fault } };
  const context: TaskContext = {
    language,
    run: (job) =>
      new Promise((resolve) => {
        resolveRun = resolve;
        send({ job: { ...job, code: prepareCode(job.cellsTask).code } });
      }),
    reportProgress: (activity, progress, report) => send({ activity, progress, report }),
  };
  if (task !== "suite" && task !== "once") return judgeTable(TABLE_EXERCISES[task], context);
  return task === "suite" ? judgeSuite(context) : judgeOnOwnInput(input, context);
}

addEventListener("message", ({ data }: MessageEvent<MessageToJudge>) => {
  if ("runResult" in data) resolveRun?.(data.runResult);
  else
    judgeRequest(data.request).then(
      (finalReport) => send({ finalReport }),
      (error: Error) => send({ failure: error.message }),
    );
});

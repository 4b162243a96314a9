// The judge's worker: the Code page's door to core. It never runs a learner's code; it asks the page to, in the sandbox.

import { EDIT_DISTANCE } from "../../edit-distance/judging.ts";
import { type CellsTask, NOTHING, type RunResult } from "../../sandbox/protocol.ts";
import { prepareJavaScript } from "./javascript-source.ts";
import { judgeOnce, judgeSuite } from "./judge-program.ts";
import type { Bench, FromJudge, Report, Request, ToJudge } from "./protocol.ts";
import { BUYING } from "./tables/buying.ts";
import { compareTable } from "./tables/compare.ts";
import { MARKING } from "./tables/marking.ts";

const TABLES = { marking: MARKING, buying: BUYING, "edit-distance": EDIT_DISTANCE };

let awaited: ((runResult: RunResult) => void) | undefined;

function send(message: FromJudge): void {
  postMessage(message);
}

async function perform({ task, language, code, input }: Request): Promise<Report> {
  const prepare = (cells?: CellsTask): ReturnType<typeof prepareJavaScript> =>
    language === "javascript" ? prepareJavaScript(code, cells) : { code };
  const { fault } = prepare();
  if (fault) return { kind: "once", runResult: { ...NOTHING, ending: "syntax", fault } };
  const bench: Bench = {
    language,
    run: (job) =>
      new Promise((resolve) => {
        awaited = resolve;
        send({ job: { ...job, code: prepare(job.cells).code } });
      }),
    tell: (activity, share, report) => send({ activity, share, report }),
  };
  if (task !== "suite" && task !== "once") return compareTable(TABLES[task], bench);
  return task === "suite" ? judgeSuite(bench) : judgeOnce(input, bench);
}

addEventListener("message", ({ data }: MessageEvent<ToJudge>) => {
  if ("runResult" in data) awaited?.(data.runResult);
  else
    perform(data.request).then(
      (done) => send({ done }),
      (error: Error) => send({ failure: error.message }),
    );
});

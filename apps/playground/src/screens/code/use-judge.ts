import { useCallback, useEffect, useRef, useState } from "react";
import { PYTHON_MEGABYTES } from "../../sandbox/downloads.ts";
import type { PrintedText } from "../../sandbox/protocol.ts";
import { Sandbox, type Session } from "../../sandbox/sandbox.ts";
import type { FromJudge, Report, Request, ToJudge } from "../../worker/judge/protocol.ts";

/** The state of one press of Run. */
export interface Run {
  request: Request;
  languageStatus: "starting" | "started" | "failed";
  /** What the judge is doing, such as "Test 3 of 79". Absent after the run has ended. */
  activity?: string;
  /** From 0 to 1, if it is known. */
  progress?: number;
  report?: Report;
  /** What the code had printed when the user pressed Stop. Absent if the user did not stop the run. */
  stopped?: PrintedText;
  /** An error of the page or the judge, and not of the learner's code. */
  failure?: string;
}

export interface Judge {
  run: Run | undefined;
  start(request: Request): void;
  stop(): void;
  /** Starts the judge and the sandbox in advance, so that the first run is quick. It does not download Python. */
  warmUp(): void;
}

/** Passes messages between the judge's worker and the sandbox. Only one run is active at a time. */
export function useJudge(): Judge {
  const [run, setRun] = useState<Run>();
  const resources = useRef<{ sandbox?: Sandbox; worker?: Worker; session?: Session }>({}).current;

  const getOrStartResources = useCallback(() => {
    resources.sandbox ??= new Sandbox();
    resources.worker ??= new Worker(
      new URL(`judge-worker.js?v=${process.env.JUDGE_WORKER_VERSION}`, document.baseURI),
    );
    return { sandbox: resources.sandbox, worker: resources.worker };
  }, [resources]);

  /**
   * Stops the active run, and returns what the code had printed. It also terminates the judge's worker, so
   * that no message from this run can arrive later.
   */
  const abort = useCallback(() => {
    const { session } = resources;
    if (!session) return undefined;
    resources.worker?.terminate();
    resources.worker = resources.session = undefined;
    return session.close();
  }, [resources]);

  useEffect(
    () => () => {
      abort();
      resources.sandbox?.remove();
      resources.sandbox = undefined;
    },
    [resources, abort],
  );

  const start = (request: Request): void => {
    abort();
    const { sandbox, worker } = getOrStartResources();
    const session = sandbox.open(request.language);
    resources.session = session;
    const update = (change: Partial<Run>): void => {
      if (resources.session === session) setRun((old) => old && { ...old, ...change });
    };
    const fail = (failure: string): void => {
      update({ failure, activity: undefined });
      if (resources.session === session) abort();
    };
    const post = (message: ToJudge): void => {
      if (resources.session === session) worker.postMessage(message);
    };
    worker.onerror = () => fail("The judge could not be loaded. Check the connection, and run again");
    worker.onmessage = ({ data }: MessageEvent<FromJudge>) => {
      if ("job" in data)
        session.run(data.job).then(
          (runResult) => post({ runResult }),
          (error: Error) => fail(error.message),
        );
      else if ("failure" in data) fail(data.failure);
      else if ("activity" in data) update(data);
      else {
        update({ report: data.done, activity: undefined });
        resources.session = undefined;
        session.close();
      }
    };
    sandbox.onDownload = (progress) =>
      update(
        progress < 1
          ? {
              activity: `Loading Python (first run only): ${Math.round(progress * PYTHON_MEGABYTES)} of ${Math.round(PYTHON_MEGABYTES)} MB`,
              progress,
            }
          : { activity: "Starting Python", progress: undefined },
      );
    setRun({
      request,
      languageStatus: "starting",
      activity: request.language === "python" && !sandbox.hasPython ? "Starting Python" : "Running",
    });
    sandbox.prepare(request.language).then(
      () => {
        update({ activity: "Running", progress: undefined, languageStatus: "started" });
        post({ request });
      },
      (error: Error) => {
        update({ languageStatus: "failed" });
        fail(error.message);
      },
    );
  };

  return {
    run,
    start,
    stop() {
      const stopped = abort();
      if (stopped) setRun((old) => old && { ...old, activity: undefined, stopped });
    },
    warmUp() {
      if (!resources.sandbox) getOrStartResources().sandbox.prepare("javascript");
    },
  };
}

import { useCallback, useEffect, useRef, useState } from "react";
import { PYTHON_MEGABYTES } from "../../sandbox/downloads.ts";
import type { PrintedText } from "../../sandbox/protocol.ts";
import { Sandbox, type Session } from "../../sandbox/sandbox.ts";
import type { JudgeRequest, MessageFromJudge, MessageToJudge, Report } from "../../worker/judge/protocol.ts";

/** The state of one press of Run. */
export interface Run {
  request: JudgeRequest;
  languageStatus: "starting" | "started" | "failed";
  /** What the judge is doing, such as "Test 3 of 79". Absent after the run has ended. */
  activity?: string;
  /** From 0 to 1, if it is known. */
  progress?: number;
  report?: Report;
  /** What the code had printed when the user pressed Stop. Absent if the user did not stop the run. */
  printedBeforeStop?: PrintedText;
  /** An error of the page or the judge, and not of the learner's code. */
  failure?: string;
}

export interface Judge {
  run: Run | undefined;
  start(request: JudgeRequest): void;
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
  const abortRun = useCallback(() => {
    const { session } = resources;
    if (!session) return undefined;
    resources.worker?.terminate();
    resources.worker = resources.session = undefined;
    return session.close();
  }, [resources]);

  useEffect(
    () => () => {
      abortRun();
      resources.sandbox?.remove();
      resources.sandbox = undefined;
    },
    [resources, abortRun],
  );

  const start = (request: JudgeRequest): void => {
    abortRun();
    const { sandbox, worker } = getOrStartResources();
    const session = sandbox.openSession(request.language);
    resources.session = session;
    const updateRun = (change: Partial<Run>): void => {
      if (resources.session === session) setRun((old) => old && { ...old, ...change });
    };
    const fail = (failure: string): void => {
      updateRun({ failure, activity: undefined });
      if (resources.session === session) abortRun();
    };
    const postToJudge = (message: MessageToJudge): void => {
      if (resources.session === session) worker.postMessage(message);
    };
    worker.onerror = () => fail("The judge could not be loaded. Check the connection, and run again");
    worker.onmessage = ({ data }: MessageEvent<MessageFromJudge>) => {
      if ("job" in data)
        session.run(data.job).then(
          (runResult) => postToJudge({ runResult }),
          (error: Error) => fail(error.message),
        );
      else if ("failure" in data) fail(data.failure);
      else if ("activity" in data) updateRun(data);
      else {
        updateRun({ report: data.finalReport, activity: undefined });
        resources.session = undefined;
        session.close();
      }
    };
    sandbox.onDownloadProgress = (progress) =>
      updateRun(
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
      activity: request.language === "python" && !sandbox.hasStartedPython ? "Starting Python" : "Running",
    });
    sandbox.prepareRunner(request.language).then(
      () => {
        updateRun({ activity: "Running", progress: undefined, languageStatus: "started" });
        postToJudge({ request });
      },
      (error: Error) => {
        updateRun({ languageStatus: "failed" });
        fail(error.message);
      },
    );
  };

  return {
    run,
    start,
    stop() {
      const printedBeforeStop = abortRun();
      if (printedBeforeStop) setRun((old) => old && { ...old, activity: undefined, printedBeforeStop });
    },
    warmUp() {
      if (!resources.sandbox) getOrStartResources().sandbox.prepareRunner("javascript");
    },
  };
}

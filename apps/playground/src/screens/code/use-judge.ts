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
  /** Present if the user stopped the run: what the code had printed until then. */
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
  const parts = useRef<{ sandbox?: Sandbox; worker?: Worker; session?: Session }>({}).current;

  const getOrStartParts = useCallback(() => {
    parts.sandbox ??= new Sandbox();
    parts.worker ??= new Worker(
      new URL(`judge-worker.js?v=${process.env.JUDGE_WORKER_VERSION}`, document.baseURI),
    );
    return { sandbox: parts.sandbox, worker: parts.worker };
  }, [parts]);

  /**
   * Stops the active run, and returns what it had printed. Its worker is terminated, so that no late message
   * can arrive.
   */
  const abort = useCallback(() => {
    const { session } = parts;
    if (!session) return undefined;
    parts.worker?.terminate();
    parts.worker = parts.session = undefined;
    return session.close();
  }, [parts]);

  useEffect(
    () => () => {
      abort();
      parts.sandbox?.remove();
      parts.sandbox = undefined;
    },
    [parts, abort],
  );

  const start = (request: Request): void => {
    abort();
    const { sandbox, worker } = getOrStartParts();
    const session = sandbox.open(request.language);
    parts.session = session;
    const update = (change: Partial<Run>): void => {
      if (parts.session === session) setRun((old) => old && { ...old, ...change });
    };
    const fail = (failure: string): void => {
      update({ failure, activity: undefined });
      if (parts.session === session) abort();
    };
    const post = (message: ToJudge): void => {
      if (parts.session === session) worker.postMessage(message);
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
        parts.session = undefined;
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
      if (!parts.sandbox) getOrStartParts().sandbox.prepare("javascript");
    },
  };
}

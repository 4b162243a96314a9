import { useCallback, useEffect, useRef, useState } from "react";
import { PYTHON_MEGABYTES } from "../../sandbox/downloads.ts";
import type { RunResult } from "../../sandbox/protocol.ts";
import { Sandbox, type Session } from "../../sandbox/sandbox.ts";
import type { FromJudge, Report, Request, ToJudge } from "../../worker/judge/protocol.ts";

export interface Run {
  request: Request;
  /** Present while it runs. */
  activity?: string;
  share?: number;
  report?: Report;
  /** What it had printed, if it was stopped. */
  stopped?: Pick<RunResult, "output" | "errors">;
  failure?: string;
  /** Whether its language has started; undefined while it is starting. */
  hasStarted?: boolean;
}

export interface Judge {
  run: Run | undefined;
  start(request: Request): void;
  stop(): void;
  /** Gets ready for a first run, short of loading Python. */
  warmUp(): void;
}

/** Joins the judge's worker to the sandbox, one run at a time. */
export function useJudge(): Judge {
  const [run, setRun] = useState<Run>();
  const parts = useRef<{ sandbox?: Sandbox; worker?: Worker; session?: Session }>({}).current;

  const ready = useCallback(() => {
    parts.sandbox ??= new Sandbox();
    parts.worker ??= new Worker(
      new URL(`judge-worker.js?v=${process.env.JUDGE_WORKER_VERSION}`, document.baseURI),
    );
    return { sandbox: parts.sandbox, worker: parts.worker };
  }, [parts]);

  /** A judge that is in the middle of a run is replaced, so that nothing of that run can arrive later. */
  const abandon = useCallback(() => {
    const { session } = parts;
    if (!session) return undefined;
    parts.worker?.terminate();
    parts.worker = parts.session = undefined;
    return session.close();
  }, [parts]);

  useEffect(
    () => () => {
      abandon();
      parts.sandbox?.remove();
      parts.sandbox = undefined;
    },
    [parts, abandon],
  );

  const start = (request: Request): void => {
    abandon();
    const { sandbox, worker } = ready();
    const session = sandbox.open(request.language);
    parts.session = session;
    const update = (change: Partial<Run>): void => {
      if (parts.session === session) setRun((old) => ({ ...old, request, ...change }));
    };
    const fail = (failure: string): void => {
      update({ failure, activity: undefined });
      if (parts.session === session) abandon();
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
    sandbox.onDownload = (share) =>
      update(
        share < 1
          ? {
              activity: `Loading Python, once: ${Math.round(share * PYTHON_MEGABYTES)} of ${Math.round(PYTHON_MEGABYTES)} MB`,
              share,
            }
          : { activity: "Starting Python", share: undefined },
      );
    setRun({
      request,
      activity: request.language === "python" && !sandbox.hasPython ? "Starting Python" : "Running",
    });
    sandbox.prepare(request.language).then(
      () => {
        update({ activity: "Running", share: undefined, hasStarted: true });
        post({ request });
      },
      (error: Error) => {
        update({ hasStarted: false });
        fail(error.message);
      },
    );
  };

  return {
    run,
    start,
    stop() {
      const stopped = abandon();
      if (stopped) setRun((old) => old && { ...old, activity: undefined, stopped });
    },
    warmUp() {
      if (!parts.sandbox) ready().sandbox.prepare("javascript");
    },
  };
}

import { startTransition, useEffect, useRef, useState } from "react";
import { call } from "./client.ts";
import type { ArgumentsOf, CallName, ResultOf } from "./protocol.ts";

export interface CallState<Name extends CallName> {
  /** The latest result, which may be for earlier arguments. */
  result?: ResultOf<Name>;
  /** Whether the result is for the current arguments. */
  isCurrent: boolean;
  /** From 0 to 1, while a long call runs. */
  progress?: number;
}

/**
 * Calls a function in the worker, and calls it again when `args` change. New arguments cancel the running
 * call, unless `keepRunningKey` is set and has not changed. The table's animation sets this key. Without the
 * key, each fast step would cancel the previous call, and no result would appear.
 */
export function useCall<Name extends CallName>(
  name: Name,
  args: ArgumentsOf<Name> | undefined,
  keepRunningKey?: string,
): CallState<Name> {
  const key = JSON.stringify(args);
  const [finishedCall, setFinishedCall] = useState<{ key: string; result: ResultOf<Name> }>();
  const [progress, setProgress] = useState<number>();
  const [failure, setFailure] = useState<Error>();
  const activeCall = useRef<{ key: string; keepRunningKey: string | undefined; controller: AbortController }>(
    undefined,
  );

  useEffect(() => {
    const runningCall = activeCall.current;
    if (
      runningCall &&
      (runningCall.key === key ||
        (keepRunningKey !== undefined && runningCall.keepRunningKey === keepRunningKey))
    )
      return;
    runningCall?.controller.abort();
    activeCall.current = undefined;
    setProgress(undefined);
    if (key === undefined || key === finishedCall?.key) return;
    const controller = new AbortController();
    activeCall.current = { key, keepRunningKey, controller };
    call(name, JSON.parse(key), { signal: controller.signal, onProgress: setProgress }).then((result) => {
      activeCall.current = undefined;
      // The first result causes the largest render. In a transition, React renders it in short slices, and
      // the page stays responsive.
      if (finishedCall) setFinishedCall({ key, result });
      else startTransition(() => setFinishedCall({ key, result }));
    }, setFailure);
  }, [name, key, keepRunningKey, finishedCall]);

  useEffect(
    () => () => {
      activeCall.current?.controller.abort();
      activeCall.current = undefined;
    },
    [],
  );

  if (failure) throw failure;
  return {
    result: finishedCall?.result,
    isCurrent: finishedCall !== undefined && finishedCall.key === key,
    progress,
  };
}

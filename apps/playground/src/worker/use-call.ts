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
 * Keeps a call's result up to date with its arguments. New arguments normally cancel the running call. But while
 * `finishWithin` keeps the same value, the running call finishes first, so that fast playback still shows some frames.
 */
export function useCall<Name extends CallName>(
  name: Name,
  args: ArgumentsOf<Name> | undefined,
  finishWithin?: string,
): CallState<Name> {
  const key = JSON.stringify(args);
  const [done, setDone] = useState<{ key: string; result: ResultOf<Name> }>();
  const [progress, setProgress] = useState<number>();
  const [failure, setFailure] = useState<Error>();
  const activeCall = useRef<{ key: string; within: string | undefined; controller: AbortController }>(
    undefined,
  );

  useEffect(() => {
    const running = activeCall.current;
    if (running && (running.key === key || (finishWithin !== undefined && running.within === finishWithin)))
      return;
    running?.controller.abort();
    activeCall.current = undefined;
    setProgress(undefined);
    if (key === undefined || key === done?.key) return;
    const controller = new AbortController();
    activeCall.current = { key, within: finishWithin, controller };
    call(name, JSON.parse(key), { signal: controller.signal, onProgress: setProgress }).then((result) => {
      activeCall.current = undefined;
      // A view's first result causes its largest render. In a transition, React does that in short slices.
      if (done) setDone({ key, result });
      else startTransition(() => setDone({ key, result }));
    }, setFailure);
  }, [name, key, finishWithin, done]);

  useEffect(
    () => () => {
      activeCall.current?.controller.abort();
      activeCall.current = undefined;
    },
    [],
  );

  if (failure) throw failure;
  return { result: done?.result, isCurrent: done !== undefined && done.key === key, progress };
}

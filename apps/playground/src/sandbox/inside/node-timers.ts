export type Listener = (...args: unknown[]) => void;

/**
 * Replaces setTimeout and related functions with versions that track the pending timers. We need this because
 * a Node program ends when no timer is left.
 */
export function trackTimers(onError: (error: unknown) => void): {
  schedule(work: Listener): void;
  untilIdle(): Promise<void>;
} {
  const [realSetTimeout, realClearTimeout] = [setTimeout.bind(globalThis), clearTimeout.bind(globalThis)];
  const pendingTimers = new Set<unknown>();
  const schedule = (work: Listener, milliseconds = 0): unknown => {
    const timer = realSetTimeout(() => {
      pendingTimers.delete(timer);
      try {
        work();
      } catch (error) {
        onError(error);
      }
    }, milliseconds);
    pendingTimers.add(timer);
    return timer;
  };
  Object.assign(globalThis, {
    setTimeout: schedule,
    setImmediate: (work: Listener) => schedule(work),
    clearTimeout: (timer: number) => pendingTimers.delete(timer) && realClearTimeout(timer),
  });
  // These errors belong to the learner's code and are shown with its result, so the browser should not log them.
  const report = (event: Event, error: unknown): void => {
    event.preventDefault();
    onError(error);
  };
  addEventListener("error", (event) => report(event, event.error));
  addEventListener("unhandledrejection", (event) => report(event, event.reason));
  return {
    schedule,
    async untilIdle() {
      // Waits one more turn of the event loop after the last timer, so that a rejected promise can be reported.
      for (let isIdle = false; !isIdle; ) {
        const wasIdle = pendingTimers.size === 0;
        await new Promise((resolve) => realSetTimeout(resolve));
        isIdle = wasIdle && pendingTimers.size === 0;
      }
    },
  };
}

export type Listener = (...args: unknown[]) => void;

/** Replaces the timer functions to track pending timers, because a Node program ends when none is left. */
export function trackTimers(onError: (error: unknown) => void): {
  schedule(callback: Listener): void;
  untilIdle(): Promise<void>;
} {
  const [realSetTimeout, realClearTimeout] = [setTimeout.bind(globalThis), clearTimeout.bind(globalThis)];
  const pendingTimers = new Set<unknown>();
  const schedule = (callback: Listener, milliseconds = 0): unknown => {
    const timer = realSetTimeout(() => {
      pendingTimers.delete(timer);
      try {
        callback();
      } catch (error) {
        onError(error);
      }
    }, milliseconds);
    pendingTimers.add(timer);
    return timer;
  };
  Object.assign(globalThis, {
    setTimeout: schedule,
    setImmediate: (callback: Listener) => schedule(callback),
    clearTimeout: (timer: number) => pendingTimers.delete(timer) && realClearTimeout(timer),
  });
  // These errors belong to the learner's code and are shown with its result, so the browser should not log them.
  const reportError = (event: Event, error: unknown): void => {
    event.preventDefault();
    onError(error);
  };
  addEventListener("error", (event) => reportError(event, event.error));
  addEventListener("unhandledrejection", (event) => reportError(event, event.reason));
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

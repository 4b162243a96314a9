export type Listener = (...args: unknown[]) => void;

/** A Node program ends when no timer is left, so they are counted. */
export function trackTimers(onError: (error: unknown) => void): {
  later(work: Listener): void;
  drained(): Promise<void>;
} {
  const [start, stop] = [setTimeout.bind(globalThis), clearTimeout.bind(globalThis)];
  const pending = new Set<unknown>();
  const later = (work: Listener, milliseconds = 0): unknown => {
    const timer = start(() => {
      pending.delete(timer);
      try {
        work();
      } catch (error) {
        onError(error);
      }
    }, milliseconds);
    pending.add(timer);
    return timer;
  };
  Object.assign(globalThis, {
    setTimeout: later,
    setImmediate: (work: Listener) => later(work),
    clearTimeout: (timer: number) => pending.delete(timer) && stop(timer),
  });
  // These are the learner's errors, and are shown to them; the browser need not report them as the page's.
  const take = (event: Event, error: unknown): void => {
    event.preventDefault();
    onError(error);
  };
  addEventListener("error", (event) => take(event, event.error));
  addEventListener("unhandledrejection", (event) => take(event, event.reason));
  return {
    later,
    async drained() {
      // One more turn after the last timer lets a rejected promise be reported.
      for (let isLast = false; !isLast; ) {
        isLast = pending.size === 0;
        await new Promise((resolve) => start(resolve));
        isLast &&= pending.size === 0;
      }
    },
  };
}

import pLimit, { type LimitFunction } from "p-limit";

/**
 * Assigns tasks to the processor's cores, in order of arrival. A running task must not ask for another core,
 * because that could deadlock.
 */
export class Cores {
  readonly count: number;
  private readonly queue: LimitFunction;

  constructor(count: number) {
    this.count = count;
    this.queue = pLimit(count);
  }

  /** Runs the work on one core, as soon as one is free. */
  one<T>(work: () => Promise<T>): Promise<T> {
    return this.queue(work);
  }

  /** Waits until every core is free, and holds them all while the work runs. */
  all<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const releaseFunctions: (() => void)[] = [];
      const holdCore = (release: () => void): void => {
        if (releaseFunctions.push(release) < this.count) return;
        work()
          .then(resolve, reject)
          .finally(() => {
            for (const releaseCore of releaseFunctions) releaseCore();
          });
      };
      for (let core = 0; core < this.count; core++) this.queue(() => new Promise<void>(holdCore));
    });
  }
}

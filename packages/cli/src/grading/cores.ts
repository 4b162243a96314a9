import pLimit, { type LimitFunction } from "p-limit";

/**
 * Assigns work to the processor's cores, in order of arrival. Work that holds a core must not wait for
 * another core.
 */
export class Cores {
  readonly count: number;
  private readonly limit: LimitFunction;

  constructor(count: number) {
    this.count = count;
    this.limit = pLimit(count);
  }

  /** Runs work as soon as one core is free. */
  one<T>(work: () => Promise<T>): Promise<T> {
    return this.limit(work);
  }

  /** Waits until every core is free, and holds them all while the work runs. */
  all<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const releases: (() => void)[] = [];
      const hold = (release: () => void): void => {
        if (releases.push(release) < this.count) return;
        work()
          .then(resolve, reject)
          .finally(() => {
            for (const each of releases) each();
          });
      };
      for (let core = 0; core < this.count; core++) this.limit(() => new Promise<void>(hold));
    });
  }
}

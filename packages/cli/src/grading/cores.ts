import pLimit, { type LimitFunction } from "p-limit";

/** Shares out the processor's cores, first come first served. Work on a core must not wait for another. */
export class Cores {
  readonly count: number;
  private readonly limit: LimitFunction;

  constructor(count: number) {
    this.count = count;
    this.limit = pLimit(count);
  }

  one<T>(work: () => Promise<T>): Promise<T> {
    return this.limit(work);
  }

  /** Runs once nothing else is running, and keeps it so. */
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

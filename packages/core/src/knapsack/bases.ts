import { tooHard } from "../work-meter.ts";
import type { LossItem, Picks } from "./losses.ts";

/** 12 bytes each. A contest input has at most 10^6 different total costs. */
const MAX_BASES = 1 << 23;

/** The base that holds nothing. */
export const ROOT = 0;

/**
 * The partial plans that others build on. Each is an earlier one plus some copies of one item. Their number
 * follows from the two costs, so a plan of a million tickets is still a chain of a few links.
 */
export class Bases {
  /** A cost, an item and an earlier base for each. */
  #links = new Int32Array(3 * 1024);
  #end = 3;

  clear(): void {
    this.#end = 3;
  }

  /** Makes sure that one more can be added. */
  makeRoom(): void {
    if (this.#end < this.#links.length) return;
    if (this.#end >= 3 * MAX_BASES) throw tooHard(`more than ${MAX_BASES} partial plans in memory`);
    const full = this.#links;
    this.#links = new Int32Array(2 * full.length);
    this.#links.set(full);
  }

  add(cost: number, item: number, base: number): number {
    const added = this.#end;
    this.#links[added] = cost;
    this.#links[added + 1] = item;
    this.#links[added + 2] = base;
    this.#end += 3;
    return added;
  }

  /** The items of `base`, and then copies of one more item up to a total cost. */
  picks(items: readonly LossItem[], cost: number, index: number, base: number): Picks {
    const links = this.#links;
    const picks = base === ROOT ? [] : this.picks(items, links[base]!, links[base + 1]!, links[base + 2]!);
    const item = items[index]!;
    picks.push({ item, count: (cost - links[base]!) / item.cost });
    return picks;
  }
}

import { tooHard } from "../work-meter.ts";
import type { LossItem, Picks } from "./losses.ts";

/** 24 bytes each. A contest input has at most 10^6 different total costs. */
const MAX_BASES = 1 << 22;

/** The base plan with no items. */
export const EMPTY_BASE = 0;

/**
 * The partial plans that longer plans are built on. Each is an earlier base plan plus some copies of one item.
 * The number of copies follows from the two total costs, so a plan of a million tickets is a chain of only a few links.
 */
export class BasePlans {
  /** Three numbers for each plan: its total cost, its last item and its earlier base plan. */
  readonly #links = [0, 0, EMPTY_BASE];

  add(cost: number, item: number, base: number): number {
    const end = this.#links.push(cost, item, base);
    if (end > 3 * MAX_BASES) throw tooHard(`more than ${MAX_BASES} partial plans`);
    return end - 3;
  }

  /** The items of `base`, and then copies of one more item up to a total cost. */
  picks(items: readonly LossItem[], cost: number, index: number, base: number): Picks {
    const links = this.#links;
    const picks =
      base === EMPTY_BASE ? [] : this.picks(items, links[base]!, links[base + 1]!, links[base + 2]!);
    const item = items[index]!;
    picks.push({ item, count: (cost - links[base]!) / item.cost });
    return picks;
  }
}

import { tooHard } from "../work-meter.ts";
import type { LossItem, Picks } from "./losses.ts";

/** Each base plan takes 24 bytes. A contest input needs at most 10^6 of them, one for each total cost. */
const MAX_BASES = 1 << 22;

/** The base plan with no items. */
export const EMPTY_BASE = 0;

/**
 * Stores "base plans": the partial plans that longer plans are built on. Each is an earlier base plan plus
 * some copies of one item, so a plan of a million tickets is a chain of only a few links. The number of
 * copies is not stored: it is (cost − the earlier plan's cost) / the item's cost.
 */
export class BasePlans {
  /** Three numbers for each plan: its total cost, its last item and its earlier base plan. */
  readonly #links = [0, 0, EMPTY_BASE];

  add(cost: number, item: number, base: number): number {
    const end = this.#links.push(cost, item, base);
    if (end > 3 * MAX_BASES) throw tooHard(`more than ${MAX_BASES} partial plans`);
    return end - 3;
  }

  /** Lists the items of `base`, and adds copies of `items[index]` until the total cost is `cost`. */
  picks(items: readonly LossItem[], cost: number, index: number, base: number): Picks {
    const links = this.#links;
    const picks =
      base === EMPTY_BASE ? [] : this.picks(items, links[base]!, links[base + 1]!, links[base + 2]!);
    const item = items[index]!;
    picks.push({ item, count: (cost - links[base]!) / item.cost });
    return picks;
  }
}

import { tooHardError } from "../work-meter.ts";
import type { LossItem, Picks } from "./losses.ts";

/** Each base plan takes 24 bytes. A contest input needs at most 10^6 of them, one for each total cost. */
const MAX_BASE_PLANS = 1 << 22;

export const EMPTY_BASE = 0;

/**
 * Stores "base plans": the partial plans that longer plans are built on. Each is an earlier base plan plus
 * some copies of one item, so even a million tickets form a short chain. A plan's id is its offset in
 * `#plans`. The number of copies is (cost − the earlier plan's cost) / the item's cost.
 */
export class BasePlans {
  /** Three numbers for each plan: its total cost, its last item and its earlier base plan. */
  readonly #plans = [0, 0, EMPTY_BASE];

  add(cost: number, item: number, base: number): number {
    const end = this.#plans.push(cost, item, base);
    if (end > 3 * MAX_BASE_PLANS) throw tooHardError(`more than ${MAX_BASE_PLANS} partial plans`);
    return end - 3;
  }

  /** Lists the items of `base`, and adds copies of `items[index]` until the total cost is `cost`. */
  picks(items: readonly LossItem[], cost: number, index: number, base: number): Picks {
    const plans = this.#plans;
    const picks =
      base === EMPTY_BASE ? [] : this.picks(items, plans[base]!, plans[base + 1]!, plans[base + 2]!);
    const item = items[index]!;
    picks.push({ item, count: (cost - plans[base]!) / item.cost });
    return picks;
  }
}

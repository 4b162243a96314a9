/*
 * Gilmore and Gomory's step-off algorithm, over the items other than the filler. The terms filler, loss and gap are
 * defined in losses.ts.
 *
 * A state is a total cost and the least loss known for it. Adding fillers to a state makes a complete plan. The states are
 * extended in order of cost, each by one more item at a time:
 *
 *   loss[cost + item's cost] = min(loss[cost + item's cost], loss[cost] + item's loss)
 *
 * Doubles decide a comparison when the difference is larger than their error bound. The knapsack's `compare` decides the others.
 * There is at most one state for each cost, so a pass takes O(k × capacity) at worst.
 */
import type { WorkMeter } from "../work-meter.ts";
import { BasePlans, EMPTY_BASE } from "./base-plans.ts";
import type { BestPlan } from "./best-plan.ts";
import { type CountBound, prefixBounds } from "./count-bound.ts";
import { dive } from "./dive.ts";
import type { Frontier } from "./frontier.ts";
import { isExactUpTo, type LossItem, type LossKnapsack, type Picks } from "./losses.ts";
import type { Memory } from "./memory.ts";
import type { Remainders } from "./remainders.ts";

export const STEPS_PER_PASS = 1000;
const STEPS_PER_ITEM = 30;
const STEPS_PER_STATE = 10;
const STEPS_PER_PLAN = 40;
/** Trying this many items is quicker than ruling them out with a bound. */
const FEW_ITEMS = 4;
/** With more items than this, a pass starts with `dive`, which then costs less than trying all pairs of items. */
const MANY_ITEMS = 256;
const DIVE_TRIES_PER_ITEM = 20;

/** Finds the best plan from some items, sorted by rising loss, if its gap is within a limit. */
export class SearchPass {
  readonly #knapsack: LossKnapsack;
  readonly #items: readonly LossItem[];
  readonly #gapLimit: number;
  readonly #best: BestPlan;
  readonly #frontier: Frontier;
  readonly #remainders: Remainders;
  readonly #bases = new BasePlans();
  readonly #meter: WorkMeter;
  readonly #costs: Int32Array;
  readonly #losses: Float64Array;
  /** Each cost modulo the filler's. */
  readonly #costRemainders: Int32Array;
  /** A hash table from a number of unspent coins to an item that may spend exactly that many. */
  readonly #exactFits: Int32Array;
  readonly #bounds: CountBound[];
  readonly #cheapest: number;
  /** Tries that `#extend` leaves to `#finishTry`: `item` if the plan may be the best, or `~item` if doubles could not compare it. */
  readonly #pending: Int32Array;
  #pendingCount = 0;
  /** The state that is being extended, as a base plan. */
  #ownBase = EMPTY_BASE;

  constructor(
    knapsack: LossKnapsack,
    items: readonly LossItem[],
    gapLimit: number,
    best: BestPlan,
    memory: Memory,
    meter: WorkMeter,
  ) {
    this.#knapsack = knapsack;
    this.#items = items;
    this.#gapLimit = gapLimit;
    this.#best = best;
    [this.#frontier, this.#remainders] = memory;
    this.#meter = meter;
    this.#costs = new Int32Array(items.map(({ cost }) => cost));
    this.#losses = new Float64Array(items.map(({ loss }) => loss));
    this.#costRemainders = this.#costs.map((cost) => cost % knapsack.filler.cost);
    this.#exactFits = indexByLowBits(this.#costRemainders);
    this.#pending = new Int32Array(items.length);
    this.#bounds = prefixBounds(knapsack, items);
    this.#cheapest = this.#costs.reduce((least, cost) => Math.min(least, cost));
  }

  /** Returns false if it stopped early because the meter passed the deadline. */
  run(deadline: number): boolean {
    const frontier = this.#frontier;
    const meter = this.#meter;
    const items = this.#items;
    frontier.reset(this.#knapsack.items.at(-1)!.cost);
    // A try counts as more steps when the costs are large, because its reads then miss the processor's cache.
    const stepsPerTry = Math.max(2, frontier.length >> 20);
    const diveTries = items.length > MANY_ITEMS ? DIVE_TRIES_PER_ITEM * items.length : 0;
    dive(this.#knapsack, items, this.#bounds, this.#gapLimit, this.#best, diveTries);
    meter.spend(STEPS_PER_PASS + STEPS_PER_ITEM * items.length + 2 * diveTries);
    this.#remainders.clear();
    frontier.write(0, 0, items.length - 1, EMPTY_BASE);
    for (let slot = 0, lastSlot = 0, cost = 0; slot >= 0; slot = frontier.next()) {
      if (meter.steps > deadline) return false;
      cost += slot - lastSlot + (slot < lastSlot ? frontier.length : 0);
      lastSlot = slot;
      const tries = this.#extend(slot, cost);
      while (this.#pendingCount > 0) this.#finishTry(slot, cost, this.#pending[--this.#pendingCount]!);
      meter.tries += tries;
      meter.spend(tries * stepsPerTry + STEPS_PER_STATE);
    }
    return true;
  }

  /** Tries each item on one state, and returns how many. Slow work is left to `#finishTry`, so that this loop stays fast. */
  #extend(slot: number, cost: number): number {
    const { capacity, filler, coin, relativeError, absoluteError } = this.#knapsack;
    const frontier = this.#frontier;
    const remainders = this.#remainders;
    const fillerCost = filler.cost | 0;
    const { gapToBeat } = this.#best;
    const limit = Math.min(this.#gapLimit, gapToBeat);
    const isExact = isExactUpTo(this.#knapsack, limit);
    const shrink = isExact ? 1 : 1 - 2 * relativeError;
    const slack = 2 * absoluteError;
    const left = (capacity - cost) | 0;
    const unspent = left % fillerCost;
    const loss = frontier.loss(slot);
    // Safe: a cheaper state with the same remainder, plus fillers, can replace this one.
    if (remainders.hasAsGood(unspent, loss * shrink - slack)) return 0;
    remainders.record(unspent, loss);

    const ringLength = frontier.length;
    const lastItem = frontier.item(slot);
    const oldBase = frontier.base(slot);
    let ownBase = cost === 0 ? EMPTY_BASE : -1;
    let firstItem = 0;
    let tries = 0;
    // Safe: if the items up to some index cannot spend what is left within the limit, none of them comes next.
    for (let high = lastItem; high - firstItem > FEW_ITEMS; tries++) {
      const middle = (firstItem + high) >> 1;
      if (loss + this.#bounds[middle]!.leastGap(left) > limit) firstItem = middle + 1;
      else high = middle;
    }
    let pendingCount = 0;
    // Safe: any plan can be built in falling order of item, so later items need not be tried.
    for (let item = firstItem; item <= lastItem; item++, tries++) {
      const nextLoss = loss + this.#losses[item]!;
      // Safe: losses are never negative, and the remaining items lose at least as much.
      if (nextLoss > limit) break;
      const itemCost = this.#costs[item]!;
      if (itemCost > left) continue;
      let next = slot + itemCost;
      next -= next < ringLength ? 0 : ringLength;
      const lowestNextLoss = nextLoss * shrink - slack;
      const isNew = !frontier.isTaken(next);
      // A new state is compared with its own parent, and the result is ignored. If these lines were skipped in the
      // early passes, V8 would have to compile this method a second time.
      const other = isNew ? slot : next;
      const otherLoss = frontier.loss(other);
      if (otherLoss < lowestNextLoss && !isNew) continue;
      const isLater = item > frontier.item(other);
      const isTie = otherLoss * shrink - slack <= nextLoss && !isNew;
      // Of two equal losses the one that ends in the earlier item wins, because it has fewer items left to try.
      if (isTie && isExact && isLater) continue;
      const needsExactCompare = isTie && !isExact;
      let nextUnspent = unspent - this.#costRemainders[item]!;
      nextUnspent += fillerCost & (nextUnspent >> 31);
      // Safe: a plan that leaves room for another item is not the best.
      let mayBeBest = nextUnspent < this.#cheapest && nextLoss + nextUnspent * coin.loss <= gapToBeat;
      if (isNew) {
        if (remainders.hasAsGood(nextUnspent, lowestNextLoss)) continue;
        // Safe: spending the rest of the coins on the remaining items adds at least this bound to the gap.
        if (nextLoss + this.#bounds[item]!.leastGap(left - itemCost) > limit) continue;
        frontier.take(next);
        // When many plans are equally good, looking one item ahead for an exact fit ends the search k times sooner.
        const exactFit = this.#exactFitFor(nextUnspent);
        mayBeBest ||=
          nextLoss + this.#losses[exactFit]! <= gapToBeat && this.#costRemainders[exactFit] === nextUnspent;
      }
      if (item < lastItem && ownBase < 0) ownBase = this.#bases.add(cost, lastItem, oldBase);
      if (!needsExactCompare) frontier.write(next, nextLoss, item, item < lastItem ? ownBase : oldBase);
      this.#pending[pendingCount] = needsExactCompare ? ~item : item;
      pendingCount += needsExactCompare || mayBeBest ? 1 : 0;
    }
    this.#ownBase = ownBase;
    this.#pendingCount = pendingCount;
    return tries;
  }

  /** Compares exactly if doubles could not. Then offers the new state as a plan, alone and with an item that fits exactly. */
  #finishTry(slot: number, cost: number, pendingTry: number): void {
    const { capacity, filler, coin, compare } = this.#knapsack;
    const frontier = this.#frontier;
    const index = pendingTry < 0 ? ~pendingTry : pendingTry;
    const item = this.#items[index]!;
    const base = index < frontier.item(slot) ? this.#ownBase : frontier.base(slot);
    const nextCost = cost + item.cost;
    const nextLoss = frontier.loss(slot) + item.loss;
    const picks = this.#picks(nextCost, index, base);
    if (pendingTry < 0) {
      const next = (slot + item.cost) % frontier.length;
      const other = frontier.item(next);
      if ((compare(picks, this.#picks(nextCost, other, frontier.base(next))) || index - other) > 0) return;
      frontier.write(next, nextLoss, index, base);
    }
    for (const extra of [filler, this.#items[this.#exactFitFor((capacity - nextCost) % filler.cost)]!]) {
      const count = extra === filler ? 0 : 1;
      const left = capacity - nextCost - count * extra.cost;
      if (left < 0 || nextLoss + extra.loss + (left % filler.cost) * coin.loss > this.#best.gapToBeat)
        continue;
      this.#best.offer([...picks, { item: extra, count }]);
    }
  }

  #exactFitFor(unspent: number): number {
    return this.#exactFits[unspent & (this.#exactFits.length - 1)]!;
  }

  #picks(cost: number, item: number, base: number): Picks {
    this.#meter.spend(STEPS_PER_PLAN);
    return this.#bases.picks(this.#items, cost, item, base);
  }
}

/** A hash table from a key's low bits to the first index that has them. Keys that collide are lost. */
function indexByLowBits(keys: Int32Array): Int32Array {
  const table = new Int32Array(4 << (32 - Math.clz32(keys.length)));
  for (let index = keys.length - 1; index >= 0; index--) table[keys[index]! & (table.length - 1)] = index;
  return table;
}

/*
 * Gilmore and Gomory's step-off algorithm, over the items other than the filler.
 *
 * A state is a total cost and the least loss known for it. Adding fillers to a state makes a complete plan.
 * The states are extended in order of cost, each by one more item at a time:
 *
 *   loss[cost + item's cost] = min(loss[cost + item's cost], loss[cost] + item's loss)
 *
 * Two losses are compared as floats. If the difference is within the rounding error, `knapsack.compare`
 * compares them exactly. There is at most one state for each cost, so a pass over k items takes
 * O(k × capacity) at worst.
 */
import type { WorkMeter } from "../work-meter.ts";
import { BasePlans, EMPTY_BASE } from "./base-plans.ts";
import type { BestPlan } from "./best-plan.ts";
import { type CountBound, prefixBounds } from "./count-bound.ts";
import { dive } from "./dive.ts";
import type { Frontier } from "./frontier.ts";
import { isExactUpTo, type LossItem, type LossKnapsack, type Picks } from "./losses.ts";
import type { SearchMemory } from "./memory.ts";
import type { LossByRemainder } from "./remainders.ts";

export const STEPS_PER_PASS = 1000;
const STEPS_PER_ITEM = 30;
const STEPS_PER_STATE = 10;
const STEPS_PER_PLAN = 40;
/** With this many items or fewer, trying them all is quicker than pruning them with a bound. */
const FEW_ITEMS = 4;
/** With more items than this, a short depth-first search (`dive`) is cheaper than trying all pairs. */
const MANY_ITEMS = 256;
const DIVE_TRIES_PER_ITEM = 20;

/**
 * One pass, which finds the best plan if its gap is at most `gapLimit`. `items` are in rising order of loss.
 */
export class SearchPass {
  readonly #knapsack: LossKnapsack;
  readonly #items: readonly LossItem[];
  readonly #gapLimit: number;
  readonly #best: BestPlan;
  readonly #frontier: Frontier;
  readonly #remainders: LossByRemainder;
  readonly #basePlans = new BasePlans();
  readonly #meter: WorkMeter;
  readonly #costs: Int32Array;
  readonly #losses: Float64Array;
  /** Each item's cost modulo the filler's cost. */
  readonly #costRemainders: Int32Array;
  /** A hash table from a number of unspent coins to an item that may spend exactly that many. */
  readonly #itemByRemainder: Int32Array;
  readonly #bounds: CountBound[];
  readonly #lowestCost: number;
  /**
   * The items whose tries `#finishTry` must complete. An entry is `item` if the new plan may be the best, or
   * `~item` if it needs an exact comparison.
   */
  readonly #pendingTries: Int32Array;
  #pendingCount = 0;
  /** The id, in `#basePlans`, of the state that is being extended. */
  #ownBase = EMPTY_BASE;

  constructor(
    knapsack: LossKnapsack,
    items: readonly LossItem[],
    gapLimit: number,
    best: BestPlan,
    memory: SearchMemory,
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
    this.#itemByRemainder = indexByLowBits(this.#costRemainders);
    this.#pendingTries = new Int32Array(items.length);
    this.#bounds = prefixBounds(knapsack, items);
    this.#lowestCost = this.#costs.reduce((min, cost) => Math.min(min, cost));
  }

  /** Returns false if it stopped early because `meter.steps` went above `maxSteps`. */
  run(maxSteps: number): boolean {
    const frontier = this.#frontier;
    const meter = this.#meter;
    const items = this.#items;
    frontier.reset(this.#knapsack.items.at(-1)!.cost);
    // With large costs, each try counts as more steps, because it misses the processor's cache.
    const stepsPerTry = Math.max(2, frontier.ringSize >> 20);
    const diveTries = items.length > MANY_ITEMS ? DIVE_TRIES_PER_ITEM * items.length : 0;
    dive(this.#knapsack, items, this.#bounds, this.#gapLimit, this.#best, diveTries);
    meter.spend(STEPS_PER_PASS + STEPS_PER_ITEM * items.length + 2 * diveTries);
    this.#remainders.reset();
    frontier.set(0, 0, items.length - 1, EMPTY_BASE);
    for (let slot = 0, lastSlot = 0, cost = 0; slot >= 0; slot = frontier.pop()) {
      if (meter.steps > maxSteps) return false;
      cost += slot - lastSlot + (slot < lastSlot ? frontier.ringSize : 0);
      lastSlot = slot;
      const tries = this.#extend(slot, cost);
      while (this.#pendingCount > 0) this.#finishTry(slot, cost, this.#pendingTries[--this.#pendingCount]!);
      meter.tries += tries;
      meter.spend(tries * stepsPerTry + STEPS_PER_STATE);
    }
    return true;
  }

  /**
   * Tries to add each item to one state, and returns the number of tries. Slow work is left to `#finishTry`,
   * so that this loop stays fast.
   */
  #extend(slot: number, cost: number): number {
    const { capacity, filler, coin, relativeError, absoluteError } = this.#knapsack;
    const frontier = this.#frontier;
    const remainders = this.#remainders;
    const fillerCost = filler.cost | 0;
    const { gapToBeat } = this.#best;
    const limit = Math.min(this.#gapLimit, gapToBeat);
    const isExact = isExactUpTo(this.#knapsack, limit);
    const errorFactor = isExact ? 1 : 1 - 2 * relativeError;
    const errorMargin = 2 * absoluteError;
    const coinsLeft = (capacity - cost) | 0;
    const unspent = coinsLeft % fillerCost;
    const loss = frontier.loss(slot);
    // Skips this state if a cheaper one has the same remainder and no more loss. That state plus fillers can
    // replace it.
    if (remainders.hasAsGood(unspent, loss * errorFactor - errorMargin)) return 0;
    remainders.set(unspent, loss);

    const ringSize = frontier.ringSize;
    const lastItem = frontier.item(slot);
    const oldBase = frontier.base(slot);
    let ownBase = cost === 0 ? EMPTY_BASE : -1;
    let firstItem = 0;
    let tries = 0;
    // After item i, only items 0 to i may be added. A binary search skips the lowest values of i, for which
    // items 0 to i cannot spend the remaining coins within the gap limit.
    for (let high = lastItem; high - firstItem > FEW_ITEMS; tries++) {
      const middle = (firstItem + high) >> 1;
      if (loss + this.#bounds[middle]!.leastGap(coinsLeft) > limit) firstItem = middle + 1;
      else high = middle;
    }
    let pendingCount = 0;
    // Any plan can be built from high index to low, so the items after `lastItem` need not be tried.
    for (let item = firstItem; item <= lastItem; item++, tries++) {
      const nextLoss = loss + this.#losses[item]!;
      // The items are sorted by loss, and a loss is never negative, so all later items exceed the limit too.
      if (nextLoss > limit) break;
      const itemCost = this.#costs[item]!;
      if (itemCost > coinsLeft) continue;
      let nextSlot = slot + itemCost;
      nextSlot -= nextSlot < ringSize ? 0 : ringSize;
      const lowestNextLoss = nextLoss * errorFactor - errorMargin;
      const isNew = !frontier.has(nextSlot);
      // If the next slot is empty, these lines compare with the current slot and ignore the result. An `if`
      // would skip them in the early passes, and V8 would then have to compile this method a second time.
      const otherSlot = isNew ? slot : nextSlot;
      const otherLoss = frontier.loss(otherSlot);
      if (otherLoss < lowestNextLoss && !isNew) continue;
      const hasHigherIndex = item > frontier.item(otherSlot);
      const isTie = otherLoss * errorFactor - errorMargin <= nextLoss && !isNew;
      // On a tie, the state whose last item has the lower index wins, because it has fewer items left to try.
      if (isTie && isExact && hasHigherIndex) continue;
      const needsExactCompare = isTie && !isExact;
      let nextUnspent = unspent - this.#costRemainders[item]!;
      nextUnspent += fillerCost & (nextUnspent >> 31);
      // A plan cannot be the best if its unspent coins could buy another item.
      let mayBeBest = nextUnspent < this.#lowestCost && nextLoss + nextUnspent * coin.loss <= gapToBeat;
      if (isNew) {
        if (remainders.hasAsGood(nextUnspent, lowestNextLoss)) continue;
        // Spending the remaining coins on items 0 to `item` adds at least this bound to the gap.
        if (nextLoss + this.#bounds[item]!.leastGap(coinsLeft - itemCost) > limit) continue;
        frontier.add(nextSlot);
        // Checks whether one more item spends exactly the unspent coins. When many plans are equally good,
        // this ends the search k times sooner.
        const fittingItem = this.#fittingItem(nextUnspent);
        mayBeBest ||=
          nextLoss + this.#losses[fittingItem]! <= gapToBeat &&
          this.#costRemainders[fittingItem] === nextUnspent;
      }
      if (item < lastItem && ownBase < 0) ownBase = this.#basePlans.add(cost, lastItem, oldBase);
      if (!needsExactCompare) frontier.set(nextSlot, nextLoss, item, item < lastItem ? ownBase : oldBase);
      this.#pendingTries[pendingCount] = needsExactCompare ? ~item : item;
      pendingCount += needsExactCompare || mayBeBest ? 1 : 0;
    }
    this.#ownBase = ownBase;
    this.#pendingCount = pendingCount;
    return tries;
  }

  /**
   * Compares the new state exactly with the one in its slot, if floats could not decide. Then passes two
   * plans to `best`: the new state alone, and with one more item that may spend the unspent coins.
   */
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
      const nextSlot = (slot + item.cost) % frontier.ringSize;
      const otherItem = frontier.item(nextSlot);
      if (
        (compare(picks, this.#picks(nextCost, otherItem, frontier.base(nextSlot))) || index - otherItem) > 0
      )
        return;
      frontier.set(nextSlot, nextLoss, index, base);
    }
    for (const extraItem of [filler, this.#items[this.#fittingItem((capacity - nextCost) % filler.cost)]!]) {
      const count = extraItem === filler ? 0 : 1;
      const coinsLeft = capacity - nextCost - count * extraItem.cost;
      if (
        coinsLeft < 0 ||
        nextLoss + extraItem.loss + (coinsLeft % filler.cost) * coin.loss > this.#best.gapToBeat
      )
        continue;
      this.#best.keepIfBetter([...picks, { item: extraItem, count }]);
    }
  }

  #fittingItem(unspent: number): number {
    return this.#itemByRemainder[unspent & (this.#itemByRemainder.length - 1)]!;
  }

  #picks(cost: number, item: number, base: number): Picks {
    this.#meter.spend(STEPS_PER_PLAN);
    return this.#basePlans.picks(this.#items, cost, item, base);
  }
}

/** Builds a hash table from a key's low bits to its index. If keys collide, only the first is stored. */
function indexByLowBits(keys: Int32Array): Int32Array {
  const table = new Int32Array(4 << (32 - Math.clz32(keys.length)));
  for (let index = keys.length - 1; index >= 0; index--) table[keys[index]! & (table.length - 1)] = index;
  return table;
}

/*
 * Gilmore and Gomory's step-off, over the items other than the filler.
 *
 * A state is the least loss known for one total cost; fillers complete it to a plan. States take their
 * turn in order of cost, and each offers itself plus one more item:
 *
 *   loss[cost + item's cost] = min(itself, loss[cost] + item's loss)
 *
 * Doubles decide each comparison that their error bound allows, and the knapsack's `compare` the rest.
 * There is at most one state for each cost, so a pass takes O(k × capacity) at worst.
 */
import type { WorkMeter } from "../work-meter.ts";
import { Bases, ROOT } from "./bases.ts";
import type { BestPlan } from "./best-plan.ts";
import { type CountBound, prefixBounds } from "./count-bound.ts";
import { dive } from "./dive.ts";
import type { Frontier } from "./frontier.ts";
import { isExactUpTo, type LossItem, type LossKnapsack, type Picks } from "./losses.ts";
import type { Memory } from "./memory.ts";
import type { Remainders } from "./remainders.ts";

export const STEPS_PER_PASS = 1000;
const STEPS_PER_ITEM = 30;
const STEPS_PER_TURN = 10;
const STEPS_PER_LISTING = 40;
/** So few items are quicker to try than to rule out together. */
const FEW_ITEMS = 4;
/** With more than this, pairs of items alone cost more than a dive. */
const MANY_ITEMS = 256;
const DIVE_TRIES_PER_ITEM = 20;

/** Finds the best plan from some items, sorted by rising loss, if its gap is within a limit. */
export class Pass {
  readonly #knapsack: LossKnapsack;
  readonly #items: readonly LossItem[];
  readonly #gapLimit: number;
  readonly #best: BestPlan;
  readonly #frontier: Frontier;
  readonly #remainders: Remainders;
  readonly #bases = new Bases();
  readonly #meter: WorkMeter;
  readonly #costs: Int32Array;
  readonly #losses: Float64Array;
  /** Each cost modulo the filler's. */
  readonly #shifts: Int32Array;
  /** From a number of unspent coins to an item that may spend exactly those. */
  readonly #closers: Int32Array;
  readonly #bounds: CountBound[];
  readonly #cheapest: number;
  /** The tries that a turn leaves to `#settle`: the item for a promising plan, or ~item for a close call. */
  readonly #notes: Int32Array;
  #noteCount = 0;
  #ownBase = ROOT;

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
    this.#shifts = this.#costs.map((cost) => cost % knapsack.filler.cost);
    this.#closers = indexByLowBits(this.#shifts);
    this.#notes = new Int32Array(items.length);
    this.#bounds = prefixBounds(knapsack, items);
    this.#cheapest = this.#costs.reduce((least, cost) => Math.min(least, cost));
  }

  /** Returns false if it stopped short because the meter passed the deadline. */
  run(deadline: number): boolean {
    const frontier = this.#frontier;
    const meter = this.#meter;
    const items = this.#items;
    frontier.reset(this.#knapsack.items.at(-1)!.cost);
    // Large costs scatter the reads over more memory than a cache holds.
    const stepsPerTry = Math.max(2, frontier.length >> 20);
    const diveTries = items.length > MANY_ITEMS ? DIVE_TRIES_PER_ITEM * items.length : 0;
    dive(this.#knapsack, items, this.#bounds, this.#gapLimit, this.#best, diveTries);
    meter.spend(STEPS_PER_PASS + STEPS_PER_ITEM * items.length + 2 * diveTries);
    this.#remainders.clear();
    frontier.write(0, 0, items.length - 1, ROOT);
    for (let slot = 0, lastSlot = 0, cost = 0; slot >= 0; slot = frontier.next()) {
      if (meter.steps > deadline) return false;
      cost += slot - lastSlot + (slot < lastSlot ? frontier.length : 0);
      lastSlot = slot;
      const tries = this.#turn(slot, cost);
      while (this.#noteCount > 0) this.#settle(slot, cost, this.#notes[--this.#noteCount]!);
      meter.tries += tries;
      meter.spend(tries * stepsPerTry + STEPS_PER_TURN);
    }
    return true;
  }

  /** Tries each item on one state, and returns how many. It calls nothing slow, which keeps the loop tight. */
  #turn(slot: number, cost: number): number {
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
    // Safe: a cheaper state with this remainder, topped up with fillers, can stand in for this one.
    if (remainders.matches(unspent, loss * shrink - slack)) return 0;
    remainders.record(unspent, loss);

    const lap = frontier.length;
    const lastItem = frontier.item(slot);
    const oldBase = frontier.base(slot);
    let ownBase = cost === 0 ? ROOT : -1;
    let firstItem = 0;
    let tries = 0;
    // Safe: if the items up to some index cannot spend what is left within the limit, none of them comes next.
    for (let high = lastItem; high - firstItem > FEW_ITEMS; tries++) {
      const middle = (firstItem + high) >> 1;
      if (loss + this.#bounds[middle]!.leastGap(left) > limit) firstItem = middle + 1;
      else high = middle;
    }
    let noteCount = 0;
    // Safe: any plan can be built in falling order of item, so later items need not be tried.
    for (let item = firstItem; item <= lastItem; item++, tries++) {
      const nextLoss = loss + this.#losses[item]!;
      // Safe: losses are never negative, and the remaining items lose at least as much.
      if (nextLoss > limit) break;
      const itemCost = this.#costs[item]!;
      if (itemCost > left) continue;
      let next = slot + itemCost;
      next -= next < lap ? 0 : lap;
      const surelyBelow = nextLoss * shrink - slack;
      const isNew = !frontier.isTaken(next);
      // Early passes meet no rivals. A stand-in keeps these lines running, so that V8 compiles them only once.
      const rival = isNew ? slot : next;
      const rivalLoss = frontier.loss(rival);
      if (rivalLoss < surelyBelow && !isNew) continue;
      const isLater = item > frontier.item(rival);
      const isTie = rivalLoss * shrink - slack <= nextLoss && !isNew;
      // Of two equal losses the one that ends in the earlier item wins, as it has fewer items left to try.
      if (isTie && isExact && isLater) continue;
      const isClose = isTie && !isExact;
      let nextUnspent = unspent - this.#shifts[item]!;
      nextUnspent += fillerCost & (nextUnspent >> 31);
      // Safe: a plan that leaves room for another item is not the best.
      let isPromising = nextUnspent < this.#cheapest && nextLoss + nextUnspent * coin.loss <= gapToBeat;
      if (isNew) {
        if (remainders.matches(nextUnspent, surelyBelow)) continue;
        // Safe: the items left to try cannot spend the rest and add less than the bound.
        if (nextLoss + this.#bounds[item]!.leastGap(left - itemCost) > limit) continue;
        frontier.take(next);
        // Looking one item ahead for an exact fit ends a search among ties k times sooner.
        const closer = this.#closerFor(nextUnspent);
        isPromising ||= nextLoss + this.#losses[closer]! <= gapToBeat && this.#shifts[closer] === nextUnspent;
      }
      if (item < lastItem && ownBase < 0) ownBase = this.#bases.add(cost, lastItem, oldBase);
      if (!isClose) frontier.write(next, nextLoss, item, item < lastItem ? ownBase : oldBase);
      this.#notes[noteCount] = isClose ? ~item : item;
      noteCount += isClose || isPromising ? 1 : 0;
    }
    this.#ownBase = ownBase;
    this.#noteCount = noteCount;
    return tries;
  }

  /** Decides a close call, and offers the new state as a plan, alone and with its closer. */
  #settle(slot: number, cost: number, note: number): void {
    const { capacity, filler, coin, compare } = this.#knapsack;
    const frontier = this.#frontier;
    const index = note < 0 ? ~note : note;
    const item = this.#items[index]!;
    const base = index < frontier.item(slot) ? this.#ownBase : frontier.base(slot);
    const nextCost = cost + item.cost;
    const nextLoss = frontier.loss(slot) + item.loss;
    const picks = this.#picks(nextCost, index, base);
    if (note < 0) {
      const next = (slot + item.cost) % frontier.length;
      const rival = frontier.item(next);
      if ((compare(picks, this.#picks(nextCost, rival, frontier.base(next))) || index - rival) > 0) return;
      frontier.write(next, nextLoss, index, base);
    }
    for (const extra of [filler, this.#items[this.#closerFor((capacity - nextCost) % filler.cost)]!]) {
      const count = extra === filler ? 0 : 1;
      const left = capacity - nextCost - count * extra.cost;
      if (left < 0 || nextLoss + extra.loss + (left % filler.cost) * coin.loss > this.#best.gapToBeat)
        continue;
      this.#best.offer([...picks, { item: extra, count }]);
    }
  }

  #closerFor(unspent: number): number {
    return this.#closers[unspent & (this.#closers.length - 1)]!;
  }

  #picks(cost: number, item: number, base: number): Picks {
    this.#meter.spend(STEPS_PER_LISTING);
    return this.#bases.picks(this.#items, cost, item, base);
  }
}

/** A lossy hash table from a key's low bits to the first index that has them. */
function indexByLowBits(keys: Int32Array): Int32Array {
  const table = new Int32Array(4 << (32 - Math.clz32(keys.length)));
  for (let index = keys.length - 1; index >= 0; index--) table[keys[index]! & (table.length - 1)] = index;
  return table;
}

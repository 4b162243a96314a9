/*
 * A pass of the search (step-off.ts) is quick if it may assume that the best gap is small, but that gap is not known in advance.
 * So the first pass assumes a gap just above the lower bound. Each later pass allows a wider gap, until the best plan found is
 * within the limit. Each pass aims at a fixed multiple of the previous pass's work, so the last pass takes most of the time.
 * The terms filler, loss and gap are defined in losses.ts.
 */
import type { WorkMeter } from "../work-meter.ts";
import type { BestPlan } from "./best-plan.ts";
import { CountBound } from "./count-bound.ts";
import { type LossItem, type LossKnapsack, withError } from "./losses.ts";
import { memoryFor } from "./memory.ts";
import { SearchPass, STEPS_PER_PASS } from "./step-off.ts";

const WORK_GROWTH = 3;
/** After a pass of fewer steps than this, an extra pass costs less than widening too far. */
const CHEAP_STEPS = 100_000;

/**
 * Searches until it has proved the best plan, and then yields nothing more. If the meter passes the deadline
 * first, it yields the items that could still improve the plan, and when resumed goes on with no deadline.
 */
export function* searchByWidening(
  knapsack: LossKnapsack,
  best: BestPlan,
  meter: WorkMeter,
  deadline: number,
): Generator<LossItem[], void, void> {
  const { capacity, filler, coin, items } = knapsack;
  const bound = new CountBound(knapsack, items);
  const candidates = items
    .map((item) => ({ item, leastGap: item.loss + bound.leastGap(capacity - item.cost) }))
    .sort((a, b) => a.item.loss - b.item.loss);
  const within = (limit: number): LossItem[] =>
    candidates.filter(({ leastGap }) => leastGap <= Math.min(limit, best.gapToBeat)).map(({ item }) => item);
  const memory = memoryFor(Math.max(items.at(-1)!.cost, filler.cost));
  const fillers = Math.floor(capacity / filler.cost);
  // The count bound differs for `fillers` items and for one more. Many plans become possible at once at the
  // higher of the two bounds, so the margin starts small again there.
  const higherBound = Math.max(bound.leastGapOf(fillers, capacity), bound.leastGapOf(fillers + 1, capacity));
  const lowerBound = bound.leastGap(capacity);

  let start = lowerBound;
  // Narrow enough to admit about one item, even if every loss is under a coin.
  let margin = coin.loss / items.length;
  let factor = 2;
  let lastSteps = STEPS_PER_PASS;
  for (let searched = -1; lowerBound <= best.gapToBeat && searched < best.gapToBeat; ) {
    if (lastSteps < CHEAP_STEPS && start < higherBound && start + margin > higherBound) {
      margin /= 16;
      start = higherBound;
    }
    const limit = withError(knapsack, start + margin);
    const allowed = within(limit);
    const stepsBefore = meter.steps;
    if (allowed.length > 0 && !new SearchPass(knapsack, allowed, limit, best, memory, meter).run(deadline)) {
      yield within(Infinity);
      deadline = Infinity;
      continue;
    }
    const steps = meter.steps - stepsBefore + STEPS_PER_PASS;
    // Assumes that the work grows as a power of the margin, and estimates that power from the last two passes.
    const power = Math.log(WORK_GROWTH) / Math.log(Math.max(steps / lastSteps, 1.01));
    factor = Math.max(1.05, Math.min(factor ** Math.min(power, 3), steps < CHEAP_STEPS ? 2 : Infinity));
    margin *= factor;
    lastSteps = steps;
    searched = limit;
  }
}

/*
 * The search is cheap when it may assume a small gap, but the best gap is not known beforehand. So it
 * starts just above the lower bound and widens the assumption until the best plan found lies within it.
 * Each pass aims at a fixed multiple of the work of the one before, so the last pass dominates the cost.
 */
import type { WorkMeter } from "../work-meter.ts";
import type { BestPlan } from "./best-plan.ts";
import { CountBound } from "./count-bound.ts";
import { type LossItem, type LossKnapsack, withError } from "./losses.ts";
import { memoryFor } from "./memory.ts";
import { Pass, STEPS_PER_PASS } from "./step-off.ts";

const WORK_GROWTH = 3;
/** After a pass of fewer steps than this, one more costs less than overshooting would. */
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
  // Plans with the other number of items all come in at once here, so the margin starts afresh from it.
  const upperFloor = Math.max(bound.leastGapOf(fillers, capacity), bound.leastGapOf(fillers + 1, capacity));
  const lowerFloor = bound.leastGap(capacity);

  let floor = lowerFloor;
  // Narrow enough to admit about one item, even if every loss is under a coin.
  let margin = coin.loss / items.length;
  let factor = 2;
  let lastSteps = STEPS_PER_PASS;
  for (let searched = -1; lowerFloor <= best.gapToBeat && searched < best.gapToBeat; ) {
    if (lastSteps < CHEAP_STEPS && floor < upperFloor && floor + margin > upperFloor) {
      margin /= 16;
      floor = upperFloor;
    }
    const limit = withError(knapsack, floor + margin);
    const allowed = within(limit);
    const stepsBefore = meter.steps;
    if (allowed.length > 0 && !new Pass(knapsack, allowed, limit, best, memory, meter).run(deadline)) {
      yield within(Infinity);
      deadline = Infinity;
      continue;
    }
    const steps = meter.steps - stepsBefore + STEPS_PER_PASS;
    // Takes the work to follow a power of the margin, fitted to the last two passes.
    const power = Math.log(WORK_GROWTH) / Math.log(Math.max(steps / lastSteps, 1.01));
    factor = Math.max(1.05, Math.min(factor ** Math.min(power, 3), steps < CHEAP_STEPS ? 2 : Infinity));
    margin *= factor;
    lastSteps = steps;
    searched = limit;
  }
}

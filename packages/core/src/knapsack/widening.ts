/*
 * Runs the search (step-off.ts) in several passes. A pass is quick if it looks only for small gaps, but the
 * best gap is not known in advance. So the first pass has a limit just above the lowest possible gap. Each
 * later pass widens the limit, until the best plan found is within it. The limit is chosen so that each pass
 * does about `WORK_GROWTH` times the work of the one before, so the last pass takes most of the time.
 */
import type { WorkMeter } from "../work-meter.ts";
import type { BestPlan } from "./best-plan.ts";
import { CountBound } from "./count-bound.ts";
import { type LossItem, type LossKnapsack, plusMaxError } from "./losses.ts";
import { searchMemoryFor } from "./memory.ts";
import { SearchPass, STEPS_PER_PASS } from "./step-off.ts";

const WORK_GROWTH = 3;
/** After a pass with fewer steps than this, the limit grows slowly, because extra passes cost little. */
const CHEAP_PASS_STEPS = 100_000;

/**
 * Searches until `best` is proved optimal. If `meter.steps` goes above `maxSteps` first, it pauses and yields
 * the items that could still improve the plan. If it is resumed, it continues with no deadline.
 */
export function* searchByWidening(
  knapsack: LossKnapsack,
  best: BestPlan,
  meter: WorkMeter,
  maxSteps: number,
): Generator<LossItem[], void, void> {
  const { capacity, filler, coin, items } = knapsack;
  const bound = new CountBound(knapsack, items);
  const candidates = items
    .map((item) => ({ item, leastGap: item.loss + bound.leastGap(capacity - item.cost) }))
    .sort((a, b) => a.item.loss - b.item.loss);
  const itemsWithin = (limit: number): LossItem[] =>
    candidates.filter(({ leastGap }) => leastGap <= Math.min(limit, best.gapToBeat)).map(({ item }) => item);
  const memory = searchMemoryFor(Math.max(items.at(-1)!.cost, filler.cost));
  const fillerCount = Math.floor(capacity / filler.cost);
  // Plans of `fillerCount` items and plans with one more item each have a lower bound on their gap. Just
  // above the higher of the two, many plans become possible at once, so the margin restarts small there.
  const higherBound = Math.max(
    bound.leastGapOf(fillerCount, capacity),
    bound.leastGapOf(fillerCount + 1, capacity),
  );
  const lowerBound = bound.leastGap(capacity);

  let baseGap = lowerBound;
  // The first margin is small enough to allow about one item, even if every loss is less than one coin's.
  let margin = coin.loss / items.length;
  let marginGrowth = 2;
  let lastPassSteps = STEPS_PER_PASS;
  for (let lastGapLimit = -1; lowerBound <= best.gapToBeat && lastGapLimit < best.gapToBeat; ) {
    if (lastPassSteps < CHEAP_PASS_STEPS && baseGap < higherBound && baseGap + margin > higherBound) {
      margin /= 16;
      baseGap = higherBound;
    }
    const limit = plusMaxError(knapsack, baseGap + margin);
    const allowedItems = itemsWithin(limit);
    const stepsBefore = meter.steps;
    if (
      allowedItems.length > 0 &&
      !new SearchPass(knapsack, allowedItems, limit, best, memory, meter).run(maxSteps)
    ) {
      yield itemsWithin(Infinity);
      maxSteps = Infinity;
      continue;
    }
    const steps = meter.steps - stepsBefore + STEPS_PER_PASS;
    // Assumes that work is proportional to a power of the margin, and estimates it from the last two passes.
    const power = Math.log(WORK_GROWTH) / Math.log(Math.max(steps / lastPassSteps, 1.01));
    marginGrowth = Math.max(
      1.05,
      Math.min(marginGrowth ** Math.min(power, 3), steps < CHEAP_PASS_STEPS ? 2 : Infinity),
    );
    margin *= marginGrowth;
    lastPassSteps = steps;
    lastGapLimit = limit;
  }
}

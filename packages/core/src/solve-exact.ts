import { candidateItems } from "./knapsack/candidates.ts";
import { nearlyBestCounts } from "./knapsack/counts.ts";
import { bestCounts } from "./knapsack/exact-counts.ts";
import { exactChance, exactCoversOf } from "./marking/exact-covers.ts";
import { CHANCE_ERROR, exactRankingOf, exactWidths } from "./marking/exact-marks.ts";
import { coverOf } from "./marking/ranking.ts";
import { SplitTable } from "./marking/split-table.ts";
import { formatDecimal } from "./numbers/decimal.ts";
import { evaluatePlan } from "./plan.ts";
import type { Problem, Solution } from "./problem/model.ts";
import { checkProblem } from "./problem/rules.ts";
import { WorkMeter } from "./work-meter.ts";

/**
 * Like `solve`, but the plan is optimal in exact arithmetic. `exactPrize` is the expected prize with all its
 * digits: up to 800 decimal places for a contest input. Each probability is taken as its shortest decimal
 * form, so `0.1` is one tenth. It usually takes about five times as long as `solve`, and about half a second
 * on the slowest contest inputs known.
 *
 * @throws {InputError} in the same cases as `solve`.
 */
export function solveExact(problem: Problem): Solution & { exactPrize: string } {
  checkProblem(problem);
  const { matches, ticketTypes, budget } = problem;
  const exactCovers = exactCoversOf(matches);
  const table = new SplitTable(matches.map(coverOf), exactRankingOf(exactCovers.covers));
  const meter = new WorkMeter(ticketTypes.length, budget);
  const items = table.items(ticketTypes);
  const approximateCounts = nearlyBestCounts(items, budget, meter);
  const candidateTypes = candidateItems(items, budget, CHANCE_ERROR, approximateCounts);
  // The work is counted before it is done, so that an input that is too hard is refused at once.
  // Multiplying big integers takes time in proportion to the square of their length.
  meter.spend(candidateTypes.length * (10 * matches.length + exactCovers.exponent ** 2 / 1000));
  const candidates = candidateTypes.map((ticketType) => {
    const type = ticketTypes[ticketType]!;
    const widths = exactWidths(table, exactCovers.covers, type, meter);
    return { ticketType, widths, cost: type.cost, value: exactChance(exactCovers.covers, widths) };
  });
  const counts = bestCounts(
    candidates,
    budget,
    meter,
    0n,
    candidateTypes.map((type) => approximateCounts[type]!),
  );
  const choices = candidates
    .map((candidate, index) => ({ ...candidate, count: counts[index]! }))
    .filter(({ count }) => count > 0);
  const { solution, prize } = evaluatePlan(problem, exactCovers, choices);
  return { ...solution, exactPrize: formatDecimal(prize) };
}

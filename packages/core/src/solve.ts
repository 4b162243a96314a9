import { nearlyBestCounts } from "./knapsack/counts.ts";
import { exactCoversOf } from "./marking/exact-covers.ts";
import { splitTableOf } from "./marking/split-table.ts";
import { evaluatePlan } from "./plan.ts";
import type { Problem, Solution } from "./problem/model.ts";
import { checkProblem } from "./problem/rules.ts";
import { WorkMeter } from "./work-meter.ts";

/**
 * Finds which tickets to buy and how to mark them. The plan is within 1e-12 of the optimum, relatively,
 * and the same problem always gives the same plan.
 *
 * Choosing the marks for n matches and k types takes O(n² + kn). Spending a budget of S takes O(kS) at worst:
 * about half the work of the textbook table, and usually far less. At the contest's full size, a first call
 * usually takes about 20 ms and a later call under 1 ms. The slowest contest inputs known take about 0.2 s.
 * Up to 47 MB of memory stays allocated for the next call.
 *
 * @throws {InputError} if the problem breaks a rule or a limit. The code is `"too-hard"` if the work exceeds
 * a fixed limit of some seconds, which can happen only beyond the contest's limits.
 */
export function solve(problem: Problem): Solution {
  checkProblem(problem);
  const { matches, ticketTypes, budget } = problem;
  const table = splitTableOf(matches);
  const counts = nearlyBestCounts(
    table.items(ticketTypes),
    budget,
    new WorkMeter(ticketTypes.length, budget),
  );
  const choices = counts.flatMap((count, ticketType) => {
    const type = ticketTypes[ticketType]!;
    return count === 0 ? [] : [{ ticketType, count, widths: table.widths(type, table.bestSplit(type)) }];
  });
  return evaluatePlan(problem, exactCoversOf(matches), choices).solution;
}

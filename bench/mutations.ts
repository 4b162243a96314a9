import type { Problem } from "@tote-solver/core";
import { CONTEST } from "../packages/core/src/judging/contest.ts";
import {
  type HostileRecipe,
  hostileProblem,
} from "../packages/core/src/judging/generators/hostile-families.ts";
import { anyType } from "../packages/core/src/judging/generators/parts.ts";
import type { Random } from "../packages/core/src/numbers/random.ts";

export interface Candidate {
  /** How the problem was generated. A problem from a file has no recipe. */
  recipe?: HostileRecipe;
  problem: Problem;
}

/** The range of each field of a recipe, and its smallest step. */
const RANGES: Record<keyof HostileRecipe, [least: number, most: number, grain: number]> = {
  budget: [1000, CONTEST.budget, 1],
  seriesLength: [2, 100, 1],
  lowestWeight: [1, 400_000, 1],
  highestWeight: [10, CONTEST.cost, 1],
  roughness: [0, 0.2, 1e-4],
  surcharge: [-50, 50, 1],
  jitter: [0, 100, 1],
  discount: [-0.1, 0.1, 1e-6],
  costUnit: [1, 12, 1],
  expensiveTypes: [0, 90, 1],
  expensiveShare: [0.01, 1, 0.001],
  expensiveDiscount: [0, 1000, 1],
  extraTypes: [0, 90, 1],
};

/** A valid contest input near the given one: from a changed recipe, or with its types or budget edited. */
export function mutate(random: Random, { recipe, problem }: Candidate): Candidate {
  if (!recipe || random.fraction() < 0.3) return { recipe, problem: edit(random, problem) };
  const changed = { ...recipe };
  for (let changes = random.integer(1, 3); changes > 0; changes--) {
    const key = random.pick(Object.keys(RANGES)) as keyof HostileRecipe;
    changed[key] = nudge(random, changed[key], ...RANGES[key]);
  }
  changed.highestWeight = Math.max(changed.highestWeight, changed.lowestWeight + 1);
  return { recipe: changed, problem: hostileProblem(random, changed) };
}

/** Steps of every order of magnitude are equally likely. */
function nudge(random: Random, value: number, least: number, most: number, grain: number): number {
  const step = random.pick([-1, 1]) * grain * ((most - least) / grain) ** random.fraction();
  const moved = random.pick([value + step, value + step, value * 4 ** (2 * random.fraction() - 1), 0]);
  return Math.max(least, Math.min(most, Math.round(moved / grain) * grain));
}

function edit(random: Random, problem: Problem): Problem {
  if (random.fraction() < 0.2) return { ...problem, budget: nudge(random, problem.budget, ...RANGES.budget) };
  if (random.fraction() < 0.3) return repriceOne(random, problem);
  const share = random.pick([0.02, 0.1, 0.5]);
  const kind = random.pick(["reprice", "reprice", "drop", "replace"]);
  const ticketTypes = problem.ticketTypes.flatMap((type, index) => {
    if (index === 0 || random.fraction() > share) return [type];
    if (kind === "drop") return [];
    if (kind === "replace") return [anyType(random, problem.matches.length, CONTEST.cost)];
    return [{ ...type, cost: Math.max(1, Math.min(CONTEST.cost, type.cost + random.integer(-2, 2))) }];
  });
  return { ...problem, ticketTypes };
}

/** A large change of one cost can make that type far better than all the others. */
function repriceOne(random: Random, problem: Problem): Problem {
  const chosen = random.pick(random.pick([problem.ticketTypes.slice(0, 2), problem.ticketTypes]));
  const cost = nudge(random, chosen.cost, 1, CONTEST.cost, 1);
  const ticketTypes = problem.ticketTypes.map((type) => (type === chosen ? { ...type, cost } : type));
  return { ...problem, ticketTypes };
}

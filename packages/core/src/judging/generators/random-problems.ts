import { checkWholeNumber } from "../../faults.ts";
import { checkSeed, Random } from "../../numbers/random.ts";
import type { Problem } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import type { Size } from "./hard-families.ts";
import { anyType, largePrize, randomMatch, repeat, withCostsByChance } from "./parts.ts";

/** Makes a problem whose costs are roughly in proportion to the chances, so no type is clearly the best. */
export function randomProblem(random: Random, size: Size & { grid: number }, prize: bigint): Problem {
  const matches = repeat(size.matches, () => randomMatch(random, size.grid));
  const types = repeat(size.ticketTypes, () => anyType(random, size.matches, 1));
  const topCost = size.budget * (0.2 + 0.6 * random.fraction());
  const priceOf = (chance: number): number =>
    1 + Math.ceil(topCost * chance * (0.9 + 0.2 * random.fraction()));
  return { matches, ticketTypes: withCostsByChance(matches, types, priceOf), budget: size.budget, prize };
}

/** The size limits of a stress test grow in stages. Each stage applies to the rounds below `endRound`. */
const SIZE_STAGES = [
  { endRound: 20, matches: 2, ticketTypes: 2, budget: 10, grid: 10 },
  { endRound: 60, matches: 4, ticketTypes: 4, budget: 30, grid: 10 },
  { endRound: 110, matches: 8, ticketTypes: 8, budget: 200, grid: 100 },
  { endRound: 160, matches: 20, ticketTypes: 20, budget: 3000, grid: CONTEST.grid },
  { endRound: Infinity, matches: 100, ticketTypes: 40, budget: 30_000, grid: CONTEST.grid },
];

/**
 * A valid contest problem for one round of a stress test. Early rounds are tiny and have round numbers;
 * from round 160 on they have up to 100 matches and 40 types. The same arguments give the same problem.
 *
 * @param seed A whole number from 0 to 2^53 − 1.
 * @param round A whole number from 0.
 * @throws {InputError} if an argument is out of range.
 */
export function stressProblem(seed: number, round: number): Problem {
  checkSeed(seed);
  checkWholeNumber("round", round, 0, Number.MAX_SAFE_INTEGER);
  const random = new Random(`${seed} round ${round}`);
  const stage = SIZE_STAGES.find(({ endRound }) => round < endRound)!;
  const randomSizeUpTo = (max: number): number => random.integer(Math.ceil(max / 3), max);
  const size = {
    ...stage,
    matches: randomSizeUpTo(stage.matches),
    ticketTypes: randomSizeUpTo(stage.ticketTypes),
    budget: randomSizeUpTo(stage.budget),
  };
  const prize = round < 40 ? random.pick([1n, 10n, 100n]) : random.pick([1n, 1000n, largePrize(random)]);
  return randomProblem(random, size, prize);
}

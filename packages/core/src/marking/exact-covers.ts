import { type Decimal, inUnitsOf, shortestDecimal } from "../numbers/decimal.ts";
import type { Match } from "../problem/model.ts";
import { type Cover, topTwoChances, type Width } from "./ranking.ts";

/** A cover whose three chances are scaled to whole numbers, so `triple` stands for a chance of 1. */
export interface ExactCover extends Cover<bigint> {
  triple: bigint;
}

/** The exact chances of all matches. A probability is taken as its shortest decimal, so 0.1 is 1/10. */
export interface ExactCovers {
  covers: ExactCover[];
  /** A ticket's chance is the product of one number from each of `covers`, times 10^exponent. */
  exponent: number;
}

export function exactCoversOf(matches: readonly Match[]): ExactCovers {
  let exponent = 0;
  const covers = matches.map((match) => {
    const [likeliest, secondLikeliest] = topTwoChances(match).map(shortestDecimal) as [Decimal, Decimal];
    const unitExponent = Math.min(likeliest.exponent, secondLikeliest.exponent);
    exponent += unitExponent;
    const single = inUnitsOf(likeliest, unitExponent);
    const double = single + inUnitsOf(secondLikeliest, unitExponent);
    const triple = 10n ** BigInt(-unitExponent);
    return { single, double: double < triple ? double : triple, triple };
  });
  return { covers, exponent };
}

export function factorOf(cover: ExactCover, width: Width): bigint {
  if (width === 3) return cover.triple;
  return width === 2 ? cover.double : cover.single;
}

export function exactChance(covers: readonly ExactCover[], widths: readonly Width[]): bigint {
  return covers.reduce((chance, cover, match) => chance * factorOf(cover, widths[match]!), 1n);
}

import { type Decimal, inUnitsOf, shortestDecimal } from "../numbers/decimal.ts";
import type { Match } from "../problem/model.ts";
import { type Cover, topTwo, type Width } from "./ranking.ts";

/** The chance that a single, a double or a triple is right on one match, as whole numbers. `triple` stands for a chance of 1. */
export interface ExactCover extends Cover<bigint> {
  triple: bigint;
}

/** Every match's cover, taking each probability as its shortest decimal. */
export interface ExactCovers {
  covers: ExactCover[];
  /** Multiply one number from each match's cover: the ticket's chance is that product × 10^exponent. */
  exponent: number;
}

export function exactCoversOf(matches: readonly Match[]): ExactCovers {
  let exponent = 0;
  const covers = matches.map((match) => {
    const [likeliest, next] = topTwo(match).map(shortestDecimal) as [Decimal, Decimal];
    const unit = Math.min(likeliest.exponent, next.exponent);
    exponent += unit;
    const single = inUnitsOf(likeliest, unit);
    const double = single + inUnitsOf(next, unit);
    const triple = 10n ** BigInt(-unit);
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

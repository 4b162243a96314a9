import type { ReactNode } from "react";
import { counted, formatNumber } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import "./coin-bar.css";

/** A ticket type that can be bought, with only its cost and its chance of winning. */
export interface Offer {
  cost: number;
  chance: number;
}

/**
 * Sums the cost or the chance over `counts[i]` tickets of each type i. The sum is rounded to 9 digits, so
 * that floating-point errors do not make equal sums differ.
 */
export function totalOf(offers: readonly Offer[], counts: readonly number[], field: keyof Offer): number {
  return Number(
    formatNumber(
      offers.reduce((sum, offer, index) => sum + counts[index]! * offer[field], 0),
      9,
    ),
  );
}

/** Draws the budget as a horizontal bar, with a block for each ticket bought. A wider block costs more. */
export function CoinBar({
  title,
  offers,
  counts,
  budget,
}: {
  title: string;
  offers: readonly Offer[];
  counts: readonly number[];
  budget: number;
}): ReactNode {
  const tickets = counts
    .flatMap((count, type) => Array.from({ length: count }, (_, copyIndex) => ({ type, copyIndex })))
    .reverse();
  const coinsLeft = budget - totalOf(offers, counts, "cost");
  const widthStyle = (coins: number): { width: string } => ({ width: `${(100 * coins) / budget}%` });
  return (
    <div className="coin-bar">
      <p>
        <span>{title}</span>
        <b>{`${counted(coinsLeft, "coin")} left · ${formatNumber(totalOf(offers, counts, "chance"))} expected wins`}</b>
      </p>
      <p className="strip">
        {tickets.map(({ type, copyIndex }) => (
          <span key={`${type} ${copyIndex}`} style={widthStyle(offers[type]!.cost)}>
            {typeName(type)}
            <b>{formatNumber(offers[type]!.chance)}</b>
          </span>
        ))}
      </p>
    </div>
  );
}

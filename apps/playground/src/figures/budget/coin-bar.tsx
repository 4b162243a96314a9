import type { ReactNode } from "react";
import { counted, formatNumber } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import "./coin-bar.css";

/** A ticket type on offer, reduced to what matters for buying: its cost and its chance of winning. */
export interface Offer {
  cost: number;
  chance: number;
}

/**
 * The total cost or chance of `counts[i]` tickets of each type i. It is rounded, so that equal totals compare as
 * equal.
 */
export function totalOf(offers: readonly Offer[], counts: readonly number[], field: keyof Offer): number {
  return Number(
    formatNumber(
      offers.reduce((sum, offer, index) => sum + counts[index]! * offer[field], 0),
      9,
    ),
  );
}

/** The budget as a strip, and each ticket bought as a block as long as its cost. */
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
    .flatMap((count, type) => Array.from({ length: count }, (_, copy) => ({ type, copy })))
    .reverse();
  const coinsLeft = budget - totalOf(offers, counts, "cost");
  const width = (coins: number): { width: string } => ({ width: `${(100 * coins) / budget}%` });
  return (
    <div className="coin-bar">
      <p>
        <span>{title}</span>
        <b>{`${counted(coinsLeft, "coin")} left · ${formatNumber(totalOf(offers, counts, "chance"))} expected wins`}</b>
      </p>
      <p className="strip">
        {tickets.map(({ type, copy }) => (
          <span key={`${type} ${copy}`} style={width(offers[type]!.cost)}>
            {typeName(type)}
            <b>{formatNumber(offers[type]!.chance)}</b>
          </span>
        ))}
      </p>
    </div>
  );
}

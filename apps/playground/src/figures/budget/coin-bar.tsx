import type { ReactNode } from "react";
import { counted, short } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import "./coin-bar.css";

/** A ticket type as the budget sees it. */
export interface Offer {
  cost: number;
  chance: number;
}

/** Rounded, so that equal totals compare as equal. */
export function totalOf(offers: readonly Offer[], counts: readonly number[], what: keyof Offer): number {
  return Number(
    short(
      offers.reduce((sum, offer, index) => sum + counts[index]! * offer[what], 0),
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
  const idle = budget - totalOf(offers, counts, "cost");
  const width = (coins: number): { width: string } => ({ width: `${(100 * coins) / budget}%` });
  return (
    <div className="coin-bar">
      <p>
        <span>{title}</span>
        <b>{`${counted(idle, "coin")} left · ${short(totalOf(offers, counts, "chance"))} expected wins`}</b>
      </p>
      <p className="strip">
        {tickets.map(({ type, copy }) => (
          <span key={`${type} ${copy}`} style={width(offers[type]!.cost)}>
            {typeName(type)}
            <b>{short(offers[type]!.chance)}</b>
          </span>
        ))}
      </p>
    </div>
  );
}

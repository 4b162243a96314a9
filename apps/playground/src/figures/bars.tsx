import type { ReactNode } from "react";
import "./bars.css";

export interface Bar {
  name: string;
  /** Undefined while the value is hidden from the learner. The bar is then empty. */
  value?: number;
  text: string;
  isBad?: boolean;
}

/** A bar chart in which a full bar means `max`. On a log scale each power of ten adds the same length. */
export function Bars({
  bars,
  max,
  isLog,
}: {
  bars: readonly Bar[];
  max: number;
  isLog?: boolean;
}): ReactNode {
  const fractionOf = (value: number): number => (isLog ? Math.log(value) / Math.log(max) : value / max);
  return (
    <div className="bars">
      {bars.map(({ name, value, text, isBad }) => (
        <p key={name} className={isBad ? "bad" : undefined}>
          <span>{name}</span>
          <b>{value === undefined ? "?" : text}</b>
          <i style={{ backgroundSize: `${value === undefined ? 0 : 100 * fractionOf(value)}% 100%` }} />
        </p>
      ))}
      {isLog && <p className="quiet">Log scale: each factor of ten adds the same length.</p>}
    </div>
  );
}

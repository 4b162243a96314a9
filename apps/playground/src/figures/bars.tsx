import type { ReactNode } from "react";
import "./bars.css";

export interface Bar {
  name: string;
  /** Absent while it is still a question. */
  value?: number;
  text: string;
  isBad?: boolean;
}

/** Bars up to `most`. On a log scale each power of ten adds the same length. */
export function Bars({
  bars,
  most,
  isLog,
}: {
  bars: readonly Bar[];
  most: number;
  isLog?: boolean;
}): ReactNode {
  const shareOf = (value: number): number => (isLog ? Math.log(value) / Math.log(most) : value / most);
  return (
    <div className="bars">
      {bars.map(({ name, value, text, isBad }) => (
        <p key={name} className={isBad ? "bad" : undefined}>
          <span>{name}</span>
          <b>{value === undefined ? "?" : text}</b>
          <i style={{ backgroundSize: `${value === undefined ? 0 : 100 * shareOf(value)}% 100%` }} />
        </p>
      ))}
      {isLog && <p className="quiet">Log scale: each factor of ten adds the same length.</p>}
    </div>
  );
}

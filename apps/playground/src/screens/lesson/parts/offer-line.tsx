import type { ReactNode } from "react";
import type { Offer } from "../../../figures/budget/coin-bar.tsx";
import { formatNumber } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";

/** Shows each ticket type's cost and chance of winning, in one row under a figure. */
export function OfferLine({ offers }: { offers: readonly Offer[] }): ReactNode {
  return (
    <p className="row spread aside">
      {offers.map(({ cost, chance }, type) => (
        <span key={typeName(type)}>
          <b>{typeName(type)}</b> {`cost ${cost}, chance ${formatNumber(chance)}`}
        </span>
      ))}
    </p>
  );
}

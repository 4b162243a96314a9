import type { ReactNode } from "react";
import type { Offer } from "../../../figures/budget/coin-bar.tsx";
import { formatNumber } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";

/** The cost and chance of each ticket type on offer, in one line under a figure. */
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

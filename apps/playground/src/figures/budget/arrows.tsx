import type { ReactNode } from "react";
import { Arrow, arrowLabelWidth, type Box, Outline } from "../../drawing/annotations.tsx";
import { digitsToSeparate, formatNumber } from "../../words/numbers.ts";
import type { BudgetCell } from "../../worker/budget-calls.ts";
import { GUTTER } from "./grid-layout.ts";

interface ArrowsProps {
  cell: BudgetCell;
  target: Box;
  /** The source cell, to whose value the "buy" option adds one ticket. */
  source: Box;
  width: number;
}

/**
 * Draws the two arrows into a cell of the budget table. The "skip" arrow comes down from the row above. The
 * "buy" arrow comes from the left, through the space under the cell's row.
 */
export function Arrows({
  cell: { skip, buy, chance, isBought },
  target,
  source,
  width,
}: ArrowsProps): ReactNode {
  const digits = digitsToSeparate([skip, buy?.value ?? skip]);
  const [startX, endX] = [source.x + source.width / 2, target.x + target.width / 2];
  const bottom = target.y + target.height;
  const gutterY = bottom + GUTTER / 2;
  /** Returns the x of a label's centre. The label goes after `rightX` if it fits, or else before `leftX`. */
  const labelX = (leftX: number, rightX: number, text: string): number => {
    const halfWidth = arrowLabelWidth(text) / 2;
    return rightX + 2 * halfWidth + 10 < width
      ? rightX + halfWidth + 9
      : Math.max(halfWidth + 1, leftX - halfWidth - 9);
  };
  const fitsOnArrow = (text: string): boolean => arrowLabelWidth(text) + 20 < endX - startX;
  const skipText = `skip ${formatNumber(skip, digits)}`;
  const fullBuyText =
    buy &&
    `buy ${formatNumber(buy.source, digits)} + ${formatNumber(chance, digits)} = ${formatNumber(buy.value, digits)}`;
  const buyText =
    fullBuyText && (fitsOnArrow(fullBuyText) ? fullBuyText : `buy ${formatNumber(buy.value, digits)}`);
  return (
    <>
      <Arrow
        className="skip"
        isWinner={!isBought}
        path={`M${endX} ${target.y - GUTTER}V${target.y}`}
        tip={{ x: endX, y: target.y, direction: "down" }}
        label={{ x: labelX(endX, endX, skipText), y: target.y - GUTTER / 2, text: skipText }}
      />
      {buyText && (
        <>
          <Outline box={source} className="" />
          <Arrow
            className="buy"
            isWinner={isBought}
            path={`M${startX} ${bottom}V${gutterY}H${endX}V${bottom}`}
            tip={{ x: endX, y: bottom, direction: "up" }}
            label={{
              x: fitsOnArrow(buyText) ? (startX + endX) / 2 : labelX(startX, endX, buyText),
              y: gutterY,
              text: buyText,
            }}
          />
        </>
      )}
    </>
  );
}

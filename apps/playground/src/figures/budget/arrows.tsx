import type { ReactNode } from "react";
import { Arrow, arrowLabelWidth, type Box, Outline } from "../../drawing/marks.tsx";
import { digitsToSeparate, short } from "../../words/numbers.ts";
import type { BudgetCell } from "../../worker/budget-calls.ts";
import { GUTTER } from "./grid-layout.ts";

interface ArrowsProps {
  cell: BudgetCell;
  target: Box;
  /** The cell that a purchase builds on. */
  source: Box;
  width: number;
}

/** Skip comes down from the row above, and buy along the gutter of the cell's own row. */
export function Arrows({
  cell: { skip, buy, chance, isBought },
  target,
  source,
  width,
}: ArrowsProps): ReactNode {
  const digits = digitsToSeparate([skip, buy?.value ?? skip]);
  const [start, end] = [source.x + source.width / 2, target.x + target.width / 2];
  const floor = target.y + target.height;
  const lane = floor + GUTTER / 2;
  /** A label's middle: right of `right` if it fits there, and otherwise left of `left`. */
  const beside = (left: number, right: number, text: string): number => {
    const half = arrowLabelWidth(text) / 2;
    return right + 2 * half + 10 < width ? right + half + 9 : Math.max(half + 1, left - half - 9);
  };
  const fitsOnLine = (text: string): boolean => arrowLabelWidth(text) + 20 < end - start;
  const skipText = `skip ${short(skip, digits)}`;
  const sum =
    buy && `buy ${short(buy.source, digits)} + ${short(chance, digits)} = ${short(buy.value, digits)}`;
  const buyText = sum && (fitsOnLine(sum) ? sum : `buy ${short(buy.value, digits)}`);
  return (
    <>
      <Arrow
        className="skip"
        isWinner={!isBought}
        path={`M${end} ${target.y - GUTTER}V${target.y}`}
        tip={{ x: end, y: target.y, heading: "down" }}
        label={{ x: beside(end, end, skipText), y: target.y - GUTTER / 2, text: skipText }}
      />
      {buyText && (
        <>
          <Outline box={source} className="" />
          <Arrow
            className="buy"
            isWinner={isBought}
            path={`M${start} ${floor}V${lane}H${end}V${floor}`}
            tip={{ x: end, y: floor, heading: "up" }}
            label={{
              x: fitsOnLine(buyText) ? (start + end) / 2 : beside(start, end, buyText),
              y: lane,
              text: buyText,
            }}
          />
        </>
      )}
    </>
  );
}

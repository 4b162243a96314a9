import type { MarkingCell } from "@tote-solver/core/tables";
import type { ReactNode } from "react";
import { Arrow, arrowLabelWidth, type Box, Outline } from "../../drawing/annotations.tsx";
import { clamp, digitsToSeparate, formatNumber, formatToFit } from "../../words/numbers.ts";
import { GUTTER } from "./layout.ts";

interface ArrowsProps {
  cell: MarkingCell;
  target: Box;
  sourceBox(doubles: number, triples: number): Box;
  /** The space between the two layers of the table. The labels with the options' values are drawn there. */
  labelArea: Box;
}

/**
 * These routes make sure that the arrows do not cross. An arrow runs `distanceBelow` units below its source
 * cell. Its `labelRow` is -1 for the top, 0 for the middle and 1 for the bottom.
 */
const ARROW_ROUTES = {
  double: { distanceBelow: GUTTER / 2, labelRow: -1 },
  single: { distanceBelow: 3.5, labelRow: 0 },
  triple: { distanceBelow: GUTTER - 3.5, labelRow: 1 },
};
const LABEL_ROW_HEIGHT = 24;
const BEND_WIDTH = 12;

/**
 * An arrow goes from each source cell to a label with that option's value. Only the best option's arrow continues
 * to the current cell.
 */
export function Arrows({ cell, target, sourceBox, labelArea }: ArrowsProps): ReactNode {
  const options = cell.options.flatMap(({ source, ...option }) => (source ? [{ ...option, source }] : []));
  const digits = digitsToSeparate(options.map(({ value }) => value));
  const fitsInLabelArea = (text: string): boolean => arrowLabelWidth(text) <= labelArea.width - 6;
  const labels =
    [
      options.map(
        ({ source, factor, value }) =>
          `${formatNumber(source.value)} × ${formatNumber(factor)} = ${formatNumber(value, digits)}`,
      ),
      options.map(({ factor, value }) => `× ${formatNumber(factor, 3)} = ${formatNumber(value, digits)}`),
      options.map(({ value }) => formatNumber(value, digits)),
    ].find((texts) => texts.every(fitsInLabelArea)) ??
    options.map(({ value }) => formatToFit(value, (labelArea.width - 30) / 6.5));

  const centreX = labelArea.x + labelArea.width / 2;
  const bottom = target.y + target.height;
  const labelsY = clamp(
    bottom,
    labelArea.y + LABEL_ROW_HEIGHT,
    labelArea.y + labelArea.height - LABEL_ROW_HEIGHT - 8,
  );
  const bendTo = (y: number): string => `c${BEND_WIDTH / 2} 0 ${BEND_WIDTH / 2} ${y} ${BEND_WIDTH} ${y}`;
  return options.map(({ mark, source }, index) => {
    const fromBox = sourceBox(source.doubles, source.triples);
    const gutterY = fromBox.y + fromBox.height + ARROW_ROUTES[mark].distanceBelow;
    const y = labelsY + LABEL_ROW_HEIGHT * ARROW_ROUTES[mark].labelRow;
    const isWinner = mark === cell.winner?.mark;
    const tip = { x: target.x + target.width / 2, y: bottom - 2, direction: "up" } as const;
    const pathToLabel = `M${fromBox.x + fromBox.width / 2} ${fromBox.y + fromBox.height}V${gutterY}H${labelArea.x}${bendTo(y - gutterY)}H${centreX}`;
    const pathToCell = `H${labelArea.x + labelArea.width - BEND_WIDTH}${bendTo(bottom + GUTTER - 4 - y)}H${tip.x}V${tip.y}`;
    return (
      <g key={mark}>
        <Outline box={fromBox} className={mark} />
        <Arrow
          className={mark}
          isWinner={isWinner}
          path={isWinner ? pathToLabel + pathToCell : pathToLabel}
          tip={isWinner ? tip : undefined}
          label={{ x: centreX, y, text: labels[index]! }}
        />
      </g>
    );
  });
}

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
  middle: Box;
}

/**
 * The route of each option's arrow, chosen so that the arrows do not cross. The arrow runs `depth` units
 * below its source cell. `slot` is the position of its label: -1 is the top, 0 the middle and 1 the bottom.
 */
const LANES = {
  double: { depth: GUTTER / 2, slot: -1 },
  single: { depth: 3.5, slot: 0 },
  triple: { depth: GUTTER - 3.5, slot: 1 },
};
const SLOT_HEIGHT = 24;
const BEND_WIDTH = 12;

/**
 * An arrow goes from each source cell to a label with that option's value. Only the best option's arrow continues
 * to the current cell.
 */
export function Arrows({ cell, target, sourceBox, middle }: ArrowsProps): ReactNode {
  const options = cell.options.flatMap(({ source, ...option }) => (source ? [{ ...option, source }] : []));
  const digits = digitsToSeparate(options.map(({ value }) => value));
  const fits = (text: string): boolean => arrowLabelWidth(text) <= middle.width - 6;
  const labels =
    [
      options.map(
        ({ source, factor, value }) =>
          `${formatNumber(source.value)} × ${formatNumber(factor)} = ${formatNumber(value, digits)}`,
      ),
      options.map(({ factor, value }) => `× ${formatNumber(factor, 3)} = ${formatNumber(value, digits)}`),
      options.map(({ value }) => formatNumber(value, digits)),
    ].find((texts) => texts.every(fits)) ??
    options.map(({ value }) => formatToFit(value, (middle.width - 30) / 6.5));

  const centreX = middle.x + middle.width / 2;
  const bottom = target.y + target.height;
  const labelsY = clamp(bottom, middle.y + SLOT_HEIGHT, middle.y + middle.height - SLOT_HEIGHT - 8);
  const bendTo = (y: number): string => `c${BEND_WIDTH / 2} 0 ${BEND_WIDTH / 2} ${y} ${BEND_WIDTH} ${y}`;
  return options.map(({ mark, source }, index) => {
    const fromBox = sourceBox(source.doubles, source.triples);
    const gutterY = fromBox.y + fromBox.height + LANES[mark].depth;
    const y = labelsY + SLOT_HEIGHT * LANES[mark].slot;
    const isWinner = mark === cell.winner?.mark;
    const tip = { x: target.x + target.width / 2, y: bottom - 2, heading: "up" } as const;
    const pathToLabel = `M${fromBox.x + fromBox.width / 2} ${fromBox.y + fromBox.height}V${gutterY}H${middle.x}${bendTo(y - gutterY)}H${centreX}`;
    const pathToCell = `H${middle.x + middle.width - BEND_WIDTH}${bendTo(bottom + GUTTER - 4 - y)}H${tip.x}V${tip.y}`;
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

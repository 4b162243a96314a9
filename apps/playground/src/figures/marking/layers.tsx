import type { ReactNode } from "react";
import { Figure } from "../../drawing/figure.tsx";
import { HeatLegend, heatScale, LEGEND_HEIGHT } from "../../drawing/heat.tsx";
import { Arrow, type Box, Outline, TypeTag, typeTagWidth } from "../../drawing/marks.tsx";
import { clamp, fitted } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import type { MarkingCursor, MarkingFrame } from "../../worker/marking-calls.ts";
import type { Quiz } from "../quiz.ts";
import { LayerPane, SMALLEST_NUMBERED_CELL, type Viewport } from "./layer-pane.tsx";
import { nearestCell } from "./walk.ts";

interface LayersProps {
  frame: MarkingFrame;
  width: number;
  /** Cells along each side of a layer. */
  span: number;
  isBuilding: boolean;
  quiz?: Quiz;
  onPick(cursor: MarkingCursor): void;
}

const AXIS = 36;
const TOP = 52;
const LARGEST_CELL = 78;

/** Where in a cell's height each mark's arrow leaves and arrives, clear of the numbers; and its label's slot. */
const LANES = {
  double: { leaves: 0.8, arrives: 0.3, slot: -1 },
  single: { leaves: 0.72, arrives: 0.7, slot: 0 },
  triple: { leaves: 0.87, arrives: 0.87, slot: 1 },
};

/** Windows overlap by one cell, so that a cell's sources are always in view with it. */
function windowStart(index: number, span: number): number {
  return Math.floor(Math.max(0, index - 1) / (span - 1)) * (span - 1);
}

/** The current layer, the one before it, and the arrows between them. */
export function Layers({ frame, width, span, isBuilding, quiz, onPick }: LayersProps): ReactNode {
  const { cell, layer, previousLayer, matchCount, onSale } = frame;
  const { matches, doubles, triples } = cell;
  const gap = width < 480 ? 22 : 78;
  const cellSize = Math.min(LARGEST_CELL, (width - gap - 2 * AXIS - 10) / 2 / span);
  const side = span * cellSize;
  const viewport: Viewport = {
    firstDoubles: windowStart(doubles, span),
    firstTriples: windowStart(triples, span),
    span,
    cellSize,
  };
  const lefts = { [matches - 1]: AXIS, [matches]: 2 * AXIS + side + gap };
  const boxOf = (m: number, i: number, j: number): Box => ({
    x: lefts[m]! + (j - viewport.firstTriples) * cellSize,
    y: TOP + (i - viewport.firstDoubles) * cellSize,
    width: cellSize,
    height: cellSize,
  });
  const isInView = (i: number, j: number): boolean =>
    [i - viewport.firstDoubles, j - viewport.firstTriples].every((place) => place >= 0 && place < span);
  const isConcealed = quiz?.isConcealed ?? false;
  const isFilled = (i: number, j: number): boolean =>
    i < doubles || (i === doubles && j < triples + Number(!isConcealed));
  const scale = heatScale(frame.least, 1, true);
  const target = boxOf(matches, doubles, triples);

  const pick = (x: number, y: number): void => {
    const m = x < AXIS + side + gap / 2 ? matches - 1 : matches;
    const i = viewport.firstDoubles + Math.floor((y - TOP) / cellSize);
    const j = viewport.firstTriples + Math.floor((x - lefts[m]!) / cellSize);
    if (isInView(i, j) && i + j <= m) onPick([m, i, j]);
  };

  const arrows = cell.options.flatMap(({ mark, source, factor }) => {
    if (!source || isConcealed) return [];
    const from = boxOf(matches - 1, source.doubles, source.triples);
    const { leaves, arrives, slot } = LANES[mark];
    const [fromY, toY] = [from.y + leaves * cellSize, target.y + arrives * cellSize];
    const [x0, x1] = [AXIS + side - 6, lefts[matches]! - 16];
    const middle = {
      x: (x0 + x1) / 2 - 4,
      y: clamp(target.y + 0.6 * cellSize, TOP + 16, TOP + side - 24) + 23 * slot,
    };
    const bend = (a: number, b: number, y: number, nextY: number): string =>
      `C${(a + b) / 2} ${y} ${(a + b) / 2} ${nextY} ${b} ${nextY}`;
    const start = from.x + cellSize - 1;
    const path = `M${start} ${fromY}H${Math.max(start, x0 - 14)}${bend(Math.max(start, x0 - 14), middle.x - 26, fromY, middle.y)}H${middle.x + 26}${bend(middle.x + 26, x1 + 8, middle.y, toY)}H${target.x - 2}`;
    const tip = { x: target.x - 2, y: toY, heading: "right" } as const;
    return [{ mark, from, path, tip, label: { ...middle, text: `×${fitted(factor, gap > 50 ? 6 : 4)}` } }];
  });

  return (
    <Figure
      width={width}
      height={TOP + side + LEGEND_HEIGHT + 4}
      label={`Marking table after match ${matches}, beside the layer before it. The arrow keys move between cells.`}
      onPoint={pick}
      onRow={quiz ? undefined : (rows) => onPick(nearestCell(matches, doubles + rows, triples))}
    >
      {previousLayer && (
        <LayerPane
          x={AXIS}
          y={TOP}
          matches={matches - 1}
          values={previousLayer}
          {...{ viewport, scale }}
          namesRows
        />
      )}
      <LayerPane
        x={lefts[matches]!}
        y={TOP}
        values={layer}
        namesRows={!previousLayer}
        {...{ matches, viewport, scale }}
        isFilled={isBuilding ? isFilled : undefined}
      />
      {arrows.map(({ mark, from }) => (
        <Outline key={mark} box={from} className={mark} />
      ))}
      {quiz?.chosen
        .filter(([m, i, j]) => isConcealed && m! in lefts && isInView(i!, j!))
        .map(([m, i, j]) => (
          <Outline key={`${m} ${i} ${j}`} box={boxOf(m!, i!, j!)} className="chosen" />
        ))}
      <Outline box={target} className="current" />
      {matches === matchCount && (
        <SaleTags types={onSale} boxOf={(i, j) => (isInView(i, j) ? boxOf(matches, i, j) : undefined)} />
      )}
      {arrows.map(({ mark, from: _, ...arrow }) => (
        <Arrow key={mark} className={mark} isWinner={mark === cell.winner?.mark} {...arrow} />
      ))}
      {isConcealed && cellSize > 16 && (
        <text className="cell-number pane-title" x={target.x + cellSize / 2} y={target.y + cellSize / 2 + 5}>
          ?
        </text>
      )}
      <HeatLegend scale={scale} label="chance" x={AXIS} y={TOP + side + 4} />
      {matches === matchCount && width > 480 && (
        <g className="axis" transform={`translate(${lefts[matches]} ${TOP + side + 20})`}>
          <circle className="sale-tag" cx={4} cy={-4} r={4} />
          <text x={13}>on sale</text>
        </g>
      )}
    </Figure>
  );
}

/** A name on each cell that is on sale, or a dot where cells are small. */
function SaleTags({
  types,
  boxOf,
}: {
  types: MarkingFrame["onSale"];
  boxOf(doubles: number, triples: number): Box | undefined;
}): ReactNode {
  return types.map(({ doubles, triples }, index) => {
    const box = boxOf(doubles, triples);
    if (!box || types.findIndex((other) => other.doubles === doubles && other.triples === triples) < index)
      return null;
    const name = typeName(index);
    if (box.width < SMALLEST_NUMBERED_CELL) {
      return (
        <circle
          key={name}
          className="sale-tag"
          cx={box.x + box.width / 2}
          cy={box.y + box.width / 2}
          r={clamp(box.width / 5, 2, 4)}
        />
      );
    }
    return (
      <g key={name} transform={`translate(${box.x + box.width - typeTagWidth(name) - 2} ${box.y + 1})`}>
        <TypeTag name={name} />
      </g>
    );
  });
}

import type { BudgetRun } from "@tote-solver/core/tables";
import type { ReactNode } from "react";
import { type Box, HiddenCell, Outline, OutlineLegend, TypeTag } from "../../drawing/annotations.tsx";
import { type AvailableSize, Figure } from "../../drawing/figure.tsx";
import { HeatCells, HeatLegend, heatScale, LEGEND_HEIGHT, UNFILLED } from "../../drawing/heat.tsx";
import { clamp, formatInteger, formatToFit } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import type { BudgetCursor, BudgetFrame } from "../../worker/budget-calls.ts";
import type { Quiz } from "../quiz.ts";
import { Arrows } from "./arrows.tsx";
import { CELL_HEIGHT, GUTTER, gridLayout, LABELS_WIDTH, ROW_SPACING, TOP_MARGIN } from "./grid-layout.ts";

interface BudgetGridProps {
  frame: BudgetFrame;
  available: AvailableSize;
  /** Whether the cells after the cursor are still empty. */
  isBuilding: boolean;
  /** The tickets that the best plan for the current cell buys, grouped by ticket type. */
  runs?: readonly BudgetRun[];
  quiz?: Quiz;
  onPick(cursor: BudgetCursor): void;
}

/**
 * Draws the part of the budget table around the cursor, with the "skip" and "buy" arrows. Cell (k, c) is for
 * the first k ticket types and c coins.
 */
export function BudgetGrid({
  frame: snapshot,
  available,
  isBuilding,
  runs: purchases = [],
  quiz,
  onPick,
}: BudgetGridProps): ReactNode {
  const { width } = available;
  const { cell, items } = snapshot;
  const { types, coins, cost, buy } = cell;
  const { rows, columns, left, cellWidth } = gridLayout(snapshot, available);
  const valueAt = (k: number, c: number): number => snapshot.values[k]![c - snapshot.first]!;
  const isAnswerHidden = quiz?.isAnswerHidden ?? false;
  const isFilled = (k: number, c: number): boolean =>
    !isBuilding || k < types || (k === types && c < coins + Number(!isAnswerHidden));
  const scale = heatScale(valueAt(rows[0]!, columns[0]!), valueAt(rows.at(-1)!, columns.at(-1)!), false);
  const shadeAt = (k: number, c: number): number =>
    isFilled(k, c) ? scale.shadeOf(valueAt(k, c)) : UNFILLED;
  const isInView = (k: number, c: number): boolean => rows.includes(k) && columns.includes(c);
  // If the cell that "buy" reads is to the left of the visible columns, it is drawn in an extra column.
  const boxOf = (k: number, c: number): Box => ({
    x: c < columns[0]! ? LABELS_WIDTH : left + (c - columns[0]!) * cellWidth,
    y: TOP_MARGIN + (k - rows[0]!) * ROW_SPACING,
    width: cellWidth,
    height: CELL_HEIGHT,
  });
  const drawNumber = (k: number, c: number, value: number): ReactNode => (
    <text
      key={`${k} ${c}`}
      className="cell-number"
      data-cell={[k, c]}
      x={boxOf(k, c).x + cellWidth / 2}
      y={boxOf(k, c).y + CELL_HEIGHT / 2 + 4}
    >
      {formatToFit(value, (cellWidth - 6) / 6.6)}
    </text>
  );
  const target = boxOf(types, coins);
  const isSourceOutOfView = buy !== undefined && !isAnswerHidden && coins - cost < columns[0]!;
  const bottom = TOP_MARGIN + rows.length * ROW_SPACING;
  const bestPlanBoxes = purchases.flatMap(({ ticketType, count, coins: startCoins }) => {
    const ticketCost = items[ticketType]!.cost;
    return columns
      .filter(
        (c) =>
          isInView(ticketType + 1, c) &&
          c <= startCoins &&
          (startCoins - c) % ticketCost === 0 &&
          (startCoins - c) / ticketCost < count,
      )
      .map((c) => boxOf(ticketType + 1, c));
  });
  // In a narrow figure, the best plan's legend goes under the colour scale instead of beside it.
  const planLegendPoint =
    width < 530
      ? { x: LABELS_WIDTH, y: bottom + LEGEND_HEIGHT + 14 }
      : { x: LABELS_WIDTH + 255, y: bottom + 16 };

  const pickCellAt = (x: number, y: number): void => {
    const k = rows[Math.floor((y - TOP_MARGIN + GUTTER / 2) / ROW_SPACING)];
    const c =
      isSourceOutOfView && k === types && x >= LABELS_WIDTH && x < left
        ? coins - cost
        : columns[Math.floor((x - left) / cellWidth)];
    if (k !== undefined && c !== undefined && (k > 0 || quiz)) onPick([k, c]);
  };
  return (
    <Figure
      width={width}
      height={Math.max(bottom + LEGEND_HEIGHT, planLegendPoint.y + 6)}
      label={`Budget table around type ${types} and ${coins} coins. The arrow keys move between cells.`}
      onClickAt={pickCellAt}
      onMoveRow={quiz ? undefined : (offset) => onPick([clamp(types + offset, 1, items.length), coins])}
    >
      <g className="axis" textAnchor="middle">
        <text x={0} y={TOP_MARGIN - 6} textAnchor="start">
          coins →
        </text>
        {[...(isSourceOutOfView ? [coins - cost] : []), ...columns].map((c) => (
          <text key={c} x={boxOf(0, c).x + cellWidth / 2} y={TOP_MARGIN - 6}>
            {formatInteger(c)}
          </text>
        ))}
      </g>
      {rows.map((k) => (
        <RowLabel
          key={k}
          y={boxOf(k, 0).y}
          name={k === 0 ? "no types" : typeName(k - 1)}
          item={items[k - 1]}
        />
      ))}
      <g transform={`translate(${left} ${TOP_MARGIN})`}>
        <HeatCells
          rowCount={rows.length}
          columnCount={columns.length}
          cellWidth={cellWidth}
          cellHeight={CELL_HEIGHT}
          rowTop={(row) => row * ROW_SPACING}
          shadeAt={(row, column) => shadeAt(rows[row]!, columns[column]!)}
        />
      </g>
      {rows.flatMap((k) => columns.map((c) => isFilled(k, c) && drawNumber(k, c, valueAt(k, c))))}
      {isSourceOutOfView && drawNumber(types, coins - cost, buy.source)}
      {bestPlanBoxes.map((box) => (
        <Outline key={`${box.x} ${box.y}`} box={box} className="traced" />
      ))}
      {quiz?.chosen.map(
        ([k, c]) =>
          isAnswerHidden &&
          isInView(k!, c!) && <Outline key={`${k} ${c}`} box={boxOf(k!, c!)} className="chosen" />,
      )}
      <Outline box={target} className="current" />
      {isAnswerHidden ? (
        <HiddenCell box={target} legendPoint={{ x: LABELS_WIDTH, y: bottom + 16 }} />
      ) : (
        <>
          <Arrows {...{ cell, target, width }} source={boxOf(types, coins - cost)} />
          <HeatLegend scale={scale} label="expected wins" x={LABELS_WIDTH} y={bottom} />
        </>
      )}
      {bestPlanBoxes.some(({ x, y }) => x !== target.x || y !== target.y) && (
        <OutlineLegend {...planLegendPoint} className="traced" text="the best plan buys one here" />
      )}
    </Figure>
  );
}

function RowLabel({
  y,
  name,
  item,
}: {
  y: number;
  name: string;
  item: BudgetFrame["items"][number] | undefined;
}): ReactNode {
  if (!item) {
    return (
      <text className="axis" y={y + 21}>
        {name}
      </text>
    );
  }
  return (
    <g transform={`translate(0 ${y - 2})`}>
      <TypeTag name={name} />
      <text className="axis" y={27}>{`cost ${formatInteger(item.cost)}`}</text>
      <text className="axis" y={41}>{`chance ${formatToFit(item.value, 5)}`}</text>
    </g>
  );
}

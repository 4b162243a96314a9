import type { BudgetRun } from "@tote-solver/core/tables";
import type { ReactNode } from "react";
import { Figure, type Room } from "../../drawing/figure.tsx";
import { HeatCells, HeatLegend, heatScale, LEGEND_HEIGHT, UNFILLED } from "../../drawing/heat.tsx";
import { type Box, Concealed, Outline, OutlineKey, TypeTag } from "../../drawing/marks.tsx";
import { clamp, fitted, grouped } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import type { BudgetCursor, BudgetFrame } from "../../worker/budget-calls.ts";
import type { Quiz } from "../quiz.ts";
import { Arrows } from "./arrows.tsx";
import { CELL_HEIGHT, GUTTER, gridLayout, LABELS, ROW_PITCH, TOP } from "./grid-layout.ts";

interface GridProps {
  frame: BudgetFrame;
  room: Room;
  isBuilding: boolean;
  runs?: readonly BudgetRun[];
  quiz?: Quiz;
  onPick(cursor: BudgetCursor): void;
}

/** The numbered cells around the cursor, with the skip and buy arrows. */
export function Grid({ frame, room, isBuilding, runs = [], quiz, onPick }: GridProps): ReactNode {
  const { width } = room;
  const { cell, items } = frame;
  const { types, coins, cost, buy } = cell;
  const { rows, columns, left, cellWidth } = gridLayout(frame, room);
  const valueAt = (t: number, s: number): number => frame.values[t]![s - frame.first]!;
  const isConcealed = quiz?.isConcealed ?? false;
  const isFilled = (t: number, s: number): boolean =>
    !isBuilding || t < types || (t === types && s < coins + Number(!isConcealed));
  const scale = heatScale(valueAt(rows[0]!, columns[0]!), valueAt(rows.at(-1)!, columns.at(-1)!), false);
  const shadeAt = (t: number, s: number): number =>
    isFilled(t, s) ? scale.shadeOf(valueAt(t, s)) : UNFILLED;
  const isInView = (t: number, s: number): boolean => rows.includes(t) && columns.includes(s);
  // A source that lies left of the columns in view gets a place of its own.
  const boxOf = (t: number, s: number): Box => ({
    x: s < columns[0]! ? LABELS : left + (s - columns[0]!) * cellWidth,
    y: TOP + (t - rows[0]!) * ROW_PITCH,
    width: cellWidth,
    height: CELL_HEIGHT,
  });
  const number = (t: number, s: number, value: number): ReactNode => (
    <text
      key={`${t} ${s}`}
      className="cell-number"
      data-cell={[t, s]}
      x={boxOf(t, s).x + cellWidth / 2}
      y={boxOf(t, s).y + CELL_HEIGHT / 2 + 4}
    >
      {fitted(value, (cellWidth - 6) / 6.6)}
    </text>
  );
  const target = boxOf(types, coins);
  const isSourceApart = buy !== undefined && !isConcealed && coins - cost < columns[0]!;
  const bottom = TOP + rows.length * ROW_PITCH;
  const traced = runs.flatMap(({ ticketType, count, coins: start }) => {
    const step = items[ticketType]!.cost;
    return columns
      .filter(
        (s) =>
          isInView(ticketType + 1, s) && s <= start && (start - s) % step === 0 && (start - s) / step < count,
      )
      .map((s) => boxOf(ticketType + 1, s));
  });
  // A narrow figure puts the second key on a line of its own.
  const key =
    width < 530 ? { x: LABELS, y: bottom + LEGEND_HEIGHT + 14 } : { x: LABELS + 255, y: bottom + 16 };

  const pick = (x: number, y: number): void => {
    const t = rows[Math.floor((y - TOP + GUTTER / 2) / ROW_PITCH)];
    const s =
      isSourceApart && t === types && x >= LABELS && x < left
        ? coins - cost
        : columns[Math.floor((x - left) / cellWidth)];
    if (t !== undefined && s !== undefined && (t > 0 || quiz)) onPick([t, s]);
  };
  return (
    <Figure
      width={width}
      height={Math.max(bottom + LEGEND_HEIGHT, key.y + 6)}
      label={`Budget table around type ${types} and ${coins} coins. The arrow keys move between cells.`}
      onPoint={pick}
      onRow={quiz ? undefined : (step) => onPick([clamp(types + step, 1, items.length), coins])}
    >
      <g className="axis" textAnchor="middle">
        <text x={0} y={TOP - 6} textAnchor="start">
          coins →
        </text>
        {[...(isSourceApart ? [coins - cost] : []), ...columns].map((s) => (
          <text key={s} x={boxOf(0, s).x + cellWidth / 2} y={TOP - 6}>
            {grouped(s)}
          </text>
        ))}
      </g>
      {rows.map((t) => (
        <RowLabel
          key={t}
          y={boxOf(t, 0).y}
          name={t === 0 ? "no types" : typeName(t - 1)}
          item={items[t - 1]}
        />
      ))}
      <g transform={`translate(${left} ${TOP})`}>
        <HeatCells
          rows={rows.length}
          columns={columns.length}
          cellWidth={cellWidth}
          cellHeight={CELL_HEIGHT}
          rowTop={(row) => row * ROW_PITCH}
          shadeAt={(row, column) => shadeAt(rows[row]!, columns[column]!)}
        />
      </g>
      {rows.flatMap((t) => columns.map((s) => isFilled(t, s) && number(t, s, valueAt(t, s))))}
      {isSourceApart && number(types, coins - cost, buy.source)}
      {traced.map((box) => (
        <Outline key={`${box.x} ${box.y}`} box={box} className="traced" />
      ))}
      {quiz?.chosen.map(
        ([t, s]) =>
          isConcealed &&
          isInView(t!, s!) && <Outline key={`${t} ${s}`} box={boxOf(t!, s!)} className="chosen" />,
      )}
      <Outline box={target} className="current" />
      {isConcealed ? (
        <Concealed box={target} keyAt={{ x: LABELS, y: bottom + 16 }} />
      ) : (
        <>
          <Arrows {...{ cell, target, width }} source={boxOf(types, coins - cost)} />
          <HeatLegend scale={scale} label="expected wins" x={LABELS} y={bottom} />
        </>
      )}
      {traced.some(({ x, y }) => x !== target.x || y !== target.y) && (
        <OutlineKey {...key} className="traced" text="the best plan buys one here" />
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
      <text className="axis" y={27}>{`cost ${grouped(item.cost)}`}</text>
      <text className="axis" y={41}>{`wins ${fitted(item.value, 6)}`}</text>
    </g>
  );
}

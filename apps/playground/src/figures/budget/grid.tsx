import type { BudgetRun } from "@tote-solver/core/tables";
import type { ReactNode } from "react";
import { Figure } from "../../drawing/figure.tsx";
import { HeatCells, HeatLegend, heatScale, LEGEND_HEIGHT, UNFILLED } from "../../drawing/heat.tsx";
import { Arrow, type Box, Outline, TypeTag, typeTagWidth } from "../../drawing/marks.tsx";
import { clamp, fitted, grouped } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import type { BudgetCursor, BudgetFrame } from "../../worker/budget-calls.ts";
import type { Quiz } from "../quiz.ts";
import { gridLayout, LABELS, ROW_HEIGHT, TOP } from "./grid-layout.ts";

interface GridProps {
  frame: BudgetFrame;
  width: number;
  isBuilding: boolean;
  runs?: readonly BudgetRun[];
  quiz?: Quiz;
  onPick(cursor: BudgetCursor): void;
}

/** The numbered cells around the cursor, with the skip and buy arrows. */
export function Grid({ frame, width, isBuilding, runs = [], quiz, onPick }: GridProps): ReactNode {
  const { cell, items } = frame;
  const { types, coins, cost, buy } = cell;
  const { rows, columns, left, cellWidth } = gridLayout(frame, width);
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
    y: TOP + (t - rows[0]!) * ROW_HEIGHT,
    width: cellWidth,
    height: ROW_HEIGHT,
  });
  const number = (t: number, s: number, value: number): ReactNode => (
    <text
      key={`${t} ${s}`}
      className="cell-number"
      data-cell={[t, s]}
      x={boxOf(t, s).x + cellWidth / 2}
      y={boxOf(t, s).y + ROW_HEIGHT / 2 + 4}
    >
      {fitted(value, (cellWidth - 6) / 6.6)}
    </text>
  );
  const target = boxOf(types, coins);
  const source = boxOf(types, coins - cost);
  const showsBuy = buy !== undefined && !isConcealed;
  const isSourceApart = showsBuy && coins - cost < columns[0]!;
  const bottom = TOP + rows.length * ROW_HEIGHT;
  const lane = target.y + ROW_HEIGHT - 10;

  const pick = (x: number, y: number): void => {
    const t = rows[Math.floor((y - TOP) / ROW_HEIGHT)];
    const s =
      isSourceApart && t === types && x >= LABELS && x < left
        ? coins - cost
        : columns[Math.floor((x - left) / cellWidth)];
    if (t !== undefined && s !== undefined && (t > 0 || quiz)) onPick([t, s]);
  };
  return (
    <Figure
      width={width}
      height={bottom + LEGEND_HEIGHT + 8}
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
          cellHeight={ROW_HEIGHT}
          shadeAt={(row, column) => shadeAt(rows[row]!, columns[column]!)}
        />
      </g>
      {rows.flatMap((t) => columns.map((s) => isFilled(t, s) && number(t, s, valueAt(t, s))))}
      {isSourceApart && number(types, coins - cost, buy.source)}
      {runs.flatMap(({ ticketType, count, coins: start }) =>
        columns
          .filter(
            (s) =>
              isInView(ticketType + 1, s) &&
              s <= start &&
              (start - s) % items[ticketType]!.cost === 0 &&
              (start - s) / items[ticketType]!.cost < count,
          )
          .map((s) => (
            <Outline key={`${ticketType} ${s}`} box={boxOf(ticketType + 1, s)} className="traced" />
          )),
      )}
      {quiz?.chosen.map(
        ([t, s]) =>
          isConcealed &&
          isInView(t!, s!) && <Outline key={`${t} ${s}`} box={boxOf(t!, s!)} className="chosen" />,
      )}
      {showsBuy && <Outline box={source} className="" />}
      <Outline box={target} className="current" />
      {isConcealed ? (
        <text
          className="cell-number pane-title"
          x={target.x + cellWidth / 2}
          y={target.y + ROW_HEIGHT / 2 + 5}
        >
          ?
        </text>
      ) : (
        <Arrow
          className="skip"
          isWinner={!cell.isBought}
          path={`M${target.x + cellWidth / 2} ${target.y - 17}v26`}
          tip={{ x: target.x + cellWidth / 2, y: target.y + 12, heading: "down" }}
          label={{ x: target.x + cellWidth / 2 - (cell.isBought ? 27 : 34), y: target.y - 2, text: "skip" }}
        />
      )}
      {showsBuy && (
        <Arrow
          className="buy"
          isWinner={cell.isBought}
          path={`M${source.x + cellWidth - 8} ${lane}H${target.x + 6}`}
          tip={{ x: target.x + 8, y: lane, heading: "right" }}
          label={{
            x: (source.x + cellWidth + target.x) / 2,
            y: lane + (target.x - source.x > 3 * cellWidth ? 3 : 14),
            text: `buy +${fitted(cell.chance, 5)}`,
          }}
        />
      )}
      <HeatLegend scale={scale} label="expected wins" x={LABELS} y={bottom + 8} />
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
      <text className="axis" y={y + 31}>
        {name}
      </text>
    );
  }
  return (
    <g transform={`translate(0 ${y + 12})`}>
      <TypeTag name={name} />
      <text className="axis" x={typeTagWidth(name) + 4} y={10}>
        {fitted(item.value, 5)}
      </text>
      <text className="axis" y={26}>{`cost ${grouped(item.cost)}`}</text>
    </g>
  );
}

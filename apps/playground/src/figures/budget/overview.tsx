import { type ScaleLinear, scaleLinear } from "d3-scale";
import { memo, type ReactNode, useMemo } from "react";
import { Axes, CurveKey, linePath } from "../../drawing/axes.tsx";
import { Figure, type Room } from "../../drawing/figure.tsx";
import { HeatCells, HeatLegend, type HeatScale, heatScale, LEGEND_HEIGHT } from "../../drawing/heat.tsx";
import { Outline } from "../../drawing/marks.tsx";
import { clamp, counted, short } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import type { BudgetCursor, BudgetOverview } from "../../worker/budget-calls.ts";
import { LABELS } from "./grid-layout.ts";

interface OverviewProps {
  overview: BudgetOverview;
  room: Room;
  cursor: BudgetCursor;
  isBuilding: boolean;
  onPick(cursor: BudgetCursor): void;
}

type Scale = ScaleLinear<number, number>;

const CHART_TOP = 44;
const USUAL_CHART_BOTTOM = 150;
const AXIS_HEIGHT = 22;
/** Up to this many columns, the numbered cells below are overview enough. */
const MOST_COLUMNS_WITHOUT_MAP = 12;

/** The last row as a curve, between the greedy curve and the fractional bound, above a map of all rows. */
export function Overview({ overview, room, cursor, isBuilding, onPick }: OverviewProps): ReactNode {
  const { coins, values, buys, greedy } = overview;
  const [first, last] = [coins[0]!, coins.at(-1)!];
  const best = values.at(-1)!;
  const typeCount = values.length - 1;
  const { width } = room;
  const hasMap = last > MOST_COLUMNS_WITHOUT_MAP;
  const rowHeight = clamp(110 / typeCount, 1, 12);
  const mapHeight = hasMap ? typeCount * rowHeight : 0;
  const belowChart = AXIS_HEIGHT + (hasMap ? mapHeight + LEGEND_HEIGHT : 0);
  const chartBottom = room.height < Infinity ? room.height - belowChart : USUAL_CHART_BOTTOM;
  const mapTop = chartBottom + AXIS_HEIGHT;
  const { x, y, halfStep, curves } = useMemo(
    () => chartOf(overview, width, chartBottom),
    [overview, width, chartBottom],
  );
  const shortfalls = greedy.map((value, index) => best[index]! - value);
  const worst = shortfalls.indexOf(Math.max(...shortfalls));
  const isGreedyWorse = short(best[worst]!, 12) !== short(greedy[worst]!, 12);

  const scale = heatScale(values[1]![0]!, best.at(-1)!, false);
  const [types, cursorCoins] = cursor;
  const isInView = cursorCoins >= first && cursorCoins <= last && types <= typeCount;
  const cursorY = mapTop + (types - 1) * rowHeight;
  const pick = (px: number, py: number): void => {
    const row = py < mapTop ? typeCount : clamp(Math.ceil((py - mapTop) / rowHeight), 1, typeCount);
    onPick([row, clamp(Math.round(x.invert(px)), first, last)]);
  };
  return (
    <Figure
      width={width}
      height={chartBottom + belowChart}
      label={`Expected wins against the budget, from ${first} to ${last} coins: the best plan, the greedy plan, and the bound that buying parts of tickets would reach.`}
      onPoint={pick}
    >
      <text className="axis" y={12}>
        wins
      </text>
      <CurveKey x={LABELS - 30} y={12} className="best" text="best" />
      <CurveKey x={LABELS + 30} y={12} className="greedy" text="greedy" />
      <CurveKey x={LABELS + 110} y={12} className="bound" text="with part tickets" />
      <Axes
        {...{ x, y }}
        xTicks={x.ticks(width / (last > 999 ? 130 : 55)).filter(Number.isInteger)}
        yTicks={y.ticks(3)}
      />
      <text className="axis" y={chartBottom + 15}>
        coins
      </text>
      {curves}
      {isGreedyWorse && (
        <text className="shortfall-note" x={width - 2} y={32} textAnchor="end">
          {`greedy falls ${short(shortfalls[worst]!, 3)} short at ${counted(coins[worst]!, "coin")}`}
        </text>
      )}
      {isInView && <path className="curve cursor" d={`M${x(cursorCoins)} ${CHART_TOP}V${chartBottom}`} />}
      {hasMap && (
        <>
          <g className="axis" textAnchor="end">
            <text x={LABELS - 6} y={mapTop + 9}>
              {typeName(0)}
            </text>
            <text x={LABELS - 6} y={mapTop + mapHeight - 1}>
              {typeCount > 1 && typeName(typeCount - 1)}
            </text>
          </g>
          <g transform={`translate(${LABELS} ${mapTop})`}>
            <HeatMap
              {...{ values, buys, rowHeight }}
              width={width - 2 - LABELS}
              least={scale.least}
              most={scale.most}
            />
          </g>
          {isBuilding && isInView && (
            <path
              style={{ fill: "var(--unfilled)" }}
              d={`M${x(cursorCoins + halfStep)} ${cursorY}H${width - 2}V${mapTop + mapHeight}H${LABELS}V${cursorY + rowHeight}H${x(cursorCoins + halfStep)}z`}
            />
          )}
          {isInView && (
            <Outline
              className="current"
              box={{ x: x(cursorCoins) - 5, y: cursorY, width: 10, height: rowHeight }}
            />
          )}
          <HeatLegend
            scale={scale}
            label={width < 480 ? "" : "expected wins"}
            x={LABELS}
            y={mapTop + mapHeight}
          />
          <CurveKey x={width - 98} y={mapTop + mapHeight + 16} className="bought" text="buying wins" />
        </>
      )}
    </Figure>
  );
}

/** Thousands of points, which stay the same while only the cursor moves. */
function chartOf(
  { coins, values, greedy, fractional }: BudgetOverview,
  width: number,
  chartBottom: number,
): { x: Scale; y: Scale; halfStep: number; curves: ReactNode } {
  const [first, last, best] = [coins[0]!, coins.at(-1)!, values.at(-1)!];
  const halfStep = (last - first) / (coins.length - 1 || 1) / 2 || 0.5;
  const x = scaleLinear([first - halfStep, last + halfStep], [LABELS, width - 2]);
  const y = scaleLinear([Math.min(...greedy), fractional.at(-1) || 1], [chartBottom, CHART_TOP]);
  /** Each column is a level stretch with its number of coins in the middle, so that the last has a width too. */
  const steps = (series: ArrayLike<number>): [number, number][] =>
    coins.flatMap((column, index) =>
      [-halfStep, halfStep].map((side): [number, number] => [x(column + side), y(series[index]!)]),
    );
  const curves = (
    <>
      <path className="shortfall" d={linePath([...steps(best), ...steps(greedy).reverse()])} />
      <path className="curve bound" d={linePath(steps(fractional))} />
      <path className="curve best" d={linePath(steps(best))} />
      <path className="curve greedy" d={linePath(steps(greedy))} />
    </>
  );
  return { x, y, halfStep, curves };
}

/** Tens of thousands of cells, so it is not drawn again when only the cursor moves. */
const HeatMap = memo(function HeatMap(
  props: Pick<HeatScale, "least" | "most"> & {
    values: Float64Array[];
    buys: Uint8Array[];
    width: number;
    rowHeight: number;
  },
): ReactNode {
  const { values, buys, width, rowHeight, least, most } = props;
  const { shadeOf } = heatScale(least, most, false);
  const columns = values[0]!.length;
  const cellWidth = width / columns;
  const runsOfBuys = buys
    .slice(1)
    .flatMap((row, index) =>
      [...row.join("").matchAll(/1+/g)].map(
        (run) =>
          `M${(run.index * cellWidth).toFixed(1)} ${((index + 0.5) * rowHeight).toFixed(1)}h${(run[0].length * cellWidth).toFixed(1)}`,
      ),
    );
  return (
    <>
      <HeatCells
        rows={values.length - 1}
        columns={columns}
        cellWidth={cellWidth}
        cellHeight={rowHeight}
        shadeAt={(row, column) => shadeOf(values[row + 1]![column]!)}
      />
      <path
        className="curve bought"
        d={runsOfBuys.join("")}
        style={{ strokeWidth: Math.min(3, rowHeight) }}
      />
    </>
  );
});

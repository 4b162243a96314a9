import { type ScaleLinear, scaleLinear } from "d3-scale";
import { memo, type ReactNode, useMemo } from "react";
import { Outline } from "../../drawing/annotations.tsx";
import { Axes, CurveLegend, linePath } from "../../drawing/axes.tsx";
import { type AvailableSize, Figure } from "../../drawing/figure.tsx";
import { HeatCells, HeatLegend, type HeatScale, heatScale, LEGEND_HEIGHT } from "../../drawing/heat.tsx";
import { clamp, counted, formatNumber } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import type { BudgetCursor, BudgetOverview } from "../../worker/budget-calls.ts";
import { LABELS_WIDTH } from "./grid-layout.ts";

interface OverviewChartProps {
  overview: BudgetOverview;
  available: AvailableSize;
  cursor: BudgetCursor;
  /** Whether the cells after the cursor are still empty. */
  isBuilding: boolean;
  onPick(cursor: BudgetCursor): void;
}

type Scale = ScaleLinear<number, number>;

const CHART_TOP = 44;
const DEFAULT_CHART_BOTTOM = 150;
const AXIS_HEIGHT = 22;
/**
 * Up to this many columns, no heat map is drawn, because the grid of numbers already shows the whole table.
 */
const MAX_COLUMNS_WITHOUT_MAP = 12;

/**
 * Plots the budget table's last row with two other curves: the greedy plan's value, and an upper bound (the
 * value if fractions of tickets could be bought). A heat map of all rows goes under the chart.
 */
export function OverviewChart({
  overview,
  available,
  cursor,
  isBuilding,
  onPick,
}: OverviewChartProps): ReactNode {
  const { coins, values, buys, greedy } = overview;
  const [first, last] = [coins[0]!, coins.at(-1)!];
  const best = values.at(-1)!;
  const typeCount = values.length - 1;
  const { width } = available;
  const hasMap = last > MAX_COLUMNS_WITHOUT_MAP;
  const rowHeight = clamp(110 / typeCount, 1, 12);
  const mapHeight = hasMap ? typeCount * rowHeight : 0;
  const belowChart = AXIS_HEIGHT + (hasMap ? mapHeight + LEGEND_HEIGHT : 0);
  const chartBottom = available.height < Infinity ? available.height - belowChart : DEFAULT_CHART_BOTTOM;
  const mapTop = chartBottom + AXIS_HEIGHT;
  const { x, y, halfStep, curves } = useMemo(
    () => chartOf(overview, width, chartBottom),
    [overview, width, chartBottom],
  );
  const shortfalls = greedy.map((value, index) => best[index]! - value);
  const worstIndex = shortfalls.indexOf(Math.max(...shortfalls));
  const isGreedyWorse = formatNumber(best[worstIndex]!, 12) !== formatNumber(greedy[worstIndex]!, 12);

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
      onClickAt={pick}
    >
      <text className="axis" y={12}>
        wins
      </text>
      <CurveLegend x={LABELS_WIDTH - 30} y={12} className="best" text="best" />
      <CurveLegend x={LABELS_WIDTH + 30} y={12} className="greedy" text="greedy" />
      <CurveLegend x={LABELS_WIDTH + 110} y={12} className="bound" text="with part tickets" />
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
          {`greedy falls ${formatNumber(shortfalls[worstIndex]!, 3)} short at ${counted(coins[worstIndex]!, "coin")}`}
        </text>
      )}
      {isInView && <path className="curve cursor" d={`M${x(cursorCoins)} ${CHART_TOP}V${chartBottom}`} />}
      {hasMap && (
        <>
          <g className="axis" textAnchor="end">
            <text x={LABELS_WIDTH - 6} y={mapTop + 9}>
              {typeName(0)}
            </text>
            <text x={LABELS_WIDTH - 6} y={mapTop + mapHeight - 1}>
              {typeCount > 1 && typeName(typeCount - 1)}
            </text>
          </g>
          <g transform={`translate(${LABELS_WIDTH} ${mapTop})`}>
            <HeatMap
              {...{ values, buys, rowHeight }}
              width={width - 2 - LABELS_WIDTH}
              min={scale.min}
              max={scale.max}
            />
          </g>
          {isBuilding && isInView && (
            <path
              style={{ fill: "var(--unfilled)" }}
              d={`M${x(cursorCoins + halfStep)} ${cursorY}H${width - 2}V${mapTop + mapHeight}H${LABELS_WIDTH}V${cursorY + rowHeight}H${x(cursorCoins + halfStep)}z`}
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
            x={LABELS_WIDTH}
            y={mapTop + mapHeight}
          />
          <CurveLegend x={width - 98} y={mapTop + mapHeight + 16} className="bought" text="buying wins" />
        </>
      )}
    </Figure>
  );
}

/**
 * Builds the chart's scales and curves. The curves have thousands of points and do not depend on the cursor,
 * so the caller caches the result.
 */
function chartOf(
  { coins, values, greedy, fractional }: BudgetOverview,
  width: number,
  chartBottom: number,
): { x: Scale; y: Scale; halfStep: number; curves: ReactNode } {
  const [first, last, best] = [coins[0]!, coins.at(-1)!, values.at(-1)!];
  const halfStep = (last - first) / (coins.length - 1 || 1) / 2 || 0.5;
  const x = scaleLinear([first - halfStep, last + halfStep], [LABELS_WIDTH, width - 2]);
  const y = scaleLinear([Math.min(...greedy), fractional.at(-1) || 1], [chartBottom, CHART_TOP]);
  /**
   * Turns a series into a step curve. Each value becomes a horizontal segment centred on its number of coins,
   * so that the last value is visible too.
   */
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

/**
 * The heat map has tens of thousands of cells. It is memoised, so that moving the cursor does not redraw it.
 */
const HeatMap = memo(function HeatMap(
  props: Pick<HeatScale, "min" | "max"> & {
    values: Float64Array[];
    buys: Uint8Array[];
    width: number;
    rowHeight: number;
  },
): ReactNode {
  const { values, buys, width, rowHeight, min, max } = props;
  const { shadeOf } = heatScale(min, max, false);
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

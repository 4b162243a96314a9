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
/** A table this small needs no heat map, because the grid of numbers already shows all of it. */
const MAX_COINS_WITHOUT_HEAT_MAP = 12;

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
  const [firstCoins, lastCoins] = [coins[0]!, coins.at(-1)!];
  const bestValues = values.at(-1)!;
  const typeCount = values.length - 1;
  const { width } = available;
  const hasHeatMap = lastCoins > MAX_COINS_WITHOUT_HEAT_MAP;
  const rowHeight = clamp(110 / typeCount, 1, 12);
  const mapHeight = hasHeatMap ? typeCount * rowHeight : 0;
  const heightBelowChart = AXIS_HEIGHT + (hasHeatMap ? mapHeight + LEGEND_HEIGHT : 0);
  const chartBottom =
    available.height < Infinity ? available.height - heightBelowChart : DEFAULT_CHART_BOTTOM;
  const mapTop = chartBottom + AXIS_HEIGHT;
  const { x, y, halfColumn, curves } = useMemo(
    () => buildChart(overview, width, chartBottom),
    [overview, width, chartBottom],
  );
  const shortfalls = greedy.map((value, index) => bestValues[index]! - value);
  const worstIndex = shortfalls.indexOf(Math.max(...shortfalls));
  const isGreedyWorse = formatNumber(bestValues[worstIndex]!, 12) !== formatNumber(greedy[worstIndex]!, 12);

  const colourScale = heatScale(values[1]![0]!, bestValues.at(-1)!, false);
  const [cursorRow, cursorCoins] = cursor;
  const isInView = cursorCoins >= firstCoins && cursorCoins <= lastCoins && cursorRow <= typeCount;
  const cursorY = mapTop + (cursorRow - 1) * rowHeight;
  const pickCellAt = (clickX: number, clickY: number): void => {
    const row = clickY < mapTop ? typeCount : clamp(Math.ceil((clickY - mapTop) / rowHeight), 1, typeCount);
    onPick([row, clamp(Math.round(x.invert(clickX)), firstCoins, lastCoins)]);
  };
  return (
    <Figure
      width={width}
      height={chartBottom + heightBelowChart}
      label={`Expected wins against the budget, from ${firstCoins} to ${lastCoins} coins: the best plan, the greedy plan, and the bound that buying parts of tickets would reach.`}
      onClickAt={pickCellAt}
    >
      <text className="axis" y={12}>
        wins
      </text>
      <CurveLegend x={LABELS_WIDTH - 30} y={12} className="best" text="best" />
      <CurveLegend x={LABELS_WIDTH + 30} y={12} className="greedy" text="greedy" />
      <CurveLegend x={LABELS_WIDTH + 110} y={12} className="bound" text="with part tickets" />
      <Axes
        {...{ x, y }}
        xTicks={x.ticks(width / (lastCoins > 999 ? 130 : 55)).filter(Number.isInteger)}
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
      {hasHeatMap && (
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
              min={colourScale.min}
              max={colourScale.max}
            />
          </g>
          {isBuilding && isInView && (
            <path
              style={{ fill: "var(--unfilled)" }}
              d={`M${x(cursorCoins + halfColumn)} ${cursorY}H${width - 2}V${mapTop + mapHeight}H${LABELS_WIDTH}V${cursorY + rowHeight}H${x(cursorCoins + halfColumn)}z`}
            />
          )}
          {isInView && (
            <Outline
              className="current"
              box={{ x: x(cursorCoins) - 5, y: cursorY, width: 10, height: rowHeight }}
            />
          )}
          <HeatLegend
            scale={colourScale}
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
function buildChart(
  { coins, values, greedy, fractional }: BudgetOverview,
  width: number,
  chartBottom: number,
): { x: Scale; y: Scale; halfColumn: number; curves: ReactNode } {
  const [firstCoins, lastCoins, bestValues] = [coins[0]!, coins.at(-1)!, values.at(-1)!];
  const halfColumn = (lastCoins - firstCoins) / (coins.length - 1 || 1) / 2 || 0.5;
  const x = scaleLinear([firstCoins - halfColumn, lastCoins + halfColumn], [LABELS_WIDTH, width - 2]);
  const y = scaleLinear([Math.min(...greedy), fractional.at(-1) || 1], [chartBottom, CHART_TOP]);
  /**
   * Turns a series into a step curve. Each value becomes a horizontal segment centred on its number of coins,
   * so that the last value is visible too.
   */
  const stepPoints = (series: ArrayLike<number>): [number, number][] =>
    coins.flatMap((column, index) =>
      [-halfColumn, halfColumn].map((offset): [number, number] => [x(column + offset), y(series[index]!)]),
    );
  const curves = (
    <>
      <path
        className="shortfall"
        d={linePath([...stepPoints(bestValues), ...stepPoints(greedy).reverse()])}
      />
      <path className="curve bound" d={linePath(stepPoints(fractional))} />
      <path className="curve best" d={linePath(stepPoints(bestValues))} />
      <path className="curve greedy" d={linePath(stepPoints(greedy))} />
    </>
  );
  return { x, y, halfColumn, curves };
}

/** The heat map is memoised, so that moving the cursor does not redraw its tens of thousands of cells. */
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
  const columnCount = values[0]!.length;
  const cellWidth = width / columnCount;
  const buySegments = buys
    .slice(1)
    .flatMap((row, index) =>
      [...row.join("").matchAll(/1+/g)].map(
        (onesMatch) =>
          `M${(onesMatch.index * cellWidth).toFixed(1)} ${((index + 0.5) * rowHeight).toFixed(1)}h${(onesMatch[0].length * cellWidth).toFixed(1)}`,
      ),
    );
  return (
    <>
      <HeatCells
        rowCount={values.length - 1}
        columnCount={columnCount}
        cellWidth={cellWidth}
        cellHeight={rowHeight}
        shadeAt={(row, column) => shadeOf(values[row + 1]![column]!)}
      />
      <path
        className="curve bought"
        d={buySegments.join("")}
        style={{ strokeWidth: Math.min(3, rowHeight) }}
      />
    </>
  );
});

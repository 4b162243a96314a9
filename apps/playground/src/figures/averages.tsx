import { scaleLinear, scaleLog } from "d3-scale";
import type { ReactNode } from "react";
import { Axes, CurveLegend, linePath } from "../drawing/axes.tsx";
import { type AvailableSize, Figure } from "../drawing/figure.tsx";
import type { Season } from "../worker/problem-calls.ts";

const MAX_HEIGHT = 270;

/** Plots the average payout against the rounds played, with a horizontal line at the expected value. */
export function AveragesChart({
  available,
  expected,
  expectedName = "expected prize",
  roundsName = "rounds",
  averages,
}: {
  available: AvailableSize;
  expected: number;
  expectedName?: string;
  roundsName?: string;
  averages: Season["averages"];
}): ReactNode {
  const { width } = available;
  const height = Math.min(MAX_HEIGHT, available.height);
  const [lastRound, lastAverage] = averages.at(-1) ?? [1, undefined];
  const x = scaleLog([1, Math.max(10, lastRound)], [64, width - 10]);
  const y = scaleLinear(
    [0, Math.max(2 * expected, ...averages.map(([, average]) => average)) || 1],
    [height - 36, 30],
  ).nice();
  const powersOfTen = Array.from(
    { length: Math.floor(Math.log10(x.domain()[1]!)) + 1 },
    (_, power) => 10 ** power,
  );
  return (
    <Figure
      width={width}
      height={height}
      label={`The average payout against the number of rounds played, with a level line for: ${expectedName}.`}
    >
      <CurveLegend x={64} y={14} className="best" text="average payout" />
      <CurveLegend x={184} y={14} className="greedy" text={expectedName} />
      <Axes {...{ x, y }} xTicks={powersOfTen} yTicks={y.ticks(4)} />
      <text className="axis" x={width / 2} y={height - 3} textAnchor="middle">
        {`${roundsName} played`}
      </text>
      <path className="curve best" d={linePath(averages.map(([round, average]) => [x(round), y(average)]))} />
      <path className="curve greedy" d={`M64 ${y(expected)}H${width - 10}`} />
      {lastAverage !== undefined && (
        <circle cx={x(lastRound)} cy={y(lastAverage)} r={4.5} style={{ fill: "var(--accent)" }} />
      )}
    </Figure>
  );
}

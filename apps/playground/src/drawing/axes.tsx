import type { ReactNode } from "react";
import { formatInteger, formatNumber } from "../words/numbers.ts";

type Scale = ((value: number) => number) & { range(): number[] };

/** Draws a number at each tick of both axes, and a faint horizontal line at each y tick. */
export function Axes({
  x,
  y,
  xTicks,
  yTicks,
}: {
  x: Scale;
  y: Scale;
  xTicks: number[];
  yTicks: number[];
}): ReactNode {
  const [left, right] = x.range() as [number, number];
  const bottom = y.range()[0]!;
  return (
    <g className="axis">
      {yTicks.map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line x1={left} x2={right} />
          <text x={left - 6} y={4} textAnchor="end">
            {formatNumber(tick, 6)}
          </text>
        </g>
      ))}
      {xTicks.map((tick) => (
        <text
          key={tick}
          x={x(tick)}
          y={bottom + 15}
          textAnchor={x(tick) > right - 25 && tick > 999 ? "end" : "middle"}
        >
          {formatInteger(tick)}
        </text>
      ))}
    </g>
  );
}

export function linePath(points: readonly (readonly [number, number])[]): string {
  return points.map(([x, y], index) => `${index === 0 ? "M" : "L"}${x} ${y}`).join("");
}

export function CurveLegend({
  x,
  y,
  className,
  text,
}: {
  x: number;
  y: number;
  className: string;
  text: string;
}): ReactNode {
  return (
    <g transform={`translate(${x} ${y})`} className="axis">
      <path className={`curve ${className}`} d="M0 -4h18" />
      <text x={23}>{text}</text>
    </g>
  );
}

import type { ReactNode } from "react";

interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** An outline around a cell. It has a minimum size, so that it is visible among a heat map's tiny cells. */
export function Outline({ box, className }: { box: Box; className: string }): ReactNode {
  const width = Math.max(7, box.width - 3);
  const height = Math.max(7, box.height - 3);
  const rect = {
    x: box.x + (box.width - width) / 2,
    y: box.y + (box.height - height) / 2,
    width,
    height,
    rx: 2,
  };
  return (
    <g className={`outline ${className}`}>
      <rect className="halo" {...rect} />
      <rect {...rect} />
    </g>
  );
}

/** One entry of a legend: a sample of an outline, and what it means. */
export function OutlineLegend({
  x,
  y,
  className,
  text,
}: Point & { className: string; text: string }): ReactNode {
  return (
    <g transform={`translate(${x} ${y})`}>
      <Outline box={{ x: 0, y: -13, width: 20, height: 17 }} className={className} />
      <text className="axis" x={25}>
        {text}
      </text>
    </g>
  );
}

/**
 * The "?" on a cell that the learner must predict, with a legend for the sources that they chose. That legend
 * replaces the colour scale, whose numbers could reveal the answer.
 */
export function HiddenCell({ box, legendAt }: { box: Box; legendAt: Point }): ReactNode {
  return (
    <>
      <text className="cell-number pane-title" x={box.x + box.width / 2} y={box.y + box.height / 2 + 5}>
        ?
      </text>
      <OutlineLegend {...legendAt} className="chosen" text="a source that you chose" />
    </>
  );
}

interface ArrowProps {
  path: string;
  /** Where the path ends, if it ends in a cell. */
  tip?: Point & { heading: "up" | "down" };
  className: string;
  /** Whether this is the option with the best value. */
  isWinner: boolean;
  /** Shows the value that this option would give to the cell. */
  label: Point & { text: string };
}

/** Includes space for the winner's check mark. */
export function arrowLabelWidth(text: string): number {
  return 24 + 6.5 * text.length;
}

/**
 * The winner is solid and has a check mark, and the other arrows are dashed, so that colour is not the only
 * difference.
 */
export function Arrow({ path, tip, className, isWinner, label }: ArrowProps): ReactNode {
  const half = arrowLabelWidth(label.text) / 2;
  return (
    <g className={`arrow ${className} ${isWinner ? "winner" : ""}`}>
      <path className="shaft" d={path} />
      {tip && (
        <path
          className="head"
          d="M4 0L-6 -5.5V5.5z"
          transform={`translate(${tip.x} ${tip.y}) rotate(${tip.heading === "down" ? 90 : -90})`}
        />
      )}
      <g transform={`translate(${label.x} ${label.y})`}>
        <rect className="tag" x={-half} y={-9.5} width={2 * half} height={19} rx={9.5} />
        <text y={4} textAnchor="middle">
          {isWinner ? `✓ ${label.text}` : label.text}
        </text>
      </g>
    </g>
  );
}

export function typeTagWidth(name: string): number {
  return 6 + 7 * name.length;
}

/**
 * A ticket type's name. It looks the same in both tables, so that the reader can match a cell of the marking
 * table to a row of the budget table.
 */
export function TypeTag({ name }: { name: string }): ReactNode {
  return (
    <>
      <rect className="sale-tag" width={typeTagWidth(name)} height={14} rx={3} />
      <text className="sale-name" x={typeTagWidth(name) / 2} y={11.5}>
        {name}
      </text>
    </>
  );
}

import type { ReactNode } from "react";

interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** Draws an outline around a cell. The outline has a minimum size, so it is visible even on tiny cells. */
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
 * Draws a "?" on the cell that the learner must predict, and a legend for the source cells that the learner
 * chose. This legend replaces the colour scale, because the scale's numbers could reveal the answer.
 */
export function HiddenCell({ box, legendPoint }: { box: Box; legendPoint: Point }): ReactNode {
  return (
    <>
      <text className="cell-number pane-title" x={box.x + box.width / 2} y={box.y + box.height / 2 + 5}>
        ?
      </text>
      <OutlineLegend {...legendPoint} className="chosen" text="a source that you chose" />
    </>
  );
}

interface ArrowProps {
  path: string;
  /** Where the path ends, if it ends in a cell. */
  tip?: Point & { direction: "up" | "down" };
  className: string;
  /** Whether this arrow's option gives the cell the best value. */
  isWinner: boolean;
  /** The label shows the value that this arrow's option would give to the cell. */
  label: Point & { text: string };
}

/** The width of an arrow's label, including space for the "✓" that the best option gets. */
export function arrowLabelWidth(text: string): number {
  return 24 + 6.5 * text.length;
}

/**
 * Draws the arrow for one option of a recurrence. The best option's arrow is solid and has a "✓". The other
 * arrows are dashed, so that colour is not the only difference.
 */
export function Arrow({ path, tip, className, isWinner, label }: ArrowProps): ReactNode {
  const halfWidth = arrowLabelWidth(label.text) / 2;
  return (
    <g className={`arrow ${className} ${isWinner ? "winner" : ""}`}>
      <path className="shaft" d={path} />
      {tip && (
        <path
          className="head"
          d="M4 0L-6 -5.5V5.5z"
          transform={`translate(${tip.x} ${tip.y}) rotate(${tip.direction === "down" ? 90 : -90})`}
        />
      )}
      <g transform={`translate(${label.x} ${label.y})`}>
        <rect className="tag" x={-halfWidth} y={-9.5} width={2 * halfWidth} height={19} rx={9.5} />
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
 * Draws a ticket type's name as a tag. The marking table and the budget table use the same tag, so the user
 * can see which cell of the marking table belongs to which row of the budget table.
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

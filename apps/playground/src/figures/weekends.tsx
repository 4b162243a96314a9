import type { Match, Outcome } from "@tote-solver/core";
import type { ReactNode } from "react";
import { type AvailableSize, Figure } from "../drawing/figure.tsx";
import { OUTCOMES } from "../words/signs.ts";
import "./weekends.css";

interface WeekendGridProps {
  /** Exactly two matches, whose probabilities are multiples of 0.1. */
  matches: readonly Match[];
  tickets: readonly (readonly (readonly Outcome[])[])[];
  /** If given, each square shows the coins that the tickets win on that weekend. */
  prize?: number;
  /** Hides the total under the grid, so that the learner has to count the squares. */
  hidesTotal?: boolean;
  available: AvailableSize;
}

const [LEFT, TOP, BOTTOM, GAP] = [64, 36, 22, 4];
const MAX_CELL_SIZE = 25;

/**
 * Draws 100 typical weekends as a 10 × 10 grid of squares. A square's column gives the result of match 1 on
 * that weekend, and its row gives the result of match 2.
 */
export function WeekendGrid({ matches, tickets, prize, hidesTotal, available }: WeekendGridProps): ReactNode {
  const size = Math.min(
    MAX_CELL_SIZE,
    (Math.min(available.width - LEFT - GAP, available.height - TOP - BOTTOM) - 2 * GAP) / 10,
  );
  const [columns = [], rows = []] = matches.map((match) =>
    OUTCOMES.flatMap((outcome) => Array<Outcome>(Math.round(10 * match[outcome])).fill(outcome)),
  );
  const offset = (line: Outcome[], index: number): number =>
    index * size + GAP * OUTCOMES.indexOf(line[index]!);
  const middleOf = (line: Outcome[], outcome: Outcome): number =>
    (offset(line, line.indexOf(outcome)) + offset(line, line.lastIndexOf(outcome)) + size) / 2;
  const cells = [...rows.entries()].flatMap(([row, second]) =>
    [...columns.entries()].map(([column, first]) => ({
      x: LEFT + offset(columns, column),
      y: TOP + offset(rows, row),
      wins: tickets.filter((marks) => marks[0]!.includes(first) && marks[1]!.includes(second)).length,
    })),
  );
  const won = cells.filter(({ wins }) => wins > 0).length;
  const paid = cells.reduce((sum, { wins }) => sum + wins * (prize ?? 0), 0);
  let summary = prize ? `100 weekends pay ${paid} coins in all` : `it wins on ${won} of 100 weekends`;
  if (hidesTotal) summary = "each square is one of 100 weekends";
  const side = 10 * size + 2 * GAP;
  return (
    <Figure
      width={LEFT + side + GAP}
      height={TOP + side + BOTTOM}
      label={`The results of two matches: ${summary}.`}
    >
      <g className="axis" textAnchor="middle">
        <text x={LEFT + side / 2} y={12}>
          match 1
        </text>
        <text transform={`translate(11 ${TOP + side / 2}) rotate(-90)`}>match 2</text>
        {[...new Set(columns)].map((outcome) => (
          <text
            key={outcome}
            x={LEFT + middleOf(columns, outcome)}
            y={TOP - 6}
          >{`${outcome} ${matches[0]![outcome]}`}</text>
        ))}
        {[...new Set(rows)].map((outcome) => (
          <text key={outcome} x={LEFT - 5} y={TOP + middleOf(rows, outcome) + 4} textAnchor="end">
            {`${outcome} ${matches[1]![outcome]}`}
          </text>
        ))}
      </g>
      {cells.map(({ x, y, wins }) => (
        <g key={`${x} ${y}`} className={`weekend wins-${wins}`} transform={`translate(${x} ${y})`}>
          <rect width={size - 2} height={size - 2} rx={3} />
          {wins > 0 && (
            <text x={size / 2 - 1} y={size / 2 + 3}>
              {prize ? wins * prize : "✓"}
            </text>
          )}
        </g>
      ))}
      <text className="pane-title" x={LEFT + side - 2} y={TOP + side + 14} textAnchor="end">
        {summary}
      </text>
    </Figure>
  );
}

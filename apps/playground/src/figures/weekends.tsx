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
  const cellSize = Math.min(
    MAX_CELL_SIZE,
    (Math.min(available.width - LEFT - GAP, available.height - TOP - BOTTOM) - 2 * GAP) / 10,
  );
  const [columnOutcomes = [], rowOutcomes = []] = matches.map((match) =>
    OUTCOMES.flatMap((outcome) => Array<Outcome>(Math.round(10 * match[outcome])).fill(outcome)),
  );
  const offsetOf = (outcomes: Outcome[], index: number): number =>
    index * cellSize + GAP * OUTCOMES.indexOf(outcomes[index]!);
  const middleOf = (outcomes: Outcome[], outcome: Outcome): number =>
    (offsetOf(outcomes, outcomes.indexOf(outcome)) +
      offsetOf(outcomes, outcomes.lastIndexOf(outcome)) +
      cellSize) /
    2;
  const cells = [...rowOutcomes.entries()].flatMap(([row, secondResult]) =>
    [...columnOutcomes.entries()].map(([column, firstResult]) => ({
      x: LEFT + offsetOf(columnOutcomes, column),
      y: TOP + offsetOf(rowOutcomes, row),
      winCount: tickets.filter((marks) => marks[0]!.includes(firstResult) && marks[1]!.includes(secondResult))
        .length,
    })),
  );
  const winningWeekendCount = cells.filter(({ winCount }) => winCount > 0).length;
  const totalPayout = cells.reduce((sum, { winCount }) => sum + winCount * (prize ?? 0), 0);
  let summary = prize
    ? `100 weekends pay ${totalPayout} coins in all`
    : `it wins on ${winningWeekendCount} of 100 weekends`;
  if (hidesTotal) summary = "each square is one of 100 weekends";
  const gridSize = 10 * cellSize + 2 * GAP;
  return (
    <Figure
      width={LEFT + gridSize + GAP}
      height={TOP + gridSize + BOTTOM}
      label={`The results of two matches: ${summary}.`}
    >
      <g className="axis" textAnchor="middle">
        <text x={LEFT + gridSize / 2} y={12}>
          match 1
        </text>
        <text transform={`translate(11 ${TOP + gridSize / 2}) rotate(-90)`}>match 2</text>
        {[...new Set(columnOutcomes)].map((outcome) => (
          <text
            key={outcome}
            x={LEFT + middleOf(columnOutcomes, outcome)}
            y={TOP - 6}
          >{`${outcome} ${matches[0]![outcome]}`}</text>
        ))}
        {[...new Set(rowOutcomes)].map((outcome) => (
          <text key={outcome} x={LEFT - 5} y={TOP + middleOf(rowOutcomes, outcome) + 4} textAnchor="end">
            {`${outcome} ${matches[1]![outcome]}`}
          </text>
        ))}
      </g>
      {cells.map(({ x, y, winCount }) => (
        <g key={`${x} ${y}`} className={`weekend wins-${winCount}`} transform={`translate(${x} ${y})`}>
          <rect width={cellSize - 2} height={cellSize - 2} rx={3} />
          {winCount > 0 && (
            <text x={cellSize / 2 - 1} y={cellSize / 2 + 3}>
              {prize ? winCount * prize : "✓"}
            </text>
          )}
        </g>
      ))}
      <text className="pane-title" x={LEFT + gridSize - 2} y={TOP + gridSize + 14} textAnchor="end">
        {summary}
      </text>
    </Figure>
  );
}

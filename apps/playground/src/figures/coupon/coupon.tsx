import type { Outcome } from "@tote-solver/core";
import { memo, type ReactNode } from "react";
import { inEms } from "../../drawing/figure.tsx";
import { INITIALS, MARK_NAMES, OUTCOMES, outcomesText } from "../../words/signs.ts";
import "./coupon.css";

interface CouponProps {
  marks: readonly (readonly Outcome[])[];
  /** The matches' real results, which get an outline. */
  results?: readonly Outcome[];
}

/** A coupon with at most this many rows is drawn larger. */
const MAX_ROWS_TO_ENLARGE = 3;
const MAX_MATCHES_AT_FULL_SIZE = 15;
const MATCHES_PER_STRIP = 34;

/**
 * Draws the outcomes that are marked on a ticket, like a paper betting form with a row for each match. A long
 * ticket is drawn smaller, as several horizontal strips with a column for each match.
 */
export const Coupon = memo(function Coupon({ marks, results }: CouponProps): ReactNode {
  const isCompact = marks.length > MAX_MATCHES_AT_FULL_SIZE;
  const spacing = isCompact ? 8 : 19;
  const cornerOf = (match: number, outcome: Outcome): [number, number] => {
    const position = OUTCOMES.indexOf(outcome);
    if (!isCompact) return [18 + position * spacing, match * spacing];
    return [
      16 + (match % MATCHES_PER_STRIP) * spacing,
      (Math.floor(match / MATCHES_PER_STRIP) * 3.6 + position) * spacing,
    ];
  };
  const squareSize = spacing - (isCompact ? 1 : 2);
  const squarePath = (match: number, outcome: Outcome): string =>
    `M${cornerOf(match, outcome).join(" ")}h${squareSize}v${squareSize}h-${squareSize}z`;
  const pathByMark = MARK_NAMES.map(() => "");
  marks.forEach((markedOutcomes, match) => {
    for (const outcome of OUTCOMES) {
      pathByMark[markedOutcomes.includes(outcome) ? markedOutcomes.length : 0] += squarePath(match, outcome);
    }
  });
  const resultsPath = results?.map((outcome, match) => squarePath(match, outcome)).join("");
  const width = isCompact ? 16 + Math.min(marks.length, MATCHES_PER_STRIP) * spacing : 18 + 3 * spacing;
  const height = cornerOf(marks.length - 1, "loss")[1] + spacing;
  const numberedMatches = marks
    .map((_, match) => match)
    .filter((match) => !isCompact || match % MATCHES_PER_STRIP === 0);
  return (
    <svg
      className="coupon"
      role="img"
      aria-label={`Marks: ${marks.map(outcomesText).join(", ")}`}
      viewBox={`0 -1 ${width} ${height + 1}`}
      style={{ width: inEms(marks.length <= MAX_ROWS_TO_ENLARGE ? 1.35 * width : width) }}
    >
      {MARK_NAMES.map((name, index) => (
        <path key={name} className={name} d={pathByMark[index]} />
      ))}
      {resultsPath && <path className="results" d={resultsPath} />}
      {numberedMatches.map((match) => (
        <text
          key={match}
          className="match-number"
          x={13}
          y={cornerOf(match, "tie")[1] + (isCompact ? 7 : 12)}
        >
          {match + 1}
        </text>
      ))}
      {!isCompact &&
        numberedMatches.flatMap((match) =>
          OUTCOMES.map((outcome) => {
            const [x, y] = cornerOf(match, outcome);
            const name = MARK_NAMES[marks[match]!.includes(outcome) ? marks[match]!.length : 0];
            return (
              <text key={`${match} ${outcome}`} className={name} x={x + squareSize / 2} y={y + 12.5}>
                {INITIALS[outcome]}
              </text>
            );
          }),
        )}
    </svg>
  );
});

export function MarkLegend(): ReactNode {
  return (
    <p className="row quiet">
      {MARK_NAMES.slice(1).map((name) => (
        <span key={name} className={name}>
          <i className="swatch" />
          {name}
        </span>
      ))}
      <span>· W win, T tie, L loss</span>
    </p>
  );
}

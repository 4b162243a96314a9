import type { ReactNode } from "react";
import { type AvailableSize, Figure } from "../../drawing/figure.tsx";
import { MARKS } from "../../words/signs.ts";
import "./tree.css";

const MAX_HEIGHT = 230;
/** A subtree that is narrower than this is drawn as one vertical line. */
const MIN_SUBTREE_WIDTH = 1;

/**
 * Draws the tree of all ways to mark a ticket. `markCounts` is [singles, doubles, triples]. Tiny subtrees are
 * not expanded, so even a huge tree is quick to draw.
 */
export function AllMarkingsTree({
  markCounts,
  available,
}: {
  markCounts: readonly number[];
  available: AvailableSize;
}): ReactNode {
  const { width } = available;
  const height = Math.min(MAX_HEIGHT, available.height);
  const matchCount = markCounts.reduce((sum, count) => sum + count);
  const y = (matchesLeft: number): string => (4 + ((height - 8) * matchesLeft) / matchCount).toFixed(1);
  const paths = MARKS.map(() => "");
  const drawSubtree = (
    marksLeft: readonly number[],
    matchesLeft: number,
    subtreeX: number,
    subtreeWidth: number,
  ): void => {
    let childX = subtreeX;
    for (const [mark, count] of marksLeft.entries()) {
      if (count === 0) continue;
      // A child's width is proportional to the number of complete tickets in its subtree.
      const childWidth = (subtreeWidth * count) / matchesLeft;
      paths[mark] +=
        `M${(subtreeX + subtreeWidth / 2).toFixed(1)} ${y(matchesLeft)}L${(childX + childWidth / 2).toFixed(1)} ${y(matchesLeft - 1)}`;
      if (childWidth < MIN_SUBTREE_WIDTH) paths[mark] += `V${y(0)}`;
      else drawSubtree(marksLeft.with(mark, count - 1), matchesLeft - 1, childX, childWidth);
      childX += childWidth;
    }
  };
  drawSubtree(markCounts, matchCount, 0, width);
  return (
    <Figure width={width} height={height} label={`The tree of calls for ${matchCount} matches.`}>
      {MARKS.map((mark, index) => (
        <path key={mark} className={`branch thin ${mark}`} d={paths[index]} />
      ))}
    </Figure>
  );
}

import type { ReactNode } from "react";
import { Figure, type Room } from "../../drawing/figure.tsx";
import { MARKS } from "../../words/signs.ts";
import "./tree.css";

const USUAL_HEIGHT = 230;
/** A call whose whole subtree is narrower than this is drawn as one line up to the top. */
const THINNEST = 1;

/** The tree of every way to place so many singles, doubles and triples, however large it is. */
export function GrowingTree({ counts, room }: { counts: readonly number[]; room: Room }): ReactNode {
  const { width } = room;
  const height = Math.min(USUAL_HEIGHT, room.height);
  const matchCount = counts.reduce((sum, count) => sum + count);
  const y = (blank: number): string => (4 + ((height - 8) * blank) / matchCount).toFixed(1);
  const paths = MARKS.map(() => "");
  const grow = (inHand: readonly number[], blank: number, start: number, breadth: number): void => {
    let left = start;
    for (const [mark, count] of inHand.entries()) {
      if (count === 0) continue;
      // Of all the ways on from here, this share starts with this mark.
      const share = (breadth * count) / blank;
      paths[mark] +=
        `M${(start + breadth / 2).toFixed(1)} ${y(blank)}L${(left + share / 2).toFixed(1)} ${y(blank - 1)}`;
      if (share < THINNEST) paths[mark] += `V${y(0)}`;
      else grow(inHand.with(mark, count - 1), blank - 1, left, share);
      left += share;
    }
  };
  grow(counts, matchCount, 0, width);
  return (
    <Figure width={width} height={height} label={`The tree of calls for ${matchCount} matches.`}>
      {MARKS.map((mark, index) => (
        <path key={mark} className={`branch thin ${mark}`} d={paths[index]} />
      ))}
    </Figure>
  );
}

/** One call of a recursion. Its caller comes before it in the list, and the first call has none. */
export interface TreeNode {
  parent?: number;
  depth: number;
  /** The choice that led here, which is also the class that colours it. */
  move?: string;
  text: string;
  /** For a screen reader. */
  name: string;
}

/** Where calls go when they are merged: each onto another call, and perhaps into a table. */
export interface Fold {
  onto: readonly number[];
  table?: {
    rows: readonly string[];
    /** Each head is one or two short lines. */
    columns: readonly (readonly string[])[];
    across?: string;
    cells: readonly (readonly [row: number, column: number])[];
  };
}

/** Each call's place across the tree, from 0 to 1: leaves evenly spread, and a caller amid its own. */
export function spread(nodes: readonly TreeNode[]): number[] {
  const children = nodes.map((_, index) =>
    [...nodes.keys()].filter((other) => nodes[other]!.parent === index),
  );
  const leafCount = children.filter((list) => list.length === 0).length;
  const places = nodes.map(() => 0);
  let leavesPlaced = 0;
  const place = (index: number): number => {
    const below = children[index]!.map(place);
    places[index] = below.length === 0 ? (leavesPlaced++ + 0.5) / leafCount : (below[0]! + below.at(-1)!) / 2;
    return places[index];
  };
  place(0);
  return places;
}

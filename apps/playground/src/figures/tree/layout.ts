/** One call of a recursion. Its caller comes before it in the list, and the first call has none. */
export interface TreeNode {
  parent?: number;
  depth: number;
  /** The choice that led here, which is also the class that colours it. */
  move?: string;
  text: string;
  /** For a screen reader. */
  name: string;
  /** Its state and where its answer comes from, shown when it is picked. */
  about: string;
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

export const NODE_HEIGHT = 21;
/** A call can be hit in the free space around it too, up to the size of a fingertip. */
export const [SMALLEST_TARGET, LARGEST_TARGET] = [24, 44];

/** Each call's place across the tree, from 0 to 1: leaves evenly spread, and a caller amid its own. */
export function spread(nodes: readonly TreeNode[]): number[] {
  const children = nodes.map((): number[] => []);
  for (const [index, { parent }] of nodes.entries()) children[parent ?? -1]?.push(index);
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

export function boxWidth(text: string): number {
  return Math.max(NODE_HEIGHT, 5 + 6 * text.length);
}

/** The least width at which no two calls of a level overlap, and each can be hit. */
export function widthNeeded(
  nodes: readonly TreeNode[],
  across: readonly number[],
  texts: readonly string[],
): number {
  const lastOnLevel: number[] = [];
  let needed = 0;
  for (const [index, { depth }] of nodes.entries()) {
    const left = lastOnLevel[depth];
    lastOnLevel[depth] = index;
    if (left === undefined) continue;
    const apart = Math.max(SMALLEST_TARGET, (boxWidth(texts[left]!) + boxWidth(texts[index]!)) / 2 + 1);
    needed = Math.max(needed, apart / (across[index]! - across[left]!));
  }
  return Math.ceil(needed);
}

/** How wide a call's target can be without reaching into its neighbours'. */
export function targetWidth(places: readonly { x: number; y: number }[], index: number): number {
  const { x, y } = places[index]!;
  const gaps = places.filter((other) => Math.abs(other.y - y) < 1).map((other) => Math.abs(other.x - x));
  return Math.min(LARGEST_TARGET, ...gaps.filter((gap) => gap > 1));
}

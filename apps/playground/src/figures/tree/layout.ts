/**
 * One call of a recursion. `parent` is its caller's index in the list of nodes, and is smaller than its own
 * index. The first call has no parent.
 */
export interface TreeNode {
  parent?: number;
  depth: number;
  /** The name of the choice that led to this call. It also selects the CSS class that colours the call. */
  move?: string;
  text: string;
  /** The call's name for a screen reader. */
  name: string;
  /** The explanation shown when the call is picked: its state, and where its answer comes from. */
  about: string;
}

/** Where the calls move when the tree "folds", that is, when equal calls are merged. */
export interface Fold {
  /** For each call, the index of the call that it is merged with. A call that stays has its own index. */
  onto: readonly number[];
  /** If given, the calls move into the cells of this table instead. */
  table?: {
    rows: readonly string[];
    /** Each column header is one or two short lines. */
    columns: readonly (readonly string[])[];
    /** The title of the columns. */
    across?: string;
    /** The cell of each call. */
    cells: readonly (readonly [row: number, column: number])[];
  };
}

export const NODE_HEIGHT = 21;
/** A call's clickable area extends beyond its box, up to the size of a fingertip. */
export const [MIN_CLICK_SIZE, MAX_CLICK_SIZE] = [24, 44];

/** Each call's x, from 0 to 1. Leaves are evenly spaced, and a parent is centred on its children. */
export function horizontalPositions(nodes: readonly TreeNode[]): number[] {
  const children = nodes.map((): number[] => []);
  for (const [index, { parent }] of nodes.entries()) children[parent ?? -1]?.push(index);
  const leafCount = children.filter((list) => list.length === 0).length;
  const positions = nodes.map(() => 0);
  let leavesPlaced = 0;
  const place = (index: number): number => {
    const childPositions = children[index]!.map(place);
    positions[index] =
      childPositions.length === 0
        ? (leavesPlaced++ + 0.5) / leafCount
        : (childPositions[0]! + childPositions.at(-1)!) / 2;
    return positions[index];
  };
  place(0);
  return positions;
}

export function boxWidth(text: string): number {
  return Math.max(NODE_HEIGHT, 5 + 6 * text.length);
}

/** The smallest width at which no two calls on a level overlap, and each call is easy to click. */
export function widthNeeded(
  nodes: readonly TreeNode[],
  xFractions: readonly number[],
  texts: readonly string[],
): number {
  const lastNodeOnLevel: number[] = [];
  let minWidth = 0;
  for (const [index, { depth }] of nodes.entries()) {
    const leftNeighbour = lastNodeOnLevel[depth];
    lastNodeOnLevel[depth] = index;
    if (leftNeighbour === undefined) continue;
    const minDistance = Math.max(
      MIN_CLICK_SIZE,
      (boxWidth(texts[leftNeighbour]!) + boxWidth(texts[index]!)) / 2 + 1,
    );
    minWidth = Math.max(minWidth, minDistance / (xFractions[index]! - xFractions[leftNeighbour]!));
  }
  return Math.ceil(minWidth);
}

/** How wide a call's clickable area can be without overlapping a neighbour's. */
export function clickWidthOf(positions: readonly { x: number; y: number }[], index: number): number {
  const { x, y } = positions[index]!;
  const gaps = positions.filter((other) => Math.abs(other.y - y) < 1).map((other) => Math.abs(other.x - x));
  return Math.min(MAX_CLICK_SIZE, ...gaps.filter((gap) => gap > 1));
}

/*
 * Runs the version of the marking recurrence that a learner builds, right or wrong. Cell [m, d, t] is for the
 * first m matches, with d doubles and t triples. See pieces.ts for "slot" and "piece".
 */
import { looksSame, upTo } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import type { MarkingCursor } from "../../../worker/marking-calls.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { applyGain } from "./calls.ts";
import { type CellCalculation, COMBINERS, type Pieces } from "./pieces.ts";

/** The table's columns, as [doubles, triples]. The lesson's ticket has one of each. */
export const COLUMNS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
] as const;

/** The pieces for a source slot, each with its offset from [m, d, t]. */
export const SOURCES: Record<string, MarkingCursor> = {
  "best[m-1][d+1][t]": [-1, 1, 0],
  "best[m-1][d][t-1]": [-1, 0, -1],
  "best[m-1][d][t]": [-1, 0, 0],
  "best[m][d-1][t]": [0, -1, 0],
  "best[m-1][d-1][t]": [-1, -1, 0],
  "best[m-1][d][t+1]": [-1, 0, 1],
};
/** The pieces for a factor slot. Each is the index in MARKS of the mark that covers that chance. */
export const FACTORS: Record<string, number> = { "1": 2, "top one": 0, "top two": 1 };

export const RIGHT_PIECES: Pieces = {
  combine: "largest",
  "single source": "best[m-1][d][t]",
  "single factor": "top one",
  "double source": "best[m-1][d-1][t]",
  "double factor": "top two",
  "triple source": "best[m-1][d][t-1]",
  "triple factor": "1",
};

export function exists([m, d, t]: MarkingCursor): boolean {
  return d >= 0 && t >= 0 && d + t <= m;
}

/** The cells that exist, row by row. */
export function cellsOf({ covers }: WholeTables): MarkingCursor[] {
  return upTo(covers.length)
    .flatMap((m) => COLUMNS.map(([d, t]): MarkingCursor => [m, d, t]))
    .filter(exists);
}

/** The values that the recurrence itself does not give. The lesson calls them the table's "edges". */
export interface Edges {
  /** The value of best[0][0][0]. */
  base?: number;
  /** What a cell that cannot exist counts as. If absent, an option that needs one is left out. */
  impossible?: number;
}

export const EDGE_VALUES: Record<string, number> = { "1": 1, "0": 0, "-1": -1, "-∞": -Infinity };
export const RIGHT_EDGES: Pieces = { base: "1", impossible: "0" };

export function edgesOf({ base = "", impossible = "" }: Pieces): Edges {
  return { base: EDGE_VALUES[base], impossible: EDGE_VALUES[impossible] };
}

/** Computes a cell by the formula that `pieces` make. */
export function calculateCell(
  tables: WholeTables,
  pieces: Pieces,
  cell: MarkingCursor,
  edges: Edges = { base: 1 },
): CellCalculation<MarkingCursor> {
  const [m, d, t] = cell;
  if (!exists(cell)) return { value: edges.impossible, options: [] };
  if (m === 0) return { value: edges.base, options: [] };
  const options = MARKS.flatMap((name) => {
    const offset = SOURCES[pieces[`${name} source`] ?? ""];
    const factor = tables.covers[m - 1]![FACTORS[pieces[`${name} factor`] ?? ""] ?? -1]?.factor;
    if (!offset || factor === undefined) return [];
    const source: MarkingCursor = [m + offset[0], d + offset[1], t + offset[2]];
    const { value } = calculateCell(tables, pieces, source, edges);
    return value === undefined ? [] : { name, source, ...applyGain(value, { sign: "×", amount: factor }) };
  });
  const values = options.map(({ value }) => value);
  return { value: values.length > 0 ? COMBINERS[pieces.combine ?? ""]?.(values) : undefined, options };
}

/** The base case itself never counts as wrong, because there is no real ticket to compare it with. */
export function isWrong(
  tables: WholeTables,
  pieces: Pieces,
  [m, d, t]: MarkingCursor,
  edges?: Edges,
): boolean {
  return (
    m > 0 &&
    !looksSame(calculateCell(tables, pieces, [m, d, t], edges).value ?? -1, tables.marking[m]![d]![t]!.value)
  );
}

export function wrongCells(tables: WholeTables, pieces: Pieces, edges?: Edges): MarkingCursor[] {
  return cellsOf(tables).filter((cell) => isWrong(tables, pieces, cell, edges));
}

/** The pieces for each slot of the loops: which is the outer loop, and the direction of m and of d and t. */
export const ORDERS = {
  outer: ["d and t", "m"],
  m: ["high to low", "low to high"],
  marks: ["high to low", "low to high"],
};

export interface Visit {
  cell: MarkingCursor;
  /** A source that was still empty when the loops reached this cell. */
  missingSource?: MarkingCursor;
}

/** All cells but the base case, in the order in which the learner's loops visit them. */
export function visitsOf(tables: WholeTables, order: Pieces): Visit[] {
  const signOf = (direction?: string): number => (direction === "low to high" ? 1 : -1);
  const byMatches = (a: MarkingCursor, b: MarkingCursor): number => signOf(order.m) * (a[0] - b[0]);
  const byMarks = (a: MarkingCursor, b: MarkingCursor): number =>
    signOf(order.marks) * (a[2] - b[2] || a[1] - b[1]);
  const [outer, inner] = order.outer === "m" ? [byMatches, byMarks] : [byMarks, byMatches];
  const filled = new Set([String([0, 0, 0])]);
  return cellsOf(tables)
    .filter(([m]) => m > 0)
    .sort((a, b) => outer(a, b) || inner(a, b))
    .map((cell) => {
      const missingSource = calculateCell(tables, RIGHT_PIECES, cell).options.find(
        ({ source }) => !filled.has(String(source)),
      )?.source;
      if (!missingSource) filled.add(String(cell));
      return { cell, missingSource };
    });
}

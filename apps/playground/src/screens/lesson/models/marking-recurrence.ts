/*
 * Runs the version of the marking recurrence that a learner builds, right or wrong. Cell [m, d, t] is for the
 * first m matches, with d doubles and t triples. The learner fills each gap in the formula (a "slot") with an
 * entry from a menu (a "piece").
 */
import { looksSame, upTo } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import type { MarkingCursor } from "../../../worker/marking-calls.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { applyOperation } from "./calls.ts";
import { type CellCalculation, COMBINERS, type Pieces } from "./pieces.ts";

/** The table's columns, as [doubles, triples]. The lesson's ticket has only one double and one triple. */
export const COLUMN_MARK_COUNTS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
] as const;

/** The cells that the learner can choose as an option's source, each with its offset from [m, d, t]. */
export const SOURCE_OFFSETS: Record<string, MarkingCursor> = {
  "best[m-1][d+1][t]": [-1, 1, 0],
  "best[m-1][d][t-1]": [-1, 0, -1],
  "best[m-1][d][t]": [-1, 0, 0],
  "best[m][d-1][t]": [0, -1, 0],
  "best[m-1][d-1][t]": [-1, -1, 0],
  "best[m-1][d][t+1]": [-1, 0, 1],
};
/**
 * Each factor is the chance that one mark is right: "top two" is the chance of a double, for example. The
 * marks are 0 for a single, 1 for a double and 2 for a triple.
 */
export const MARK_BY_FACTOR: Record<string, number> = { "1": 2, "top one": 0, "top two": 1 };

export const CORRECT_PIECES: Pieces = {
  combine: "largest",
  "single source": "best[m-1][d][t]",
  "single factor": "top one",
  "double source": "best[m-1][d-1][t]",
  "double factor": "top two",
  "triple source": "best[m-1][d][t-1]",
  "triple factor": "1",
};

export function cellExists([m, d, t]: MarkingCursor): boolean {
  return d >= 0 && t >= 0 && d + t <= m;
}

/** The cells that exist, row by row. */
export function cellsOf({ covers }: WholeTables): MarkingCursor[] {
  return upTo(covers.length)
    .flatMap((m) => COLUMN_MARK_COUNTS.map(([d, t]): MarkingCursor => [m, d, t]))
    .filter(cellExists);
}

/** The values that the recurrence itself does not give. The lesson calls them the table's "edges". */
export interface Edges {
  /** The value of best[0][0][0]. */
  base?: number;
  /** The value of a cell that cannot exist. If it is undefined, options that read such a cell are skipped. */
  impossible?: number;
}

export const EDGE_VALUES: Record<string, number> = { "1": 1, "0": 0, "-1": -1, "-∞": -Infinity };
export const CORRECT_EDGES: Pieces = { base: "1", impossible: "0" };

export function edgesOf({ base = "", impossible = "" }: Pieces): Edges {
  return { base: EDGE_VALUES[base], impossible: EDGE_VALUES[impossible] };
}

/** Computes a cell with the formula built from `pieces`. */
export function calculateCell(
  tables: WholeTables,
  pieces: Pieces,
  cell: MarkingCursor,
  edges: Edges = { base: 1 },
): CellCalculation<MarkingCursor> {
  const [m, d, t] = cell;
  if (!cellExists(cell)) return { value: edges.impossible, options: [] };
  if (m === 0) return { value: edges.base, options: [] };
  const options = MARKS.flatMap((name) => {
    const offset = SOURCE_OFFSETS[pieces[`${name} source`] ?? ""];
    const factor = tables.covers[m - 1]![MARK_BY_FACTOR[pieces[`${name} factor`] ?? ""] ?? -1]?.factor;
    if (!offset || factor === undefined) return [];
    const source: MarkingCursor = [m + offset[0], d + offset[1], t + offset[2]];
    const { value } = calculateCell(tables, pieces, source, edges);
    return value === undefined
      ? []
      : { name, source, ...applyOperation(value, { sign: "×", amount: factor }) };
  });
  const values = options.map(({ value }) => value);
  return { value: values.length > 0 ? COMBINERS[pieces.combine ?? ""]?.(values) : undefined, options };
}

/**
 * Whether the learner's formula gives this cell a wrong value. The base case (m = 0) is not checked, because
 * the feedback needs a real ticket to compare with, and a ticket has at least one match.
 */
export function isCellWrong(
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
  return cellsOf(tables).filter((cell) => isCellWrong(tables, pieces, cell, edges));
}

/** The choices for the loops: which is outermost, the direction of m, and the direction of d and t. */
export const LOOP_ORDER_CHOICES = {
  outer: ["d and t", "m"],
  m: ["high to low", "low to high"],
  marks: ["high to low", "low to high"],
};

export interface Visit {
  cell: MarkingCursor;
  /** A cell that this cell reads, but that the loops had not filled yet. */
  missingSource?: MarkingCursor;
}

/** Lists all cells except the base case, in the order in which the learner's loops visit them. */
export function visitsOf(tables: WholeTables, order: Pieces): Visit[] {
  const signOf = (direction?: string): number => (direction === "low to high" ? 1 : -1);
  const byMatches = (a: MarkingCursor, b: MarkingCursor): number => signOf(order.m) * (a[0] - b[0]);
  const byMarks = (a: MarkingCursor, b: MarkingCursor): number =>
    signOf(order.marks) * (a[2] - b[2] || a[1] - b[1]);
  const [compareOuter, compareInner] = order.outer === "m" ? [byMatches, byMarks] : [byMarks, byMatches];
  const filledCells = new Set([String([0, 0, 0])]);
  return cellsOf(tables)
    .filter(([m]) => m > 0)
    .sort((a, b) => compareOuter(a, b) || compareInner(a, b))
    .map((cell) => {
      const missingSource = calculateCell(tables, CORRECT_PIECES, cell).options.find(
        ({ source }) => !filledCells.has(String(source)),
      )?.source;
      if (!missingSource) filledCells.add(String(cell));
      return { cell, missingSource };
    });
}

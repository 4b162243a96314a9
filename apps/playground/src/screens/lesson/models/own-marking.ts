/* Runs a learner's own version of the marking recurrence, right or wrong. */
import { looksSame, upTo } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import type { MarkingCursor } from "../../../worker/marking-calls.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { gained } from "./calls.ts";
import { COMBINERS, type Pieces, type Worked } from "./pieces.ts";

/** The lesson's ticket has one double and one triple, so these are its table's columns. */
export const COLUMNS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
] as const;

export const SOURCES: Record<string, MarkingCursor> = {
  "best[m-1][d+1][t]": [-1, 1, 0],
  "best[m-1][d][t-1]": [-1, 0, -1],
  "best[m-1][d][t]": [-1, 0, 0],
  "best[m][d-1][t]": [0, -1, 0],
  "best[m-1][d-1][t]": [-1, -1, 0],
  "best[m-1][d][t+1]": [-1, 0, 1],
};
/** Indices into a match's cover. */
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

export interface Edges {
  base?: number;
  /** What a cell that cannot exist counts as. If absent, an option that needs one is left out. */
  impossible?: number;
}

export const EDGE_VALUES: Record<string, number> = { "1": 1, "0": 0, "-1": -1, "-∞": -Infinity };
export const RIGHT_EDGES: Pieces = { base: "1", impossible: "0" };

export function edgesOf({ base = "", impossible = "" }: Pieces): Edges {
  return { base: EDGE_VALUES[base], impossible: EDGE_VALUES[impossible] };
}

export function work(
  tables: WholeTables,
  pieces: Pieces,
  cell: MarkingCursor,
  edges: Edges = { base: 1 },
): Worked<MarkingCursor> {
  const [m, d, t] = cell;
  if (!exists(cell)) return { value: edges.impossible, options: [] };
  if (m === 0) return { value: edges.base, options: [] };
  const options = MARKS.flatMap((name) => {
    const step = SOURCES[pieces[`${name} source`] ?? ""];
    const factor = tables.covers[m - 1]![FACTORS[pieces[`${name} factor`] ?? ""] ?? -1]?.factor;
    if (!step || factor === undefined) return [];
    const source: MarkingCursor = [m + step[0], d + step[1], t + step[2]];
    const { value } = work(tables, pieces, source, edges);
    return value === undefined ? [] : { name, source, ...gained(value, { sign: "×", amount: factor }) };
  });
  const offers = options.map(({ value }) => value);
  return { value: offers.length > 0 ? COMBINERS[pieces.combine ?? ""]?.(offers) : undefined, options };
}

/** Layer 0 is a convention that no ticket can refute, so it is never wrong. */
export function isWrong(
  tables: WholeTables,
  pieces: Pieces,
  [m, d, t]: MarkingCursor,
  edges?: Edges,
): boolean {
  return (
    m > 0 && !looksSame(work(tables, pieces, [m, d, t], edges).value ?? -1, tables.marking[m]![d]![t]!.value)
  );
}

export function wrongCells(tables: WholeTables, pieces: Pieces, edges?: Edges): MarkingCursor[] {
  return cellsOf(tables).filter((cell) => isWrong(tables, pieces, cell, edges));
}

export const ORDERS = {
  outer: ["d and t", "m"],
  m: ["high to low", "low to high"],
  marks: ["high to low", "low to high"],
};

export interface Visit {
  cell: MarkingCursor;
  /** A source that had no value yet. */
  missing?: MarkingCursor;
}

/** The cells after layer 0 in the order of the learner's loops. */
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
      const missing = work(tables, RIGHT_PIECES, cell).options.find(
        ({ source }) => !filled.has(String(source)),
      )?.source;
      if (!missing) filled.add(String(cell));
      return { cell, missing };
    });
}

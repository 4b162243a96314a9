/* A recurrence over a table with two indices, as data. It runs a learner's own version, right or wrong. */
import type { CellPosition } from "../../../figures/cell-table.tsx";
import { looksSame } from "../../../words/numbers.ts";
import { gained, type Move } from "./calls.ts";
import { COMBINERS, type Pieces, type Worked } from "./pieces.ts";

/** One option of the recurrence, with the pieces that it may be built from. Stored answers hold the pieces' keys. */
export interface Line {
  name: string;
  sources: Record<string, (cell: CellPosition) => CellPosition>;
  gains?: Record<string, { text?: string; at(cell: CellPosition): Move<unknown>["gain"] }>;
}

export interface BaseCase {
  slot: string;
  label: string;
  /** Such as "value[0][c]". */
  text: string;
  has(cell: CellPosition): boolean;
  values: Record<string, (cell: CellPosition) => number>;
}

export interface Grid {
  name: string;
  indices: [row: string, column: string];
  heads: { rows: string[]; columns: string[]; across: string };
  right: readonly (readonly number[])[];
  bases: BaseCase[];
  lines: Line[];
  solution: Pieces;
  /** What a cell stands for, such as "4 coins and T1 on offer". */
  stateAt(cell: CellPosition): string;
  /** A real plan that reaches the cell's right value, as a clause. */
  planAt(cell: CellPosition): string;
  /** Hints, by slot. A source gets the question for its first wrong index. */
  ideas: Pieces;
  indexQuestions: ((line: string) => string)[];
}

export function nameOf({ name }: Grid, [row, column]: CellPosition): string {
  return `${name}[${row}][${column}]`;
}

export function cellsOf({ right }: Grid): CellPosition[] {
  return right.flatMap((values, row) => values.map((_, column): CellPosition => [row, column]));
}

export function isBase({ bases }: Grid, cell: CellPosition): boolean {
  return bases.some(({ has }) => has(cell));
}

/** An option whose source is outside the table is left out. */
export function ownTable(grid: Grid, pieces: Pieces): (cell: CellPosition) => Worked<CellPosition> {
  const table = new Map<string, Worked<CellPosition>>();
  for (const cell of cellsOf(grid)) {
    const base = grid.bases.find(({ has }) => has(cell));
    const options = (base ? [] : grid.lines).flatMap(({ name, sources, gains }) => {
      const source = sources[pieces[`${name} source`] ?? ""]?.(cell);
      const rest = table.get(String(source))?.value;
      const gain = gains?.[pieces[`${name} gain`] ?? ""];
      return source && rest !== undefined && (gain || !gains)
        ? { name, source, ...gained(rest, gain?.at(cell)) }
        : [];
    });
    const combined =
      options.length > 0 ? COMBINERS[pieces.combine ?? ""]?.(options.map(({ value }) => value)) : undefined;
    table.set(String(cell), {
      value: base ? base.values[pieces[base.slot] ?? ""]?.(cell) : combined,
      options,
    });
  }
  return (cell) => table.get(String(cell))!;
}

export function wrongCells(grid: Grid, pieces: Pieces): CellPosition[] {
  const own = ownTable(grid, pieces);
  return cellsOf(grid).filter(
    (cell) => !looksSame(own(cell).value ?? Number.NaN, grid.right[cell[0]]![cell[1]]!),
  );
}

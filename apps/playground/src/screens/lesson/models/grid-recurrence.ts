/*
 * Describes a recurrence over a table with two indices, and runs the version that a learner builds, right or
 * wrong. The learner fills each gap in the formula (a "slot") with an entry from a menu (a "piece").
 */
import type { CellPosition } from "../../../figures/cell-table.tsx";
import { looksSame } from "../../../words/numbers.ts";
import { applyOperation, type Operation } from "./calls.ts";
import { type CellCalculation, COMBINERS, type Pieces } from "./pieces.ts";

/**
 * One option of the recurrence, such as "skip" or "buy". The learner picks one of its `sources` (the cell to
 * read) and one of its `operations` (such as "+ 1"), in the slots "NAME source" and "NAME gain". Never change
 * the keys of these two records: saved answers contain them.
 */
export interface RecurrenceOption {
  name: string;
  sources: Record<string, (cell: CellPosition) => CellPosition>;
  operations?: Record<string, { text?: string; forCell(cell: CellPosition): Operation }>;
}

export interface BaseCase {
  slot: string;
  label: string;
  /** Such as "value[0][c]". */
  text: string;
  contains(cell: CellPosition): boolean;
  values: Record<string, (cell: CellPosition) => number>;
}

export interface GridRecurrence {
  name: string;
  indices: [row: string, column: string];
  /** `across` is the title of the columns. */
  headers: { rows: string[]; columns: string[]; across: string };
  correctValues: readonly (readonly number[])[];
  baseCases: BaseCase[];
  options: RecurrenceOption[];
  solution: Pieces;
  /** What a cell stands for, such as "4 coins and T1 on offer". */
  describeState(cell: CellPosition): string;
  /** Describes a plan that reaches the cell's correct value, as part of a sentence. */
  describeBestPlan(cell: CellPosition): string;
  /** For each slot, the hint to show if its piece is wrong. Slots for source cells use `indexQuestions`. */
  slotHints: Pieces;
  /** One hint for each index of a source cell. The learner sees the hint for the first wrong index. */
  indexQuestions: ((option: string) => string)[];
}

export function cellName({ name }: GridRecurrence, [row, column]: CellPosition): string {
  return `${name}[${row}][${column}]`;
}

export function cellsOf({ correctValues }: GridRecurrence): CellPosition[] {
  return correctValues.flatMap((values, row) => values.map((_, column): CellPosition => [row, column]));
}

export function isBaseCell({ baseCases }: GridRecurrence, cell: CellPosition): boolean {
  return baseCases.some(({ contains }) => contains(cell));
}

/** Fills the table with the formula built from `pieces`. Skips options that read outside the table. */
export function computeTable(
  grid: GridRecurrence,
  pieces: Pieces,
): (cell: CellPosition) => CellCalculation<CellPosition> {
  const table = new Map<string, CellCalculation<CellPosition>>();
  for (const cell of cellsOf(grid)) {
    const base = grid.baseCases.find(({ contains }) => contains(cell));
    const options = (base ? [] : grid.options).flatMap(({ name, sources, operations }) => {
      const source = sources[pieces[`${name} source`] ?? ""]?.(cell);
      const sourceValue = table.get(String(source))?.value;
      const operation = operations?.[pieces[`${name} gain`] ?? ""];
      return source && sourceValue !== undefined && (operation || !operations)
        ? { name, source, ...applyOperation(sourceValue, operation?.forCell(cell)) }
        : [];
    });
    const combinedValue =
      options.length > 0 ? COMBINERS[pieces.combine ?? ""]?.(options.map(({ value }) => value)) : undefined;
    table.set(String(cell), {
      value: base ? base.values[pieces[base.slot] ?? ""]?.(cell) : combinedValue,
      options,
    });
  }
  return (cell) => table.get(String(cell))!;
}

export function wrongCells(grid: GridRecurrence, pieces: Pieces): CellPosition[] {
  const calculationOf = computeTable(grid, pieces);
  return cellsOf(grid).filter(
    (cell) => !looksSame(calculationOf(cell).value ?? Number.NaN, grid.correctValues[cell[0]]![cell[1]]!),
  );
}

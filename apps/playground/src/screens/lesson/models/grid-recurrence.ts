/*
 * Describes a recurrence over a table with two indices, and runs the version that a learner builds, right or
 * wrong. The learner fills each gap in the formula (a "slot") with an entry from a menu (a "piece").
 */
import type { CellPosition } from "../../../figures/cell-table.tsx";
import { looksSame } from "../../../words/numbers.ts";
import { applyGain, type Gain } from "./calls.ts";
import { type CellCalculation, COMBINERS, type Pieces } from "./pieces.ts";

/**
 * One option of the recurrence, such as "skip" or "buy". The learner picks the cell that it reads from
 * `sources`, and an operation such as "+ 1" from `gains`. Never change the keys of those two: saved answers
 * contain them.
 */
export interface RecurrenceOption {
  name: string;
  sources: Record<string, (cell: CellPosition) => CellPosition>;
  gains?: Record<string, { text?: string; at(cell: CellPosition): Gain }>;
}

export interface BaseCase {
  slot: string;
  label: string;
  /** Such as "value[0][c]". */
  text: string;
  has(cell: CellPosition): boolean;
  values: Record<string, (cell: CellPosition) => number>;
}

export interface GridRecurrence {
  name: string;
  indices: [row: string, column: string];
  /** `across` is the title of the columns. */
  headers: { rows: string[]; columns: string[]; across: string };
  correctValues: readonly (readonly number[])[];
  bases: BaseCase[];
  options: RecurrenceOption[];
  solution: Pieces;
  /** What a cell stands for, such as "4 coins and T1 on offer". */
  describeState(cell: CellPosition): string;
  /** Describes a plan that reaches the cell's correct value, as part of a sentence. */
  describeBestPlan(cell: CellPosition): string;
  /**
   * For each slot, the hint to show if its piece is wrong. Slots for source cells use `indexQuestions`
   * instead.
   */
  slotHints: Pieces;
  /**
   * The hints for a wrong source cell, one for each index. The learner sees the hint for the first wrong
   * index.
   */
  indexQuestions: ((option: string) => string)[];
}

export function cellName({ name }: GridRecurrence, [row, column]: CellPosition): string {
  return `${name}[${row}][${column}]`;
}

export function cellsOf({ correctValues }: GridRecurrence): CellPosition[] {
  return correctValues.flatMap((values, row) => values.map((_, column): CellPosition => [row, column]));
}

export function isBase({ bases }: GridRecurrence, cell: CellPosition): boolean {
  return bases.some(({ has }) => has(cell));
}

/**
 * Fills the table with the formula built from `pieces`. An option is skipped if its source cell is outside
 * the table.
 */
export function computeTable(
  grid: GridRecurrence,
  pieces: Pieces,
): (cell: CellPosition) => CellCalculation<CellPosition> {
  const table = new Map<string, CellCalculation<CellPosition>>();
  for (const cell of cellsOf(grid)) {
    const base = grid.bases.find(({ has }) => has(cell));
    const options = (base ? [] : grid.options).flatMap(({ name, sources, gains }) => {
      const source = sources[pieces[`${name} source`] ?? ""]?.(cell);
      const sourceValue = table.get(String(source))?.value;
      const gain = gains?.[pieces[`${name} gain`] ?? ""];
      return source && sourceValue !== undefined && (gain || !gains)
        ? { name, source, ...applyGain(sourceValue, gain?.at(cell)) }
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

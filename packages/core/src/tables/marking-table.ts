/*
 * The textbook marking table. best[m][d][t] is the highest chance of getting the first m matches right
 * with d doubles and t triples:
 *
 *   best[m][d][t] = max(best[m-1][d][t] × single, best[m-1][d-1][t] × double, best[m-1][d][t-1] × 1)
 */
import { checkWholeNumber } from "../faults.ts";
import { coverOf, marksOf, type Width } from "../marking/ranking.ts";
import type { Match, Outcome, Problem } from "../problem/model.ts";
import { checkProblem } from "../problem/rules.ts";
import { TIE_FACTOR } from "./ties.ts";

/** One way of marking a cell's last match. */
export interface MarkingOption {
  mark: "single" | "double" | "triple";
  /** The likeliest one, two or three outcomes. */
  outcomes: Outcome[];
  /** The chance that the match ends in one of those outcomes. */
  factor: number;
  /** The cell of the previous layer that this option uses; absent if there is no such cell. */
  source?: { doubles: number; triples: number; value: number };
  /** The source's value times the factor, or 0 without a source. */
  value: number;
}

/** A cell of the marking table, and how it is computed. */
export interface MarkingCell {
  /** The layer of the table, which is the number of matches marked so far. */
  matches: number;
  doubles: number;
  triples: number;
  /** The highest chance of getting those matches right. */
  value: number;
  /** Single, double and triple, in that order; none in layer 0. */
  options: MarkingOption[];
  /** The first of the best options; absent in layer 0. */
  winner?: MarkingOption;
}

const MARKS = ["single", "double", "triple"] as const;

/**
 * The three-dimensional marking table. Layer m covers the first m matches, and is computed when it is first
 * needed. All layers take O(n³) time and memory: 3 MB at 100 matches, and 340 MB at 500. `solve` does not use
 * this table.
 */
export class MarkingTable {
  readonly #matches: readonly Match[];
  readonly #layers: Float64Array[] = [Float64Array.of(1)];

  /** @throws {InputError} if the problem breaks a rule or a limit. */
  constructor(problem: Problem) {
    checkProblem(problem);
    this.#matches = problem.matches.map((match) => ({ ...match }));
  }

  /**
   * A copy of the layer for the first `matches` matches, from 0 to n. The cell for i doubles and j triples
   * is at `i * (matches + 1) + j`, and is 0 where i + j is more than `matches`.
   *
   * @throws {InputError} if there is no such layer.
   */
  layer(matches: number): Float64Array {
    return this.#computeLayer(matches).slice();
  }

  /**
   * One cell with its options, in constant time once its layer is filled.
   *
   * @throws {InputError} if there is no such cell.
   */
  cell(matches: number, doubles: number, triples: number): MarkingCell {
    const layer = this.#computeLayer(matches);
    checkWholeNumber("doubles", doubles, 0, matches);
    checkWholeNumber("triples", triples, 0, matches - doubles);
    const cell = { matches, doubles, triples, value: layer[doubles * (matches + 1) + triples]! };
    const match = this.#matches[matches - 1];
    if (!match) return { ...cell, options: [] };

    const factors = { ...coverOf(match), triple: 1 };
    const options = MARKS.map((mark, index): MarkingOption => {
      const sourceCell = {
        doubles: doubles - Number(mark === "double"),
        triples: triples - Number(mark === "triple"),
      };
      const value = valueAt(this.#layers[matches - 1]!, matches - 1, sourceCell.doubles, sourceCell.triples);
      const option = {
        mark,
        outcomes: marksOf(match, (index + 1) as Width),
        factor: factors[mark],
        value: value * factors[mark],
      };
      return value === 0 ? option : { ...option, source: { ...sourceCell, value } };
    });
    return { ...cell, options, winner: options.find(({ value }) => value * TIE_FACTOR >= cell.value) };
  }

  /**
   * Returns the cells that lead to this one, from layer 1 on, in O(n). Each cell's `winner` says how to mark
   * one match.
   *
   * @throws {InputError} if there is no such cell.
   */
  trace(matches: number, doubles: number, triples: number): MarkingCell[] {
    const cell = this.cell(matches, doubles, triples);
    const source = cell.winner?.source;
    return source ? [...this.trace(matches - 1, source.doubles, source.triples), cell] : [];
  }

  #computeLayer(matches: number): Float64Array {
    checkWholeNumber("matches", matches, 0, this.#matches.length);
    for (let m = this.#layers.length; m <= matches; m++) {
      const { single, double } = coverOf(this.#matches[m - 1]!);
      const previousLayer = this.#layers[m - 1]!;
      const layer = new Float64Array((m + 1) ** 2);
      for (let i = 0; i <= m; i++) {
        for (let j = 0; i + j <= m; j++) {
          layer[i * (m + 1) + j] = Math.max(
            valueAt(previousLayer, m - 1, i, j) * single,
            valueAt(previousLayer, m - 1, i - 1, j) * double,
            valueAt(previousLayer, m - 1, i, j - 1),
          );
        }
      }
      this.#layers.push(layer);
    }
    return this.#layers[matches]!;
  }
}

/** Returns 0 if there is no such cell. A real cell is never 0, because each factor is at least about 1/3. */
function valueAt(layer: Float64Array, matches: number, doubles: number, triples: number): number {
  return doubles < 0 || triples < 0 || doubles + triples > matches
    ? 0
    : layer[doubles * (matches + 1) + triples]!;
}

import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";

/** An input's words. */
export interface Rows {
  header: string[];
  matches: string[][];
  types: string[][];
}

/** The problem as text, with its words rearranged. */
export function rewritten(problem: Problem, rearrange: (rows: Rows) => string[][]): string {
  const [header, ...rows] = formatProblem(problem)
    .trimEnd()
    .split("\n")
    .map((line) => line.split(" "));
  const count = problem.matches.length;
  return rearrange({ header: header!, matches: rows.slice(0, count), types: rows.slice(count) })
    .map((row) => `${row.join(" ")}\n`)
    .join("");
}

/** It changes no value. */
export function withEightPlaces({ header, matches, types }: Rows): string[][] {
  return [header, ...matches.map((row) => row.map((word) => Number(word).toFixed(8))), ...types];
}

/* What a rerun has changed. */
import { Failure } from "../failure.ts";
import type { Row } from "./grade-class.ts";
import { Sheet } from "./sheet.ts";
import { labelOf } from "./students.ts";

/** Each student who has a mark, by their label. */
export type Marks = Record<string, number>;

export function marksOf(rows: readonly Row[]): Marks {
  return Object.fromEntries(
    rows.flatMap(({ student, score }) => (score === undefined ? [] : [[labelOf(student), score]])),
  );
}

/** The marks in a grades.csv, or none if it is gone or cannot be read. */
export function marksIn(path: string): Marks {
  try {
    const [heading = [], ...rows] = new Sheet(path).rows();
    const marks = rows.flatMap((row) => {
      const cell = (column: string): string => row[heading.indexOf(column)] ?? "";
      // A name that looks like a formula was written behind a quote.
      const student = { name: cell("name").replace(/^'(?=[=+@-])/, ""), id: cell("id") || undefined };
      const score = Number.parseFloat(cell("score").replace(",", "."));
      return Number.isNaN(score) ? [] : [[labelOf(student), score]];
    });
    return Object.fromEntries(marks);
  } catch (error) {
    if (error instanceof Failure) return {};
    throw error;
  }
}

/** A student's earlier mark, if they had one and it is not their mark now. */
export function changedFrom({ student, score }: Row, earlier: Marks): number | undefined {
  const label = labelOf(student);
  return Object.hasOwn(earlier, label) && earlier[label] !== score ? earlier[label] : undefined;
}

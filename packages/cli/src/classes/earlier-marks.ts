/* The marks of the previous run, which the reports compare with the new marks. */
import { Failure } from "../failure.ts";
import { CsvFile, withoutFormulaEscape } from "./csv-file.ts";
import type { StudentRow } from "./grade-class.ts";
import { labelOf } from "./students.ts";

/** Each student's mark. The key is `labelOf(student)`. */
export type Marks = Record<string, number>;

export function marksOf(rows: readonly StudentRow[]): Marks {
  return Object.fromEntries(
    rows.flatMap(({ student, score }) => (score === undefined ? [] : [[labelOf(student), score]])),
  );
}

/** The marks in a grades.csv. Empty if the file is missing or cannot be read. */
export function readMarks(path: string): Marks {
  try {
    const [heading = [], ...rows] = new CsvFile(path).rows();
    const marks = rows.flatMap((row) => {
      const cell = (column: string): string => row[heading.indexOf(column)] ?? "";
      const student = { name: withoutFormulaEscape(cell("name")), id: cell("id") || undefined };
      const score = Number.parseFloat(cell("score").replace(",", "."));
      return Number.isNaN(score) ? [] : [[labelOf(student), score]];
    });
    return Object.fromEntries(marks);
  } catch (error) {
    if (error instanceof Failure) return {};
    throw error;
  }
}

/** The student's earlier mark. Undefined if they had none, or if the mark has not changed. */
export function earlierMarkIfChanged({ student, score }: StudentRow, earlier: Marks): number | undefined {
  const label = labelOf(student);
  return Object.hasOwn(earlier, label) && earlier[label] !== score ? earlier[label] : undefined;
}

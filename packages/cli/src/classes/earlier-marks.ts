/* The students' marks from the previous run. Reports use them to show what changed. */
import { Failure } from "../failure.ts";
import { CsvFile, withoutFormulaEscape } from "./csv-file.ts";
import type { StudentRow } from "./grade-class.ts";
import { labelOf } from "./students.ts";

/** Each student's mark. The key is the student's name and id, such as "Student A (101)". */
export type Marks = Record<string, number>;

export function marksOf(rows: readonly StudentRow[]): Marks {
  return Object.fromEntries(
    rows.flatMap(({ student, score }) => (score === undefined ? [] : [[labelOf(student), score]])),
  );
}

/** Reads the marks from a grades.csv file. Returns no marks if the file is missing or cannot be read. */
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

export function earlierMarkIfChanged(
  { student, score }: StudentRow,
  earlierMarks: Marks,
): number | undefined {
  const label = labelOf(student);
  return Object.hasOwn(earlierMarks, label) && earlierMarks[label] !== score
    ? earlierMarks[label]
    : undefined;
}

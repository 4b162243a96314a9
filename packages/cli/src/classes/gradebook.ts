/* Moodle's grading worksheet and Canvas's gradebook. */
import { Failure, note } from "../failure.ts";
import { labelOf, type Row } from "./grade-class.ts";
import { rounded } from "./scheme.ts";
import { Sheet } from "./sheet.ts";
import type { Student } from "./students.ts";

interface Line {
  row: number;
  id: string;
  name: string;
  maximum: string;
}

interface Layout {
  column: number;
  lines: Line[];
}

/** What a gradebook's filling leaves for the teacher to look at. */
export interface Mismatches {
  onlyInClass: string[];
  onlyInGradebook: string[];
  /** Those whose earlier grade the copy replaces. */
  regraded: string[];
  /** Those whose cell holds a word, such as Canvas's EX for excused. */
  kept: string[];
}

export class Gradebook {
  private readonly sheet: Sheet;
  private readonly rows: string[][];
  private readonly layout: Layout;

  /** Fails now, before any judging, if it could not be filled in. `column` is the heading of the grades. */
  constructor(path: string, column: string | undefined, students: readonly Student[]) {
    this.sheet = new Sheet(path);
    this.rows = this.sheet.rows();
    const [heading = []] = this.rows;
    const isCanvas = heading.indexOf("ID") > 0 && !heading.includes("Identifier");
    try {
      this.layout = (isCanvas ? canvasLayout : moodleLayout)(this.rows, column);
      const ids = new Set(students.map(idOf));
      if (!this.layout.lines.some(({ id }) => ids.has(id)))
        throw new Failure("none of its ids is that of a student in this class");
      const odd = this.layout.lines.find(({ maximum }) => !(numberIn(maximum) > 0));
      if (odd)
        throw new Failure(
          `row ${odd.row + 1}: expected a number as the maximum grade, found "${odd.maximum}"`,
        );
    } catch (error) {
      throw error instanceof Failure ? new Failure(`${path}: ${error.message}`) : error;
    }
  }

  /** A student who was not judged keeps whatever the cell held. */
  filledIn(rows: readonly Row[]): { bytes: Uint8Array; mismatches: Mismatches } {
    const { column, lines } = this.layout;
    const byId = new Map(rows.map((row) => [idOf(row.student), row]));
    const regraded: string[] = [];
    const kept: string[] = [];
    for (const line of lines) {
      const score = byId.get(line.id)?.score;
      if (score === undefined) continue;
      const grade = rounded((score * numberIn(line.maximum)) / 100);
      const before = this.rows[line.row]![column] ?? "";
      if (/\p{L}/u.test(before)) {
        kept.push(`${labelOf(line)} has ${before}`);
        continue;
      }
      if (/\d/.test(before) && numberIn(before) !== grade)
        regraded.push(`${labelOf(line)} had ${before}, and gets ${grade}`);
      const hasComma =
        /,\d*$/.test(line.maximum) || (this.sheet.delimiter === ";" && !line.maximum.includes("."));
      this.sheet.set(line.row, column, grade.toFixed(2).replace(".", hasComma ? "," : "."));
    }
    const ids = new Set(lines.map(({ id }) => id));
    const mismatches = {
      onlyInClass: rows
        .filter(({ student }) => !ids.has(idOf(student)))
        .map(({ student }) => labelOf(student)),
      onlyInGradebook: lines.filter(({ id }) => !byId.has(id)).map(labelOf),
      regraded,
      kept,
    };
    return { bytes: this.sheet.bytes(), mismatches };
  }
}

/** A plain folder may name its students by their ids. */
function idOf({ id, name }: Student): string {
  return id ?? name;
}

/** The last separator is the decimal one. */
function numberIn(text: string): number {
  return text === "" ? Number.NaN : Number(text.replace(/[\s.,](?=.*[.,])|\s/g, "").replace(",", "."));
}

function columnCalled(heading: readonly string[], name: string): number {
  const isMeant = (title: string): boolean =>
    [title, title.replace(/\s*\(\d+\)$/, "")].some((form) => form.toLowerCase() === name.toLowerCase());
  const column = heading.findIndex(isMeant);
  if (column < 0) throw new Failure(`no column is called "${name}"; name the grades' column with --column`);
  return column;
}

/** In another language the headings differ, but the identifier is still first and the maximum follows the grade. */
function moodleLayout([heading = [], ...rows]: string[][], name = "Grade"): Layout {
  const identifier = Math.max(0, heading.indexOf("Identifier"));
  const idIn = (cells: string[]): string | undefined => /^\D+(\d+)$/.exec(cells[identifier] ?? "")?.[1];
  if (!rows.some(idIn))
    throw new Failure(
      'expected Moodle\'s worksheet, with "Participant 123" in its first column, or Canvas\'s gradebook, with a column "ID"',
    );
  const column = columnCalled(heading, name);
  const maximum = heading.includes("Maximum Grade") ? heading.indexOf("Maximum Grade") : column + 1;
  const fullName = heading.includes("Full name") ? heading.indexOf("Full name") : identifier + 1;
  const hasMaximum = name !== "Grade" || heading.some((title) => /^maximum grade$/i.test(title));
  if (!hasMaximum) note("the worksheet has no Maximum Grade, so the grades are out of 100");
  const lines = rows.flatMap((cells, index) => {
    const id = idIn(cells);
    return id
      ? [
          {
            row: index + 1,
            id,
            name: cells[fullName] ?? "",
            maximum: hasMaximum ? (cells[maximum] ?? "") : "100",
          },
        ]
      : [];
  });
  return { column, lines };
}

function canvasLayout([heading = [], ...rows]: string[][], name: string | undefined): Layout {
  const points = rows.find(([first]) => first?.toLowerCase() === "points possible");
  const column = name === undefined ? onlyAssignment(heading, points) : columnCalled(heading, name);
  const maximum = points?.[column] || "100";
  if (!points?.[column]) note("the gradebook has no Points Possible, so the grades are out of 100");
  const lines = rows.flatMap((cells, index) => {
    const id = /^\d+/.exec(cells[heading.indexOf("ID")] ?? "")?.[0];
    return id ? [{ row: index + 1, id, name: cells[0]!, maximum }] : [];
  });
  return { column, lines };
}

function onlyAssignment(heading: readonly string[], points: readonly string[] | undefined): number {
  const numbered = heading.filter((title) => /\(\d+\)$/.test(title));
  const titles =
    numbered.length > 0
      ? numbered
      : heading.filter(
          (_, index) => index > heading.indexOf("Section") && index > 1 && points?.[index] !== "(read only)",
        );
  const [only, another] = titles.length > 1 ? titles.filter((title) => /\btote\b/i.test(title)) : titles;
  if (only !== undefined && another === undefined) return heading.indexOf(only);
  throw new Failure(`name the assignment with --column: ${titles.join(", ") || "the gradebook has none"}`);
}

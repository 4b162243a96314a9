import { resolve } from "node:path";
import { UsageError } from "../failure.ts";
import type { Grades } from "../grading/results.ts";
import { writeWithFallback } from "../io/fallback-output.ts";
import { checkWritable, print, protectInputs } from "../io/output.ts";
import { languageOf } from "../languages/index.ts";
import { formatCsv } from "./csv.ts";
import { formatHtml } from "./html.ts";
import { formatJson } from "./json.ts";
import { formatJunit } from "./junit.ts";
import { formatTable } from "./table.ts";

export const REPORT_OPTIONS = {
  json: { type: "boolean" },
  csv: { type: "string" },
  junit: { type: "string" },
  html: { type: "string" },
} as const;

const FILE_FORMATS = { csv: formatCsv, junit: formatJunit, html: formatHtml };

/** Gives "-" to a report option that has no file after it, since parseArgs has no optional values. */
export function withReportDefaults(args: readonly string[]): string[] {
  return args.map((arg, index) =>
    /^--(csv|junit|html)$/.test(arg) && /^-./.test(args[index + 1] ?? "--") ? `${arg}=-` : arg,
  );
}

/** Checks where the reports will go before any judging is done, and returns the functions that write them. */
export function planReports(
  values: { json?: boolean; csv?: string; junit?: string; html?: string },
  submissions: readonly string[],
): { writeFiles(grades: Grades): boolean; print(grades: Grades): void } {
  const reports = (["csv", "junit", "html"] as const).flatMap((name) => {
    const path = values[name];
    if (path === undefined) return [];
    if (languageOf(path) || /\.(in|ans|out)$/i.test(path)) {
      throw new UsageError(
        `--${name} would write its report over ${path}; name the report's file after --${name}`,
      );
    }
    if (path !== "-") {
      protectInputs(path, submissions);
      checkWritable(path);
    }
    return [{ path, format: FILE_FORMATS[name] }];
  });
  if (values.json) reports.push({ path: "-", format: formatJson });
  const places = reports.map(({ path }) => (path === "-" ? "standard output" : resolve(path)));
  const shared = places.find((place, index) => places.indexOf(place) !== index);
  if (shared) throw new UsageError(`two reports would go to ${shared}`);

  return {
    writeFiles: (grades) =>
      reports
        .filter(({ path }) => path !== "-")
        .map(({ path, format }) => writeWithFallback(path, format(grades)))
        .every(Boolean),
    print: (grades) => print((reports.find(({ path }) => path === "-")?.format ?? formatTable)(grades)),
  };
}

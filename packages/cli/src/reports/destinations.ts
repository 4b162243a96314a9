/* Decides where each report of `tote judge` goes: to a file, or to standard output. */
import { resolve } from "node:path";
import { UsageError } from "../failure.ts";
import type { JudgeResults } from "../grading/results.ts";
import { writeWithFallback } from "../io/fallback-output.ts";
import { checkIsNotInput, checkWritable, print } from "../io/output.ts";
import { languageOf } from "../languages/index.ts";
import { formatJudgeHtml } from "./judge-html.ts";
import { formatJudgeCsv, formatJudgeJson, formatJudgeText } from "./judge-text.ts";
import { formatJunit } from "./junit.ts";

export const REPORT_OPTIONS = {
  json: { type: "boolean" },
  csv: { type: "string" },
  junit: { type: "string" },
  html: { type: "string" },
} as const;

const FORMATTERS = { csv: formatJudgeCsv, junit: formatJunit, html: formatJudgeHtml };

/** Turns "--csv" with no file after it into "--csv=-", because parseArgs does not support optional values. */
export function withDefaultReportPaths(args: readonly string[]): string[] {
  return args.map((arg, index) =>
    /^--(csv|junit|html)$/.test(arg) && /^-./.test(args[index + 1] ?? "--") ? `${arg}=-` : arg,
  );
}

/** Checks where the reports will go before any judging is done, and returns the functions that write them. */
export function planReports(
  values: { json?: boolean; csv?: string; junit?: string; html?: string },
  submissions: readonly string[],
): { writeFiles(results: JudgeResults): boolean; print(results: JudgeResults): void } {
  const reports = (["csv", "junit", "html"] as const).flatMap((name) => {
    const path = values[name];
    if (path === undefined) return [];
    if (languageOf(path) || /\.(in|ans|out)$/i.test(path)) {
      throw new UsageError(
        `--${name} would write its report over ${path}; put the report's file name after --${name}`,
      );
    }
    if (path !== "-") {
      checkIsNotInput(path, submissions);
      checkWritable(path);
    }
    return [{ path, format: FORMATTERS[name] }];
  });
  if (values.json) reports.push({ path: "-", format: formatJudgeJson });
  const places = reports.map(({ path }) => (path === "-" ? "standard output" : resolve(path)));
  const repeatedPlace = places.find((place, index) => places.indexOf(place) !== index);
  if (repeatedPlace) throw new UsageError(`two reports would go to ${repeatedPlace}`);

  return {
    writeFiles: (results) =>
      reports
        .filter(({ path }) => path !== "-")
        .map(({ path, format }) => writeWithFallback(path, format(results)))
        .every(Boolean),
    print: (results) => print((reports.find(({ path }) => path === "-")?.format ?? formatJudgeText)(results)),
  };
}

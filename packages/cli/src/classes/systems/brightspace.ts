/* Reads a download from Brightspace. Each attempt (upload) has its own folder or file name prefix. */
import { groupBy } from "../students.ts";
import { type CourseSystem, entriesMatching, pathInWork } from "./system.ts";

/**
 * Matches "101-7 - Student A - Dec 1, 2026 926 PM - main.cpp": the user's id, the assignment's id, the
 * student's name, a date in any format, and an optional file name.
 */
const NAME_PATTERN = /^(\d+)-(\d+) ?- (.+?) ?- ((?:(?! - ).)*\b\d{4}\b(?:(?! - ).)*)(?: - (.+))?$/s;
const ENGLISH_DATE =
  /^(?:(?<dayFirst>\d\d?) )?(?<month>[a-z]{3})[a-z]*\.?,? (?:(?<day>\d\d?),? )?(?<year>\d{4}) (?<hour>\d\d?)[_:.-]?(?<minute>\d\d)\s?(?<amOrPm>[AP]M)?$/i;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

export const BRIGHTSPACE: CourseSystem = {
  id: "brightspace",
  name: "Brightspace",
  pattern: NAME_PATTERN,
  read(entries) {
    const ownedEntries = groupBy(entriesMatching(entries, NAME_PATTERN), ({ match }) => match[1]).flatMap(
      (files) => {
        const id = files[0]!.match[1];
        const name = commonPartOf(files.map(({ match }) => match[3]!));
        return files.map(({ entry, match: [, , , , date = "", file], innerPath }) => ({
          entry,
          owner: { name, id, feedbackName: `${id} - ${name}` },
          path: pathInWork(file, innerPath),
          attempt: { name: date, time: parseDate(date) },
        }));
      },
    );
    return { ownedEntries };
  },
  nextSteps: () => [
    "Enter the marks from grades.csv in Brightspace.",
    "Attach each student's page from the feedback folder to their submission.",
  ],
};

/**
 * Returns the part that all the names share. For "Team 1 - Ann" and "Team 1 - Bob", which are uploads by two
 * members of one group, that is "Team 1".
 */
function commonPartOf(names: readonly string[]): string {
  const parts = names[0]!
    .split(" - ")
    .filter((part) => names.every((name) => name.split(" - ").includes(part)));
  return parts.join(" - ") || [...new Set(names)].join(" and ");
}

/** Reads "Dec 1, 2026 926 PM" or "1 December 2026 2126". Undefined for any other form or language. */
function parseDate(date: string): number | undefined {
  const {
    dayFirst,
    month = "",
    day = dayFirst,
    year,
    hour,
    minute,
    amOrPm,
  } = ENGLISH_DATE.exec(date)?.groups ?? {};
  const monthIndex = MONTHS.indexOf(month.toLowerCase());
  if (monthIndex < 0 || day === undefined) return undefined;
  const hours = amOrPm ? (Number(hour) % 12) + (/p/i.test(amOrPm) ? 12 : 0) : Number(hour);
  return Date.UTC(Number(year), monthIndex, Number(day), hours, Number(minute));
}

/* Brightspace's download, which has a folder or a prefix for each attempt. */
import { type CourseSystem, entriesNamed, pathOf } from "./system.ts";

/** The user's id, the assignment's id, the name, a date in the course's own format, and perhaps a file's name. */
const NAME = /^(\d+)-(\d+) ?- (.+?) ?- ((?:(?! - ).)*\b\d{4}\b(?:(?! - ).)*)(?: - (.+))?$/s;
const ENGLISH_DATE =
  /^(?:(?<dayFirst>\d\d?) )?(?<month>[a-z]{3})[a-z]*\.?,? (?:(?<day>\d\d?),? )?(?<year>\d{4}) (?<hour>\d\d?)[_:.-]?(?<minute>\d\d)\s?(?<half>[AP]M)?$/i;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

export const BRIGHTSPACE: CourseSystem = {
  id: "brightspace",
  name: "Brightspace",
  pattern: NAME,
  read: (entries) => ({
    claims: entriesNamed(entries, NAME).map(
      ({ entry, match: [, id, , name = "", date = "", file], inside }) => ({
        entry,
        owner: { name, id, feedbackName: `${id} - ${name}` },
        path: pathOf(file, inside),
        attempt: { name: date, time: timeOf(date) },
      }),
    ),
  }),
  nextSteps: () => [
    "Enter the marks from grades.csv in Brightspace.",
    "Attach each student's page from the feedback folder to their submission.",
  ],
};

/** Such as "Dec 1, 2026 926 PM" or "1 December 2026 2126". */
function timeOf(date: string): number | undefined {
  const {
    dayFirst,
    month = "",
    day = dayFirst,
    year,
    hour,
    minute,
    half,
  } = ENGLISH_DATE.exec(date)?.groups ?? {};
  const monthIndex = MONTHS.indexOf(month.toLowerCase());
  if (monthIndex < 0 || day === undefined) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return Date.UTC(Number(year), monthIndex, Number(day), hours, Number(minute));
}

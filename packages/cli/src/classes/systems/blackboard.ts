/* Blackboard's "Assignment File Download", which may hold every attempt, each with a receipt. */
import { Failure } from "../../failure.ts";
import { decodeSource } from "../../languages/source.ts";
import type { Entry } from "../listing.ts";
import { looksLikeCode } from "../other-work.ts";
import type { Claim } from "../students.ts";
import { type CourseSystem, entriesNamed, pathOf } from "./system.ts";

/** The start is the assignment and the user name, and both may hold underscores. */
const NAME = /^(.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:_(.*)|(\.txt))?$/s;
const LONGEST_RECEIPT = 1 << 20;

export const BLACKBOARD: CourseSystem = {
  id: "blackboard",
  name: "Blackboard",
  pattern: NAME,
  async read(entries) {
    const files = entriesNamed(entries, NAME);
    const assignment = assignmentIn(files.map(({ match }) => match[1]!));
    const people = new Map<string, { name: string; id: string } | undefined>();
    const typedCode = new Set<Entry>();
    for (const { entry, match } of files) {
      const [, start = "", , , receipt] = match;
      const text = receipt ? await textOf(entry) : "";
      if (!people.get(start)) people.set(start, personIn(text, start));
      // What a student types into the submission box is in the receipt.
      if (looksLikeCode(text)) typedCode.add(entry);
    }
    const claims = files.map(({ entry, match: [, start = "", time = "", file, receipt], inside }): Claim => {
      const user = start.slice(assignment.length);
      const { name, id } = people.get(start) ?? { name: user, id: user };
      return {
        entry,
        owner: { name, id, feedbackName: id },
        path: typedCode.has(entry) ? ["typed text.txt"] : pathOf(file, inside),
        attempt: { name: time, time: Number(time.replaceAll("-", "")) },
        isReceipt: receipt !== undefined && !typedCode.has(entry),
      };
    });
    return { claims };
  },
  nextSteps: () => [
    "Copy the marks from grades.csv into the Grade Center. Its id column holds the user names.",
    "Attach each student's page from the feedback folder to their attempt.",
  ],
};

/** What every name starts with, up to an underscore. */
function assignmentIn([first = "", ...others]: readonly string[]): string {
  let start = first.replace(/[^_]*.$/s, "");
  while (!others.every((other) => other.startsWith(start) && other !== start))
    start = start.replace(/[^_]*_$/, "");
  return start;
}

/** A receipt starts with a line such as "Name: Student A (sa101)". */
function personIn(receipt: string, start: string): { name: string; id: string } | undefined {
  const [, name, id] = /^[^:]{1,30}: *(.{1,200}) \(([^()]+)\)\s*$/.exec(receipt.split(/\r?\n/, 1)[0]!) ?? [];
  return name && id && start.endsWith(`_${id}`) ? { name, id } : undefined;
}

async function textOf(entry: Entry): Promise<string> {
  try {
    return entry.fault || entry.isFolder || entry.size > LONGEST_RECEIPT
      ? ""
      : decodeSource(await entry.read());
  } catch (error) {
    if (error instanceof Failure) return "";
    throw error;
  }
}

/*
 * Blackboard's "Assignment File Download". It may hold every attempt. Each attempt has a receipt, which is a
 * text file that Blackboard writes.
 */
import { Failure } from "../../failure.ts";
import { decodeSource } from "../../languages/source.ts";
import type { Entry } from "../listing.ts";
import type { OwnedEntry } from "../students.ts";
import { looksLikeCode } from "../unrunnable-files.ts";
import { type CourseSystem, entriesMatching, pathInWork } from "./system.ts";

/**
 * Such as "Tote_sa101_attempt_2026-12-01-09-26-00_main.cpp". The prefix before "_attempt" is the assignment's
 * name and the user name, and both may contain underscores.
 */
const NAME = /^(.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:_(.*)|(\.txt))?$/s;
const MAX_RECEIPT_BYTES = 1 << 20;

export const BLACKBOARD: CourseSystem = {
  id: "blackboard",
  name: "Blackboard",
  pattern: NAME,
  async read(entries) {
    const files = entriesMatching(entries, NAME);
    const assignment = assignmentIn(files.map(({ match }) => match[1]!));
    const people = new Map<string, { name: string; id: string } | undefined>();
    const receiptsWithCode = new Set<Entry>();
    for (const { entry, match } of files) {
      const [, prefix = "", , , receipt] = match;
      const text = receipt ? await textOf(entry) : "";
      if (!people.get(prefix)) people.set(prefix, personIn(text, prefix));
      // What a student types into the submission box is in the receipt.
      if (looksLikeCode(text)) receiptsWithCode.add(entry);
    }
    const ownedEntries = files.map(
      ({ entry, match: [, prefix = "", time = "", file, receipt], inside }): OwnedEntry => {
        const user = prefix.slice(assignment.length);
        const { name, id } = people.get(prefix) ?? { name: user, id: user };
        return {
          entry,
          owner: { name, id, feedbackName: id },
          path: receiptsWithCode.has(entry) ? ["typed text.txt"] : pathInWork(file, inside),
          attempt: { name: time, time: Number(time.replaceAll("-", "")) },
          isReceipt: receipt !== undefined && !receiptsWithCode.has(entry),
        };
      },
    );
    return { ownedEntries };
  },
  nextSteps: () => [
    "Copy the marks from grades.csv into the Grade Center. Its id column holds the user names.",
    "Attach each student's page from the feedback folder to their attempt.",
  ],
};

/**
 * The assignment's part of the prefixes: the longest start that they all share and that ends with an
 * underscore.
 */
function assignmentIn([first = "", ...others]: readonly string[]): string {
  let shared = first.replace(/[^_]*.$/s, "");
  while (!others.every((other) => other.startsWith(shared) && other !== shared))
    shared = shared.replace(/[^_]*_$/, "");
  return shared;
}

/** A receipt starts with a line such as "Name: Student A (sa101)". */
function personIn(receipt: string, prefix: string): { name: string; id: string } | undefined {
  const [, name, id] = /^[^:]{1,30}: *(.{1,200}) \(([^()]+)\)\s*$/.exec(receipt.split(/\r?\n/, 1)[0]!) ?? [];
  return name && id && prefix.endsWith(`_${id}`) ? { name, id } : undefined;
}

async function textOf(entry: Entry): Promise<string> {
  try {
    return entry.readError || entry.isFolder || entry.size > MAX_RECEIPT_BYTES
      ? ""
      : decodeSource(await entry.read());
  } catch (error) {
    if (error instanceof Failure) return "";
    throw error;
  }
}

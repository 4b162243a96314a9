/*
 * Reads the zip from Blackboard's "Assignment File Download". It may hold several attempts (uploads) by each
 * student. Blackboard adds a text file, called a receipt, to each attempt.
 */
import { Failure } from "../../failure.ts";
import { decodeSource } from "../../languages/source.ts";
import type { Entry } from "../listing.ts";
import type { OwnedEntry } from "../students.ts";
import { looksLikeCode } from "../unrunnable-files.ts";
import { type CourseSystem, entriesMatching, pathInWork } from "./system.ts";

/**
 * Matches a name such as "Tote_sa101_attempt_2026-12-01-09-26-00_main.cpp". The prefix before "_attempt" is
 * the assignment's name and the user name, and both may contain underscores.
 */
const NAME_PATTERN = /^(.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:_(.*)|(\.txt))?$/s;
const MAX_RECEIPT_BYTES = 1 << 20;

export const BLACKBOARD: CourseSystem = {
  id: "blackboard",
  name: "Blackboard",
  pattern: NAME_PATTERN,
  async read(entries) {
    const files = entriesMatching(entries, NAME_PATTERN);
    const assignmentPrefix = assignmentPrefixOf(files.map(({ match }) => match[1]!));
    const studentByPrefix = new Map<string, { name: string; id: string } | undefined>();
    const receiptsWithCode = new Set<Entry>();
    for (const { entry, match } of files) {
      const [, prefix = "", , , receipt] = match;
      const text = receipt ? await textOf(entry) : "";
      if (!studentByPrefix.get(prefix)) studentByPrefix.set(prefix, studentInReceipt(text, prefix));
      // If a student pastes code into Blackboard's text box, that code is in the receipt.
      if (looksLikeCode(text)) receiptsWithCode.add(entry);
    }
    const ownedEntries = files.map(
      ({ entry, match: [, prefix = "", time = "", file, receipt], innerPath }): OwnedEntry => {
        const user = prefix.slice(assignmentPrefix.length);
        const { name, id } = studentByPrefix.get(prefix) ?? { name: user, id: user };
        return {
          entry,
          owner: { name, id, feedbackName: id },
          path: receiptsWithCode.has(entry) ? ["typed text.txt"] : pathInWork(file, innerPath),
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
 * Finds the assignment's name in prefixes such as "Tote_ann" and "Tote_bob". It returns their longest common
 * start that ends with an underscore: "Tote_".
 */
function assignmentPrefixOf([first = "", ...others]: readonly string[]): string {
  let commonStart = first.replace(/[^_]*.$/s, "");
  while (!others.every((other) => other.startsWith(commonStart) && other !== commonStart))
    commonStart = commonStart.replace(/[^_]*_$/, "");
  return commonStart;
}

/** Reads the student's name and id from a receipt's first line, such as "Name: Student A (sa101)". */
function studentInReceipt(receipt: string, prefix: string): { name: string; id: string } | undefined {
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

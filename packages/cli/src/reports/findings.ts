import type { Finding } from "@tote-solver/core/judging";
import { indented, printable } from "../io/printable.ts";
import { wrapped } from "./columns.ts";

/** A longer input is of no use by hand, and is left to the JSON and HTML reports. */
const MAX_LINES_SHOWN = 14;

/** Such as "size, at main.cpp:12". */
export function findingTitle({ stage, location }: Finding): string {
  return location ? `${stage}, at ${location}` : stage;
}

/** The finding's input and both answers, as plain lines. */
export function findingEvidence({ input, expected, found }: Finding): string {
  if (input === undefined) return "";
  const lines = input.trimEnd().split("\n");
  const shown =
    lines.length > MAX_LINES_SHOWN
      ? [...lines.slice(0, 2), `... ${lines.length - 3} more lines ...`, lines.at(-1)!]
      : lines;
  const answers = [
    `Right answer: ${expected}`,
    ...(found === undefined ? [] : [`Your output:  ${found.replace(/\s*\n\s*/g, " / ")}`]),
  ];
  return `Input:\n${indented(shown.join("\n"))}${answers.join("\n")}`;
}

/** For the terminal, and for a report that takes plain text. */
export function formatFinding(finding: Finding): string {
  const body = [wrapped(printable(finding.summary), 76), findingEvidence(finding)].filter(
    (part) => part !== "",
  );
  return `Finding: ${printable(findingTitle(finding))}\n${indented(body.join("\n"))}`;
}

/* Writes a finding as text or as HTML. */
import type { Finding, Mistake } from "@tote-solver/core/judging";
import { indented, printable } from "../io/printable.ts";
import { counted } from "../wording.ts";
import { type Markup, markup } from "./markup.ts";
import { wordWrap } from "./text-layout.ts";

/**
 * An input with more lines is too long to check by hand. Text reports show only its first and last lines, and
 * HTML reports hide it until the reader clicks.
 */
const MAX_LINES_SHOWN = 14;
const LINE_WIDTH = 76;
const INPUT_LEGEND =
  "The first line has the number of matches, the number of ticket types, the budget and the prize. Then each match has its chances of a win, a tie and a loss. Then each type has its doubles, triples and cost.";

/** Returns a title such as "size, at main.cpp:12". */
function findingTitle({ stage, location }: Finding): string {
  return location ? `${stage}, at ${location}` : stage;
}

/** Formats the failing input, the right answer and the program's output as plain text. */
function inputAndAnswers({ input, expected, found }: Finding): string {
  if (input === undefined) return "";
  const lines = input.trimEnd().split("\n");
  const shownLines =
    lines.length > MAX_LINES_SHOWN
      ? [...lines.slice(0, 2), `... ${lines.length - 3} more lines ...`, lines.at(-1)!]
      : lines;
  const answers = [
    `Right answer: ${expected}`,
    ...(found === undefined ? [] : [`Your output:  ${found.replace(/\s*\n\s*/g, " / ")}`]),
  ];
  return `Input:\n${indented(shownLines.join("\n"))}${answers.join("\n")}`;
}

export function formatFinding(finding: Finding): string {
  const body = [wordWrap(printable(finding.summary), LINE_WIDTH), inputAndAnswers(finding)].filter(Boolean);
  return `Finding: ${printable(findingTitle(finding))}\n${indented(body.join("\n"))}`;
}

/** Formats a known mistake as text. Its explanation is left out if a finding already gives it. */
export function formatMistake({ id, title, explanation }: Mistake, findings: readonly Finding[]): string {
  const heading = `Likely mistake: ${title} (${id})`;
  const isExplained = findings.some(({ mistake }) => mistake === id);
  return isExplained ? heading : `${heading}\n${wordWrap(explanation, LINE_WIDTH)}`;
}

export function findingCard(finding: Finding, links: readonly Markup[] = []): Markup {
  const { summary, input, expected, found } = finding;
  const lineCount = input?.trimEnd().split("\n").length ?? 0;
  const answers = markup`<p>The answer is <code>${expected ?? ""}</code>${found === undefined ? "" : markup`; the program printed <code>${found}</code>`}.</p>`;
  const details = markup`<details${lineCount <= MAX_LINES_SHOWN ? " open" : ""}><summary>An input of ${counted(lineCount, "line")}</summary><pre>${input ?? ""}</pre><p class="quiet">${INPUT_LEGEND}</p>${answers}</details>`;
  return markup`<section class="finding"><h4>${findingTitle(finding)}</h4>\n<p>${summary}</p>${input === undefined ? "" : details}${links}</section>\n`;
}

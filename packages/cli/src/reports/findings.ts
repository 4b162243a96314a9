/* Writes a finding as text or as HTML. A finding is one fault that Tote's experiments found in a program. */
import type { Finding, Mistake } from "@tote-solver/core/judging";
import { indented, printable } from "../io/printable.ts";
import { counted } from "../wording.ts";
import { type Markup, markup } from "./markup.ts";
import { wrapped } from "./text-layout.ts";

/** A longer input cannot be worked through by hand. Text shows only its ends, and HTML collapses it. */
const MAX_LINES_SHOWN = 14;
const LINE_WIDTH = 76;
const INPUT_LEGEND =
  "The first line has the number of matches, the number of ticket types, the budget and the prize. Then each match has its chances of a win, a tie and a loss. Then each type has its doubles, triples and cost.";

/** Such as "size, at main.cpp:12". */
function findingTitle({ stage, location }: Finding): string {
  return location ? `${stage}, at ${location}` : stage;
}

/** The finding's input and both answers, as plain lines. */
function inputAndAnswers({ input, expected, found }: Finding): string {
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
  const body = [wrapped(printable(finding.summary), LINE_WIDTH), inputAndAnswers(finding)].filter(Boolean);
  return `Finding: ${printable(findingTitle(finding))}\n${indented(body.join("\n"))}`;
}

/** The explanation is left out if one of the findings already gives it. */
export function formatMistake({ id, title, explanation }: Mistake, findings: readonly Finding[]): string {
  const heading = `Likely mistake: ${title} (${id})`;
  const isExplained = findings.some(({ mistake }) => mistake === id);
  return isExplained ? heading : `${heading}\n${wrapped(explanation, LINE_WIDTH)}`;
}

export function findingCard(finding: Finding, links: readonly Markup[] = []): Markup {
  const { summary, input, expected, found } = finding;
  const lines = input?.trimEnd().split("\n").length ?? 0;
  const answers = markup`<p>The answer is <code>${expected ?? ""}</code>${found === undefined ? "" : markup`; the program printed <code>${found}</code>`}.</p>`;
  const details = markup`<details${lines <= MAX_LINES_SHOWN ? " open" : ""}><summary>An input of ${counted(lines, "line")}</summary><pre>${input ?? ""}</pre><p class="quiet">${INPUT_LEGEND}</p>${answers}</details>`;
  return markup`<section class="finding"><h4>${findingTitle(finding)}</h4>\n<p>${summary}</p>${input === undefined ? "" : details}${links}</section>\n`;
}

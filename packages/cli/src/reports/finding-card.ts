import type { Finding } from "@tote-solver/core/judging";
import { counted } from "../wording.ts";
import { findingTitle } from "./findings.ts";
import { type Markup, markup } from "./markup.ts";

const MAX_LINES_OPEN = 14;
const LEGEND =
  "Matches, types, budget and prize; then win, tie and loss for each match; then doubles, triples and cost for each type.";

export function findingCard(finding: Finding, links: readonly Markup[] = []): Markup {
  const { summary, input, expected, found } = finding;
  const lines = input?.trimEnd().split("\n").length ?? 0;
  const answers = markup`<p>The answer is <code>${expected ?? ""}</code>${found === undefined ? "" : markup`; the program printed <code>${found}</code>`}.</p>`;
  const evidence = markup`<details${lines <= MAX_LINES_OPEN ? " open" : ""}><summary>An input of ${counted(lines, "line")}</summary><pre>${input ?? ""}</pre><p class="quiet">${LEGEND}</p>${answers}</details>`;
  return markup`<section class="finding"><h4>${findingTitle(finding)}</h4>\n<p>${summary}</p>${input === undefined ? "" : evidence}${links}</section>\n`;
}

/* The parts that all HTML reports share. */
import { readAsset } from "../assets.ts";
import { lazily } from "../sandbox/tools.ts";
import { Markup, markup } from "./markup.ts";

const styles = lazily(() => new Markup(readAsset("report.css")));

/** Builds a complete HTML page that runs no script and loads no other file. */
export function htmlPage(title: string, body: Markup, width: "wide" | "narrow" = "wide"): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${styles()}</style>
</head>
<body>
<main class="${width}">
<h1>${title}</h1>
${body}
</main>
</body>
</html>
`.text;
}

/** Builds a section with a heading, or nothing if `parts` is empty. */
export function section(title: string, parts: readonly Markup[], footnote?: string): Markup[] {
  if (parts.length === 0) return [];
  return [markup`<h2>${title}</h2>\n${parts}${footnote ? markup`<p class="quiet">${footnote}</p>` : ""}`];
}

/** Lets a wide table scroll sideways, also from the keyboard. `label` names it for screen readers. */
export function scrollable(label: string, table: Markup): Markup {
  return markup`<div class="scroll" tabindex="0" role="region" aria-label="${label}">${table}</div>`;
}

/** Shows text in the colour of a verdict, such as "AC" (accepted) or "WA" (wrong answer). */
export function badge(verdict: string | number, text = verdict): Markup {
  return markup`<b class="badge ${verdict}">${text}</b>`;
}

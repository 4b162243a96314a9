import { readAsset } from "../assets.ts";
import { lazily } from "../sandbox/tools.ts";
import { Markup, markup } from "./markup.ts";

const styles = lazily(() => new Markup(readAsset("report.css")));

/** One page with no script and no request. */
export function page(title: string, body: Markup, width: "wide" | "narrow" = "wide"): string {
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

/** Nothing at all if there are no parts. */
export function section(title: string, parts: readonly Markup[]): Markup[] {
  return parts.length > 0 ? [markup`<h2>${title}</h2>\n`, ...parts] : [];
}

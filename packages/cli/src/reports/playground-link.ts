import { deflateSync } from "node:zlib";
import { type Finding, tableCellOf } from "@tote-solver/core/judging";
import { UsageError } from "../failure.ts";

/** Checks the URL of the playground (Tote's web app) from `--playground`, and removes any "#" part. */
export function playgroundUrlFrom(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" && url?.protocol !== "http:")
    throw new UsageError(
      `--playground: expected an address that starts with https:// or http://, found "${text}"`,
    );
  return url.href.split("#")[0]!;
}

/**
 * Returns a link that opens a failing input in the playground, at the table cell that the program got wrong.
 * It uses version 1 of the link format, which all later versions of the playground can open.
 */
export function playgroundLinkTo(playgroundUrl: string, finding: Finding): string | undefined {
  const target = tableCellOf(finding);
  if (!target) return undefined;
  const state = { input: finding.input, place: { view: target.table, [target.table]: target.cell } };
  return `${playgroundUrl}#v1.${deflateSync(JSON.stringify(state)).toString("base64url")}`;
}

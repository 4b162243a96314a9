import { deflateSync } from "node:zlib";
import { parseProblem } from "@tote-solver/core";
import type { Finding } from "@tote-solver/core/judging";
import { UsageError } from "../failure.ts";

/** Checks the value of `--playground`, and removes any "#" part. */
export function playgroundFrom(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" && url?.protocol !== "http:")
    throw new UsageError(
      `--playground: expected an address that starts with https:// or http://, found "${text}"`,
    );
  return url.href.split("#")[0]!;
}

/**
 * A link that opens the finding's input in the playground, at the table cell that the program got wrong. It
 * uses version 1 of the link format, which every later playground can open.
 */
export function linkTo(playground: string, { stage, input }: Finding): string | undefined {
  if (input === undefined) return undefined;
  const { matches, ticketTypes, budget } = parseProblem(input);
  const { doubles, triples } = ticketTypes.find(({ cost }) => cost <= budget) ?? ticketTypes[0]!;
  const place =
    stage === "marking"
      ? { view: "marking", marking: [matches.length, doubles, triples] }
      : { view: "budget", budget: [ticketTypes.length, budget] };
  return `${playground}#v1.${deflateSync(JSON.stringify({ input, place })).toString("base64url")}`;
}

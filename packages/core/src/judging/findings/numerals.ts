/* A hand-made parser can misread a probability, which then looks like a fault in marking. */
import { parseProblem } from "../../problem/parse.ts";
import { type ChanceReader, ticketOf } from "./chance-reader.ts";
import { evidence, type Lab, shows } from "./lab.ts";
import type { Finding } from "./model.ts";
import { rewritten, withEightPlaces } from "./rows.ts";

const ADVICE = "Read each probability with the language's own parser for decimals.";

/** `wrongInput` is an input on which the program's chance is wrong. */
export async function findMisreadNumeral(
  lab: Lab,
  reader: ChanceReader,
  wrongInput: string,
): Promise<Finding | undefined> {
  return (await findSpellingFault(lab, wrongInput)) ?? findDroppedZeros(reader);
}

/** No table can tell 0.5 from 0.50000000, so a program that does has misread one of them. */
async function findSpellingFault(lab: Lab, wrongInput: string): Promise<Finding | undefined> {
  const problem = parseProblem(wrongInput);
  const input = rewritten(problem, withEightPlaces);
  const respelt = await lab.glance(problem, input);
  if (!shows(respelt, respelt.right)) return undefined;
  const summary =
    `Your program gets this input wrong, and gets it right when the first match is written "${input.split("\n")[1]}" ` +
    `and the others likewise. A probability has from 0 to 8 decimals. ${ADVICE}`;
  return { stage: "reading", summary, ...evidence(await lab.see(problem)) };
}

async function findDroppedZeros(reader: ChanceReader): Promise<Finding | undefined> {
  const first = await reader.read(ticketOf("0.6 0.09 0.31", 0, 0));
  if (!shows(first.seen, (first.seen.right * 0.9) / 0.6)) return undefined;
  const { seen } = await reader.read(ticketOf("0.007 0.5 0.493", 0, 0));
  if (!shows(seen, (seen.right * 0.7) / 0.5)) return undefined;
  const summary =
    "Your program reads 0.09 as 0.9, and 0.007 as 0.7: it drops the zeros after the point. Here a single " +
    `covers 0.6, and it finds 0.9. ${ADVICE}`;
  return { stage: "reading", summary, ...evidence(first.seen) };
}

/*
 * Detects a program that parses probabilities wrongly. Its chances are then wrong, but the fault is in how it
 * reads its input, and not in its marking table.
 */
import { parseProblem } from "../../problem/parse.ts";
import { type ChanceReader, ticketOf } from "./chance-reader.ts";
import { formatWith, PADDED_LAYOUT } from "./layouts.ts";
import type { Finding } from "./model.ts";
import { evidence, givesNumber, isRight } from "./run.ts";

const ADVICE = "Read each probability with the language's own parser for decimals.";

/** `wrongInput` is an input on which the program's chance is wrong. */
export async function findMisreadNumber(
  reader: ChanceReader,
  wrongInput: string,
): Promise<Finding | undefined> {
  // Runs the same input with every probability padded, such as 0.5 to 0.50000000. If that fixes the answer,
  // the program misreads the short form.
  const problem = parseProblem(wrongInput);
  const paddedInput = formatWith(PADDED_LAYOUT, problem);
  if (!isRight(await reader.runner.runUnrecorded(problem, paddedInput))) return findDroppedZeros(reader);
  const summary =
    `Your program gets this input wrong, and gets it right when the first match is written "${paddedInput.split("\n")[1]}" ` +
    `and the others likewise. A probability has from 0 to 8 decimals. ${ADVICE}`;
  return { stage: "reading", summary, ...evidence(await reader.runner.run(problem)) };
}

async function findDroppedZeros(reader: ChanceReader): Promise<Finding | undefined> {
  const firstRun = await reader.read(ticketOf("0.6 0.09 0.31", 0, 0));
  if (!givesNumber(firstRun, (firstRun.answer * 0.9) / 0.6)) return undefined;
  const secondRun = await reader.read(ticketOf("0.007 0.5 0.493", 0, 0));
  if (!givesNumber(secondRun, (secondRun.answer * 0.7) / 0.5)) return undefined;
  const summary =
    "Your program reads 0.09 as 0.9, and 0.007 as 0.7: it drops the zeros after the point. Here a single " +
    `covers 0.6, and it finds 0.9. ${ADVICE}`;
  return { stage: "reading", summary, ...evidence(firstRun) };
}

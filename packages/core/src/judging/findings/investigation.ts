/* The order of the experiments, and which of them are left out because an earlier finding explains their failures. */
import { parseProblem } from "../../problem/parse.ts";
import { stressProblem } from "../generators/random-problems.ts";
import { findBuyingFaults } from "./buying.ts";
import { ChanceReader } from "./chance-reader.ts";
import { explainLimit, isOnlySlow } from "./growth.ts";
import { findLostDigits } from "./lost-digits.ts";
import { findMarkingFault } from "./marking.ts";
import { findMisreadNumber } from "./misread-numbers.ts";
import type { Finding, Stage } from "./model.ts";
import { findFormatFault, findNoOutput } from "./printing.ts";
import { findConstant, findMisreading, runFirstProblems } from "./reading.ts";
import {
  hasCrashed,
  hasFinished,
  hasNumber,
  hasTimedOut,
  isMiscalculated,
  isRight,
  ROUGHLY,
  type Run,
  STRICTLY,
} from "./run.ts";
import type { Runner } from "./runner.ts";
import { withoutSecret } from "./secrecy.ts";
import { findSizeFault, type SizeTolerance } from "./size-faults.ts";
import { type Dimension, isSmall, sizesOf } from "./sizes.ts";
import { explainCrash, explainWrongNumber, findSecondFault, unknownFault } from "./unexplained.ts";

type OnProgress = (activity: string) => void;
/** Yields the result of each experiment, which is undefined if it found nothing. */
type Search<Result = void> = AsyncGenerator<Finding | undefined, Result>;

/** If this many failed tests all have the right number, the tables are right and need no experiments. */
const ENOUGH_RIGHT_NUMBERS = 40;

export async function* investigate(runner: Runner, failed: Run[], onProgress: OnProgress): Search {
  onProgress("reading");
  const firstRuns = await runFirstProblems(runner);
  const misreading = await findMisreading(runner, firstRuns);
  if (!misreading) {
    // A constant output says nothing about the tables, so it ends the search.
    const constant = await findConstant(runner, firstRuns, failed);
    return constant ? yield constant : yield* searchAfterReading(runner, failed, onProgress);
  }
  yield misreading.finding;
  if (!misreading.format) return;

  // The program's other faults can be seen if it gets its input in the format that it expects.
  runner.useFormat(misreading.format);
  const stillFailed: Run[] = [];
  for (const { problem, isSecret } of failed) {
    const run = await runner.runUnrecorded(problem);
    if (!run.isAccepted) stillFailed.push({ ...run, isSecret });
    if (hasTimedOut(run)) break;
  }
  if (stillFailed.length === 0) return;
  for await (const finding of searchAfterReading(runner, stillFailed, onProgress)) {
    if (!finding || finding.stage === "unknown") continue;
    // A finding quotes its input in the contest's format, so the program must fail in that format too.
    const { input, summary } = finding;
    if (input && (await runner.runUnrecorded(parseProblem(input), input)).isAccepted) continue;
    yield { ...finding, summary: `With that fixed: ${summary}` };
  }
}

async function* searchAfterReading(runner: Runner, failed: Run[], onProgress: OnProgress): Search {
  const firstRuns = await runFirstProblems(runner);
  const printsNumbers = firstRuns.some(hasNumber);
  const reader = printsNumbers ? await ChanceReader.calibrate(runner) : undefined;
  const areTablesRight = failed.length >= ENOUGH_RIGHT_NUMBERS && isOnlySlow(failed);
  const wrongTables = reader && !areTablesRight ? yield* searchTables(reader, onProgress) : [];
  const hasWrongTable = wrongTables.length > 0;

  onProgress("printing");
  const quotable = failed.filter(({ problem, isSecret }) => isSmall(problem) && !isSecret);
  const format =
    findFormatFault([...runner.history, ...quotable]) ?? findNoOutput([...runner.history, ...failed]);
  yield format;
  const digits = reader && (await findLostDigits(reader));
  const isImprecise = digits !== undefined && digits.stage !== "printing";
  // A wrong table can also cause small errors. They are reported too only if they match a known mistake.
  if (!isImprecise || !hasWrongTable || digits.mistake) yield digits;

  const smallCrash = runner.history.find(hasCrashed);
  if (smallCrash) {
    onProgress("a crash");
    yield await explainCrash(runner, smallCrash);
  }
  // A wrong number shows a fault of size only if the faults found so far cannot cause it.
  const tolerances: Record<Dimension, SizeTolerance> = {
    P: isImprecise ? ROUGHLY : STRICTLY,
    n: wrongTables.every((stage) => stage === "buying") ? ROUGHLY : "crashes-only",
    k: hasWrongTable ? "crashes-only" : ROUGHLY,
    S: hasWrongTable || isImprecise ? "crashes-only" : ROUGHLY,
  };
  const unexplained = reader ? yield* searchSizes(reader, failed, tolerances, onProgress) : failed;
  yield* searchLimits(runner, failed, onProgress);

  onProgress("the failed tests");
  const crash = smallCrash ? undefined : unexplained.find(hasCrashed);
  if (reader && (hasWrongTable || isImprecise)) {
    const wrong = unexplained.filter((run) => isMiscalculated(run));
    for (const stage of wrongTables.includes("unknown") ? [] : (["marking", "buying"] as const))
      if (!wrongTables.includes(stage)) yield await findSecondFault(reader, stage, wrong);
    return yield* explainFailures(runner, reader, { crash });
  }
  const hasPrintingFault = Boolean(digits ?? format);
  const wrong = unexplained.find(
    (run) =>
      isMiscalculated(run, STRICTLY) || (!hasPrintingFault && hasFinished(run) && isRight(run, STRICTLY)),
  );
  yield* explainFailures(runner, reader, { crash, wrong });
  const isUnexplainedSilence =
    !printsNumbers && !smallCrash && !format && !wrong && hasFinished(firstRuns[0]!);
  if (isUnexplainedSilence) yield await unknownFault(runner, firstRuns[0]!);
}

/** Returns the stages in which it found a fault. */
async function* searchTables(reader: ChanceReader, onProgress: OnProgress): Search<Stage[]> {
  onProgress("marking");
  const marking = await findMarkingFault(reader);
  yield (marking?.input && (await findMisreadNumber(reader, marking.input))) || marking;
  onProgress("buying");
  const buying = marking?.stage === "unknown" ? [] : await findBuyingFaults(reader);
  yield* buying.filter(({ stage }) => stage !== marking?.stage);
  return [...(marking ? [marking] : []), ...buying].map(({ stage }) => stage);
}

/** Returns the failed runs that no fault of size explains. */
async function* searchSizes(
  reader: ChanceReader,
  failed: Run[],
  tolerances: Record<Dimension, SizeTolerance>,
  onProgress: OnProgress,
): Search<Run[]> {
  let unexplained = failed;
  for (const dimension of ["P", "n", "k", "S"] as const) {
    onProgress(`the size of ${dimension}`);
    const sizeOf = ({ problem }: Run): bigint => sizesOf(problem)[dimension];
    const suspects = unexplained.filter((run) => hasCrashed(run) || isMiscalculated(run, STRICTLY));
    const largest = suspects.map(sizeOf).reduce((a, b) => (a > b ? a : b), 0n);
    const fault = await findSizeFault(reader, dimension, largest, tolerances[dimension]);
    if (!fault) continue;
    yield fault.finding;
    // An array that is too short for n, k or S can also break smaller inputs, so it may explain every failure.
    unexplained = dimension === "P" ? unexplained.filter((run) => sizeOf(run) < fault.from) : [];
  }
  return unexplained;
}

async function* searchLimits(runner: Runner, failed: Run[], onProgress: OnProgress): Search {
  for (const limit of ["memory", "time"] as const) {
    const over = [...runner.history, ...failed].filter(({ ending }) => ending === limit);
    if (over.length === 0 || (limit === "time" && !failed.some(hasTimedOut))) continue;
    onProgress(limit);
    yield* explainLimit(runner, limit, over);
  }
}

async function* explainFailures(
  runner: Runner,
  reader: ChanceReader | undefined,
  { crash, wrong }: { crash?: Run; wrong?: Run },
): Search {
  if (crash) {
    const start = await smallExample(runner, crash, hasCrashed);
    yield withoutSecret(await explainCrash(runner, start), start);
  }
  if (!wrong) return;
  const isWrong = (run: Run): boolean => isMiscalculated(run, STRICTLY);
  const start = await smallExample(runner, wrong, isWrong);
  const finding = await (isWrong(start)
    ? explainWrongNumber(runner, start, reader)
    : unknownFault(runner, start));
  // The small example may have come from shrinking the secret test that crashed.
  yield (crash ? [start, crash] : [start]).reduce(withoutSecret, finding);
}

/** A small run that fails in the same way, if one is found. It is quicker to shrink, and can be quoted. */
async function smallExample(runner: Runner, failed: Run, hasFault: (run: Run) => boolean): Promise<Run> {
  const failsAlike = (run: Run): boolean => !run.isAccepted && hasFault(run);
  const known = runner.history.find((run) => isSmall(run.problem) && failsAlike(run));
  if (known || (isSmall(failed.problem) && !failed.isSecret)) return known ?? failed;
  for (let round = 40; round < 160; round += 4) {
    const run = await runner.run(stressProblem(0, round));
    if (failsAlike(run)) return run;
  }
  return failed;
}

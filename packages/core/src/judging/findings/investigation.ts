/*
 * Runs the experiments on a failing program in order, and skips those that an earlier finding makes
 * pointless. The two "tables" are the program's marking and its buying.
 */
import { parseProblem } from "../../problem/parse.ts";
import { stressProblem } from "../generators/random-problems.ts";
import { findBuyingFaults } from "./buying.ts";
import { ChanceReader } from "./chance-reader.ts";
import { explainExceededLimit, isOnlySlow } from "./growth.ts";
import { findLostDigits } from "./lost-digits.ts";
import { findMarkingFault } from "./marking.ts";
import { findMisreadNumber } from "./misread-numbers.ts";
import type { Finding, Stage } from "./model.ts";
import { findFormatFault, findNoOutput } from "./printing.ts";
import { findConstantOutput, findMisreading, runFirstProblems } from "./reading.ts";
import {
  hasCrashed,
  hasFinished,
  hasNumber,
  hasTimedOut,
  isMiscalculated,
  isRight,
  ROUGH_TOLERANCE,
  type Run,
  STRICT_TOLERANCE,
} from "./run.ts";
import type { Runner } from "./runner.ts";
import { hideSecretTest } from "./secrecy.ts";
import { findSizeFault, type SizeTolerance } from "./size-faults.ts";
import { type Dimension, isSmall, sizesOf } from "./sizes.ts";
import { explainCrash, explainWrongNumber, findSecondFault, unknownFinding } from "./unexplained.ts";

type OnProgress = (activity: string) => void;
/** Yields the result of each experiment, which is undefined if it found nothing. */
type FindingStream<Result = void> = AsyncGenerator<Finding | undefined, Result>;

/** If the number was right in this many failed tests, the experiments on the tables are skipped. */
const ENOUGH_RIGHT_NUMBERS = 40;

export async function* investigate(runner: Runner, failedRuns: Run[], onProgress: OnProgress): FindingStream {
  onProgress("reading");
  const firstRuns = await runFirstProblems(runner);
  const misreading = await findMisreading(runner, firstRuns);
  if (!misreading) {
    // If the output is the same for every input, further experiments can learn nothing.
    const constantFinding = await findConstantOutput(runner, firstRuns, failedRuns);
    return constantFinding ? yield constantFinding : yield* findLaterFaults(runner, failedRuns, onProgress);
  }
  yield misreading.finding;
  if (!misreading.format) return;

  // To find the program's other faults, it is now given its input in the wrong format that it expects.
  runner.useFormat(misreading.format);
  const stillFailedRuns: Run[] = [];
  for (const { problem, isSecret } of failedRuns) {
    const run = await runner.runUnrecorded(problem);
    if (!run.isAccepted) stillFailedRuns.push({ ...run, isSecret });
    if (hasTimedOut(run)) break;
  }
  if (stillFailedRuns.length === 0) return;
  for await (const finding of findLaterFaults(runner, stillFailedRuns, onProgress)) {
    if (!finding || finding.stage === "unknown") continue;
    // A finding quotes its input in the contest's format, so the program must fail in that format too.
    const { input, summary } = finding;
    if (input && (await runner.runUnrecorded(parseProblem(input), input)).isAccepted) continue;
    yield { ...finding, summary: `With that fixed: ${summary}` };
  }
}

async function* findLaterFaults(runner: Runner, failedRuns: Run[], onProgress: OnProgress): FindingStream {
  const firstRuns = await runFirstProblems(runner);
  const printsNumbers = firstRuns.some(hasNumber);
  const reader = printsNumbers ? await ChanceReader.calibrate(runner) : undefined;
  const areTablesRight = failedRuns.length >= ENOUGH_RIGHT_NUMBERS && isOnlySlow(failedRuns);
  const faultyStages = reader && !areTablesRight ? yield* findTableFaults(reader, onProgress) : [];
  const hasWrongTable = faultyStages.length > 0;

  onProgress("printing");
  const quotableRuns = failedRuns.filter(({ problem, isSecret }) => isSmall(problem) && !isSecret);
  const formatFinding =
    findFormatFault([...runner.history, ...quotableRuns]) ?? findNoOutput([...runner.history, ...failedRuns]);
  yield formatFinding;
  const digitsFinding = reader && (await findLostDigits(reader));
  const isImprecise = digitsFinding !== undefined && digitsFinding.stage !== "printing";
  // A wrong table can also cause small errors. They are reported too only if they match a known mistake.
  if (!isImprecise || !hasWrongTable || digitsFinding.mistake) yield digitsFinding;

  const smallCrashedRun = runner.history.find(hasCrashed);
  if (smallCrashedRun) {
    onProgress("a crash");
    yield await explainCrash(runner, smallCrashedRun);
  }
  // A wrong number on a large input is blamed on the input's size only if no earlier fault can explain it.
  const tolerances: Record<Dimension, SizeTolerance> = {
    P: isImprecise ? ROUGH_TOLERANCE : STRICT_TOLERANCE,
    n: faultyStages.every((stage) => stage === "buying") ? ROUGH_TOLERANCE : "crashes-only",
    k: hasWrongTable ? "crashes-only" : ROUGH_TOLERANCE,
    S: hasWrongTable || isImprecise ? "crashes-only" : ROUGH_TOLERANCE,
  };
  const unexplainedRuns = reader
    ? yield* findSizeFaults(reader, failedRuns, tolerances, onProgress)
    : failedRuns;
  yield* findLimitFaults(runner, failedRuns, onProgress);

  onProgress("the failed tests");
  const crashedRun = smallCrashedRun ? undefined : unexplainedRuns.find(hasCrashed);
  if (reader && (hasWrongTable || isImprecise)) {
    const wrongRuns = unexplainedRuns.filter((run) => isMiscalculated(run));
    for (const stage of faultyStages.includes("unknown") ? [] : (["marking", "buying"] as const))
      if (!faultyStages.includes(stage)) yield await findSecondFault(reader, stage, wrongRuns);
    return yield* explainFailures(runner, reader, { crashedRun });
  }
  const hasPrintingFault = Boolean(digitsFinding ?? formatFinding);
  const wrongRun = unexplainedRuns.find(
    (run) =>
      isMiscalculated(run, STRICT_TOLERANCE) ||
      (!hasPrintingFault && hasFinished(run) && isRight(run, STRICT_TOLERANCE)),
  );
  yield* explainFailures(runner, reader, { crashedRun, wrongRun });
  const isNoNumberUnexplained =
    !printsNumbers && !smallCrashedRun && !formatFinding && !wrongRun && hasFinished(firstRuns[0]!);
  if (isNoNumberUnexplained) yield await unknownFinding(runner, firstRuns[0]!);
}

/** Looks for faults in marking and in buying, and returns the stages in which it found one. */
async function* findTableFaults(reader: ChanceReader, onProgress: OnProgress): FindingStream<Stage[]> {
  onProgress("marking");
  const markingFault = await findMarkingFault(reader);
  yield (markingFault?.input && (await findMisreadNumber(reader, markingFault.input))) || markingFault;
  onProgress("buying");
  const buyingFaults = markingFault?.stage === "unknown" ? [] : await findBuyingFaults(reader);
  yield* buyingFaults.filter(({ stage }) => stage !== markingFault?.stage);
  return [...(markingFault ? [markingFault] : []), ...buyingFaults].map(({ stage }) => stage);
}

/** Looks for faults that need a large P, n, k or S. Returns the failed runs that they do not explain. */
async function* findSizeFaults(
  reader: ChanceReader,
  failedRuns: Run[],
  tolerances: Record<Dimension, SizeTolerance>,
  onProgress: OnProgress,
): FindingStream<Run[]> {
  let unexplainedRuns = failedRuns;
  for (const dimension of ["P", "n", "k", "S"] as const) {
    onProgress(`the size of ${dimension}`);
    const sizeOf = ({ problem }: Run): bigint => sizesOf(problem)[dimension];
    const suspectRuns = unexplainedRuns.filter(
      (run) => hasCrashed(run) || isMiscalculated(run, STRICT_TOLERANCE),
    );
    const largestSize = suspectRuns.map(sizeOf).reduce((a, b) => (a > b ? a : b), 0n);
    const fault = await findSizeFault(reader, dimension, largestSize, tolerances[dimension]);
    if (!fault) continue;
    yield fault.finding;
    // An array that is too short for n, k or S can also break smaller inputs, so it may explain any failure.
    unexplainedRuns =
      dimension === "P" ? unexplainedRuns.filter((run) => sizeOf(run) < fault.failingSize) : [];
  }
  return unexplainedRuns;
}

async function* findLimitFaults(runner: Runner, failedRuns: Run[], onProgress: OnProgress): FindingStream {
  for (const limit of ["memory", "time"] as const) {
    const runsOverLimit = [...runner.history, ...failedRuns].filter(({ ending }) => ending === limit);
    if (runsOverLimit.length === 0 || (limit === "time" && !failedRuns.some(hasTimedOut))) continue;
    onProgress(limit);
    yield* explainExceededLimit(runner, limit, runsOverLimit);
  }
}

async function* explainFailures(
  runner: Runner,
  reader: ChanceReader | undefined,
  { crashedRun, wrongRun }: { crashedRun?: Run; wrongRun?: Run },
): FindingStream {
  if (crashedRun) {
    const exampleRun = await smallFailedRun(runner, crashedRun, hasCrashed);
    yield hideSecretTest(await explainCrash(runner, exampleRun), exampleRun);
  }
  if (!wrongRun) return;
  const isWrong = (run: Run): boolean => isMiscalculated(run, STRICT_TOLERANCE);
  const exampleRun = await smallFailedRun(runner, wrongRun, isWrong);
  const finding = await (isWrong(exampleRun)
    ? explainWrongNumber(runner, exampleRun, reader)
    : unknownFinding(runner, exampleRun));
  // `exampleRun` may be a reduced copy of the test that crashed, so that test must be kept secret too.
  yield (crashedRun ? [exampleRun, crashedRun] : [exampleRun]).reduce(hideSecretTest, finding);
}

/**
 * Looks for a small input that fails in the same way, because it is quicker to shrink and is not secret.
 * Returns `failedRun` if there is none.
 */
async function smallFailedRun(runner: Runner, failedRun: Run, hasFault: (run: Run) => boolean): Promise<Run> {
  const hasSameFault = (run: Run): boolean => !run.isAccepted && hasFault(run);
  const earlierRun = runner.history.find((run) => isSmall(run.problem) && hasSameFault(run));
  if (earlierRun || (isSmall(failedRun.problem) && !failedRun.isSecret)) return earlierRun ?? failedRun;
  for (let round = 40; round < 160; round += 4) {
    const run = await runner.run(stressProblem(0, round));
    if (hasSameFault(run)) return run;
  }
  return failedRun;
}

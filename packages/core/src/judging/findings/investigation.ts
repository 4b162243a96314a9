import { parseProblem } from "../../problem/parse.ts";
import { stressProblem } from "../generators/random-problems.ts";
import { findBuyingFaults } from "./buying.ts";
import { ChanceReader } from "./chance-reader.ts";
import { explainLimit, isOnlySlow } from "./growth.ts";
import { isMiscalculated, type Lab, ROUGHLY, type Seen, STRICTLY, shows } from "./lab.ts";
import { explainCrash, explainWrongNumber, findSecondFault, unplaced } from "./leftovers.ts";
import { findMarkingFault } from "./marking.ts";
import type { Finding, Stage } from "./model.ts";
import { findMisreadNumeral } from "./numerals.ts";
import { findDigitsFault, findFormFault, findSilence } from "./printing.ts";
import { findConstant, findMisreading, firstProblems } from "./reading.ts";
import { discreet } from "./secrecy.ts";
import { findSizeFault } from "./size-faults.ts";
import { type Dimension, isSmall, sizesOf } from "./sizes.ts";

type Report = (activity: string) => void;
type Search<Result = void> = AsyncGenerator<Finding | undefined, Result>;

/** So many failed tests, all with the right number, tell more about the tables than the experiments would. */
const ENOUGH_RIGHT_NUMBERS = 40;

/** The failed tests that no finding explains yet. */
interface Unexplained {
  crashes: Seen[];
  wrong: Seen[];
}

export async function* investigate(lab: Lab, failed: readonly Seen[], onProgress: Report): Search {
  onProgress("reading");
  const firstRuns = await runFirstProblems(lab);
  const misreading = await findMisreading(lab, firstRuns);
  if (!misreading) {
    const constant = await findConstant(lab, firstRuns, failed);
    return constant ? yield constant : yield* searchPastReading(lab, firstRuns, failed, onProgress);
  }
  yield misreading.finding;
  if (!misreading.translate) return;

  // In the format that it expects, the program shows its other faults.
  lab.translateWith(misreading.translate);
  const stillFailed: Seen[] = [];
  for (const { problem, isSecret } of failed) {
    const seen = await lab.glance(problem);
    if (!seen.passes) stillFailed.push({ ...seen, isSecret });
    if (seen.trial.ending === "time") break;
  }
  if (stillFailed.length === 0) return;
  for await (const finding of searchPastReading(lab, await runFirstProblems(lab), stillFailed, onProgress)) {
    if (!finding || finding.stage === "unknown") continue;
    if (finding.input && (await lab.glance(parseProblem(finding.input), finding.input)).passes) continue;
    yield { ...finding, summary: `With that mended: ${finding.summary}` };
  }
}

async function runFirstProblems(lab: Lab): Promise<Seen[]> {
  const runs: Seen[] = [];
  for (const problem of firstProblems()) {
    runs.push(await lab.see(problem));
    if (runs.filter(({ trial }) => trial.ending === "time").length === 2) break;
  }
  return runs;
}

async function* searchPastReading(
  lab: Lab,
  firstRuns: readonly Seen[],
  failed: readonly Seen[],
  onProgress: Report,
): Search {
  const answers = firstRuns.some(({ value }) => !Number.isNaN(value));
  const reader = answers ? await ChanceReader.calibrate(lab) : undefined;
  const areTablesRight = failed.length >= ENOUGH_RIGHT_NUMBERS && isOnlySlow(failed);
  const wrongTables = reader && !areTablesRight ? yield* searchTables(lab, reader, onProgress) : [];
  const hasWrongTable = wrongTables.length > 0;
  onProgress("printing");
  const quotable = failed.filter(({ problem, isSecret }) => isSmall(problem) && !isSecret);
  const form = findFormFault([...lab.history, ...quotable]) ?? findSilence([...lab.history, ...failed]);
  yield form;
  const digits = reader && (await findDigitsFault(lab, reader));
  const isImprecise = digits !== undefined && digits.stage !== "printing";
  // A fault in a table can also move an answer a little, but only a float moves it to the nearest float.
  if (!isImprecise || !hasWrongTable || digits.mistake) yield digits;

  const smallCrash = lab.history.find(({ trial }) => trial.ending === "crashed");
  const isNews = (seen: Seen): boolean =>
    isMiscalculated(seen, STRICTLY) || (!digits && !form && isOff(seen));
  let left: Unexplained = {
    crashes: smallCrash ? [] : failed.filter(({ trial }) => trial.ending === "crashed"),
    wrong: failed.filter(isNews),
  };
  if (smallCrash) {
    onProgress("a crash");
    yield await explainCrash(lab, smallCrash);
  }
  // A wrong number is news wherever the faults that are known cannot reach.
  const tolerances = {
    P: isImprecise ? ROUGHLY : STRICTLY,
    n: wrongTables.every((stage) => stage === "buying") ? ROUGHLY : undefined,
    k: hasWrongTable ? undefined : ROUGHLY,
    S: hasWrongTable || isImprecise ? undefined : ROUGHLY,
  };
  if (reader) left = yield* searchSizes(lab, reader, left, failed, tolerances, onProgress);
  yield* searchLimits(lab, failed, onProgress);
  onProgress("the failed tests");
  if (reader && (hasWrongTable || isImprecise)) {
    const wrong = left.wrong.filter((seen) => isMiscalculated(seen));
    for (const stage of wrongTables.includes("unknown") ? [] : (["marking", "buying"] as const))
      if (!wrongTables.includes(stage)) yield await findSecondFault(lab, reader, stage, wrong);
    left.wrong = [];
  }
  yield* explainTheRest(lab, reader, left);
  const isMute = !answers && !smallCrash && !form && firstRuns[0]!.trial.ending === "finished";
  if (isMute && left.wrong.length === 0) yield await unplaced(lab, firstRuns[0]!);
}

/** Returns the stages that it found. */
async function* searchTables(lab: Lab, reader: ChanceReader, onProgress: Report): Search<Stage[]> {
  onProgress("marking");
  const marking = await findMarkingFault(lab, reader);
  yield (marking?.input && (await findMisreadNumeral(lab, reader, marking.input))) || marking;
  onProgress("buying");
  const buying = marking?.stage === "unknown" ? [] : await findBuyingFaults(lab, reader);
  yield* buying.filter(({ stage }) => stage !== marking?.stage);
  return [...(marking ? [marking] : []), ...buying].map(({ stage }) => stage);
}

async function* searchSizes(
  lab: Lab,
  reader: ChanceReader,
  { crashes, wrong }: Unexplained,
  failed: readonly Seen[],
  tolerances: Record<Dimension, number | undefined>,
  onProgress: Report,
): Search<Unexplained> {
  let suspects = failed.filter((seen) => seen.trial.ending === "crashed" || isMiscalculated(seen, STRICTLY));
  for (const dimension of ["P", "n", "k", "S"] as const) {
    onProgress(`the size of ${dimension}`);
    const sizeOf = ({ problem }: Seen): bigint => sizesOf(problem)[dimension];
    const largest = suspects.map(sizeOf).reduce((a, b) => (a > b ? a : b), 0n);
    const fault = await findSizeFault(lab, reader, { dimension, largest, tolerance: tolerances[dimension] });
    if (!fault) continue;
    yield fault.finding;
    // An index past its array can spoil a smaller input too, in ways that only the same mend removes.
    const isBelow = (seen: Seen): boolean => dimension === "P" && sizeOf(seen) < fault.from;
    crashes = crashes.filter(isBelow);
    wrong = wrong.filter(isBelow);
    suspects = suspects.filter(isBelow);
  }
  return { crashes, wrong };
}

async function* searchLimits(lab: Lab, failed: readonly Seen[], onProgress: Report): Search {
  for (const limit of ["memory", "time"] as const) {
    const over = [...lab.history, ...failed].filter(({ trial }) => trial.ending === limit);
    if (!over[0] || (limit === "time" && !failed.some(({ trial }) => trial.ending === limit))) continue;
    onProgress(limit);
    yield* explainLimit(lab, limit, over);
  }
}

async function* explainTheRest(
  lab: Lab,
  reader: ChanceReader | undefined,
  { crashes, wrong }: Unexplained,
): Search {
  if (crashes[0]) {
    const start = await preferOwn(lab, crashes[0], ({ trial }) => trial.ending === "crashed");
    yield discreet(await explainCrash(lab, start), start);
  }
  if (!wrong[0]) return;
  const start = await preferOwn(lab, wrong[0], (seen) => isMiscalculated(seen, STRICTLY));
  const explained = isMiscalculated(start, STRICTLY)
    ? explainWrongNumber(lab, reader, start)
    : unplaced(lab, start);
  // A small input from the lab may be left over from shrinking the crash.
  yield [start, ...crashes.slice(0, 1)].reduce(discreet, await explained);
}

/** Wrong for a judge, by so little that its own digits could hide why. */
function isOff(seen: Seen): boolean {
  return seen.trial.ending === "finished" && !Number.isNaN(seen.value) && shows(seen, seen.right, STRICTLY);
}

/** A small input of the lab's own that fails in the same way is quicker to shrink, and can be quoted. */
async function preferOwn(lab: Lab, failed: Seen, failsAlike: (seen: Seen) => boolean): Promise<Seen> {
  const isAlike = (seen: Seen): boolean => !seen.passes && failsAlike(seen);
  const known = lab.history.find((seen) => isSmall(seen.problem) && isAlike(seen));
  if (known || (isSmall(failed.problem) && !failed.isSecret)) return known ?? failed;
  for (let round = 40; round < 160; round += 4) {
    const seen = await lab.see(stressProblem(0, round));
    if (isAlike(seen)) return seen;
  }
  return failed;
}

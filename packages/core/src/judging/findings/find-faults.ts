import { checkList } from "../../faults.ts";
import { InputError } from "../../input-error.ts";
import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { stressProblem } from "../generators/random-problems.ts";
import { validateInput } from "../validate.ts";
import { findBuyingFault } from "./buying.ts";
import { ChanceReader } from "./chance-reader.ts";
import { findGrowth } from "./growth.ts";
import { evidence, isMiscalculated, Lab, OutOfRuns, observe, type Seen, STRICTLY, shows } from "./lab.ts";
import { explainCrash, explainWrongNumber, unplaced } from "./leftovers.ts";
import { findMarkingFault } from "./marking.ts";
import type { FailedTest, Finding, RunProgram, Stage } from "./model.ts";
import { findDigitsFault, findFormFault } from "./printing.ts";
import { findMisreading, firstProblems } from "./reading.ts";
import { discreet } from "./secrecy.ts";
import { findSizeFault } from "./size-faults.ts";
import { isSmall, sizesOf } from "./sizes.ts";

const STAGES: readonly Stage[] = [
  "build",
  "reading",
  "marking",
  "buying",
  "printing",
  "size",
  "time",
  "memory",
  "crash",
  "unknown",
];

/**
 * Experiments on a failing program to find where it goes wrong: one finding for each independent fault, the
 * most basic first, and none if no test failed. It needs nothing but a way to run the program, and uses at
 * most 700 runs, nearly all tiny, of which at most 7 reach the time limit. A fault that two different
 * experiments do not place is given as `"unknown"`.
 *
 * @param failures The tests that it failed, small ones first.
 * @param options `onProgress` is told what is being looked at. Once `signal` is aborted, what has been found
 * so far is returned.
 * @throws {InputError} if a failed test's problem breaks a rule or a limit.
 */
export async function findFaults(
  run: RunProgram,
  failures: readonly FailedTest[],
  options: { onProgress?(activity: string): void; signal?: { readonly aborted: boolean } } = {},
): Promise<Finding[]> {
  checkList("failures", failures, 0, Infinity);
  if (failures.length === 0) return [];
  const failed = failures
    .filter(({ problem }) => isContestInput(problem))
    .map(({ problem, trial, isSecret }) => ({ ...observe(problem, trial), isSecret }));
  const lab = new Lab(run, options.signal);
  const findings: Finding[] = [];
  try {
    for await (const finding of investigate(lab, failed, options.onProgress ?? (() => {})))
      if (finding) findings.push(finding);
  } catch (error) {
    if (!(error instanceof OutOfRuns)) throw error;
  }
  if (findings.length === 0) {
    // The lab's own runs may be half-shrunk copies of any failed test.
    const finding = lastResort(lab.history.find(({ passes }) => !passes) ?? failed[0]);
    findings.push(failed.reduce(discreet, finding));
  }
  return findings.sort((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage));
}

async function* investigate(
  lab: Lab,
  failed: readonly Seen[],
  onProgress: (activity: string) => void,
): AsyncGenerator<Finding | undefined> {
  onProgress("reading");
  const firstRuns: Seen[] = [];
  for (const problem of firstProblems()) {
    firstRuns.push(await lab.see(problem));
    if (firstRuns.filter(({ trial }) => trial.ending === "time").length === 2) break;
  }
  const misreading = await findMisreading(lab, firstRuns);
  if (misreading) return yield misreading;
  const endingOf = (ending: string): Seen | undefined =>
    [...lab.history, ...failed].find(({ trial }) => trial.ending === ending);

  onProgress("marking");
  const answers = firstRuns.some(({ value }) => !Number.isNaN(value));
  const reader = answers ? await ChanceReader.calibrate(lab) : undefined;
  const marking = reader && (await findMarkingFault(lab, reader));
  yield marking;
  onProgress("buying");
  const buying = reader && marking?.stage !== "unknown" ? await findBuyingFault(lab, reader) : undefined;
  if (buying?.stage !== marking?.stage) yield buying;
  onProgress("printing");
  const form = findFormFault([
    ...lab.history,
    ...failed.filter(({ problem, isSecret }) => isSmall(problem) && !isSecret),
  ]);
  yield form;
  const digits = reader && (await findDigitsFault(lab, reader));
  const isImprecise = digits !== undefined && digits.stage !== "printing";
  if (!isImprecise || !(marking || buying)) yield digits;

  // What is still to explain: crashes, and numbers that no fault found so far could have spoilt.
  const smallCrash = lab.history.find(({ trial }) => trial.ending === "crashed");
  let crashes = smallCrash ? [] : failed.filter(({ trial }) => trial.ending === "crashed");
  let wrong =
    marking || buying || isImprecise
      ? []
      : failed.filter((seen) => isMiscalculated(seen, STRICTLY) || (!digits && !form && isOff(seen)));
  if (smallCrash) {
    onProgress("a crash");
    yield await explainCrash(lab, smallCrash);
  }
  for (const dimension of reader ? (["P", "n", "k", "S"] as const) : []) {
    onProgress(`the size of ${dimension}`);
    const suspects = dimension === "P" && !isImprecise ? failed : [...crashes, ...wrong];
    const largest = suspects.reduce(
      (most, { problem }) => (sizesOf(problem)[dimension] > most ? sizesOf(problem)[dimension] : most),
      0n,
    );
    const fault = await findSizeFault(
      lab,
      dimension,
      largest,
      wrong.length > 0 || (dimension === "P" && !isImprecise),
    );
    if (!fault) continue;
    yield fault.finding;
    const isBelow = ({ problem }: Seen): boolean => sizesOf(problem)[dimension] < fault.from;
    crashes = crashes.filter(isBelow);
    wrong = wrong.filter(isBelow);
    // An index past its array can spoil a smaller input too, in ways that only the same mend removes.
    if (dimension !== "P") [crashes, wrong] = [[], []];
  }
  for (const limit of ["memory", "time"] as const) {
    const over = endingOf(limit);
    if (!over || (limit === "time" && !failed.some(({ trial }) => trial.ending === limit))) continue;
    onProgress(limit);
    const summary = `Your program goes over the ${limit} limit on this input, though not on plain inputs of any size. Look for work that depends on the values, and not only on n, k and S.`;
    yield (await findGrowth(lab, limit, over)) ??
      discreet({ stage: limit, summary, ...evidence(over) }, over);
  }
  onProgress("the failed tests");
  if (crashes[0]) {
    const start = await preferOwn(lab, crashes[0], ({ trial }) => trial.ending === "crashed");
    yield discreet(await explainCrash(lab, start), start);
  }
  if (wrong[0]) {
    const start = await preferOwn(lab, wrong[0], (seen) => isMiscalculated(seen, STRICTLY));
    const explained = isMiscalculated(start, STRICTLY)
      ? explainWrongNumber(lab, reader, start)
      : unplaced(lab, start);
    // A small input from the lab may be left over from shrinking the crash.
    yield [start, ...crashes.slice(0, 1)].reduce(discreet, await explained);
  } else if (!answers && !smallCrash && firstRuns[0]!.trial.ending === "finished")
    yield await unplaced(lab, firstRuns[0]!);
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

function lastResort(seen: Seen | undefined): Finding {
  if (!seen)
    return {
      stage: "unknown",
      summary: "Your program failed only tests that are outside the contest's rules.",
    };
  const summary =
    seen.trial.ending === "output"
      ? "Your program writes far more than the one number that is asked for. Remove debugging output, and look for a loop that never ends."
      : "Your program fails on this input, and no experiment could tell which part is at fault.";
  return { stage: seen.trial.ending === "output" ? "printing" : "unknown", summary, ...evidence(seen) };
}

function isContestInput(problem: Problem): boolean {
  const input = formatProblem(problem);
  try {
    validateInput(input);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

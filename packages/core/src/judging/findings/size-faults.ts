/*
 * Finds the size at which a program starts to crash or to give wrong numbers. The sizes are n (matches), k
 * (ticket types), S (budget) and P (prize). A "family" is a set of easy problems that differ only in one
 * size. A "checked build" has run-time checks, such as sanitizers.
 */
import { LARGEST_INT32 } from "../contest.ts";
import { matchOf } from "../generators/parts.ts";
import type { ChanceReader } from "./chance-reader.ts";
import { withKnownMistake } from "./known-mistakes.ts";
import type { Finding } from "./model.ts";
import { evidence, hasCrashed, hasNumber, hasTimedOut, isMiscalculated, type Run } from "./run.ts";
import type { Runner } from "./runner.ts";
import {
  DIMENSION_NAMES,
  type Dimension,
  familiesFor,
  isSmall,
  type ProblemFamily,
  SMALL_SIZES,
  scaledCostsFamily,
  sizesOf,
} from "./sizes.ts";
import { describeCrash, describeRun, describeSizes, joinSentences } from "./wording.ts";

/**
 * The relative error above which a run counts as failed. With "crashes-only", wrong numbers are ignored,
 * because a fault that was found earlier explains them.
 */
export type SizeTolerance = number | "crashes-only";

const MAX_HALVINGS = 21;

const LIMIT_SENTENCES: Record<Dimension, string> = {
  n: "n goes up to 100.",
  k: "k goes up to 100.",
  S: "S and each cost go up to 1,000,000.",
  P: "P goes up to 10^18, and the answer to 10^24.",
};

/**
 * Raises one size of an easy problem to `largestSize`. If the program then fails, a binary search finds
 * `failingSize`, the smallest size that was seen to fail.
 */
export async function findSizeFault(
  reader: ChanceReader,
  dimension: Dimension,
  largestSize: bigint,
  tolerance: SizeTolerance,
): Promise<{ finding: Finding; failingSize: bigint } | undefined> {
  const { runner } = reader;
  const smallSize = SMALL_SIZES[dimension];
  if (largestSize <= smallSize) return undefined;
  // Avoids a round prize, because a number type with too few bits may still hold a round number exactly.
  const maxSize = dimension === "P" ? largestSize - 1n : largestSize;
  const families = familiesFor(dimension, reader);
  for (const family of families) {
    // Scaling the costs and the budget together does not change the answer. So an error above 1% is caused by
    // the size, even if the program has other faults.
    const allowedError = family === scaledCostsFamily ? 0.01 : tolerance;
    const fails = async (testedFamily: ProblemFamily, size: bigint): Promise<boolean> => {
      const run = await runner.run(testedFamily(size));
      return (
        (hasCrashed(run) && !hasNumber(run)) ||
        (allowedError !== "crashes-only" && isMiscalculated(run, allowedError))
      );
    };
    const failsOnlyWhenLarge = async (testedFamily: ProblemFamily): Promise<boolean> =>
      (await fails(testedFamily, maxSize)) && !(await fails(testedFamily, smallSize));
    const maxSizeRun = await runner.run(family(maxSize));
    if (hasTimedOut(maxSizeRun)) break;
    if (!(await failsOnlyWhenLarge(family))) continue;
    const [passingSize, failingSize] = await bisect(smallSize, maxSize, (size) => fails(family, size));
    const [passingRun, run] = [await runner.run(family(passingSize)), await runner.run(family(failingSize))];
    // Skips an error that may exist at every size, but is hidden at small sizes by too few printed digits.
    if (
      Math.abs(maxSizeRun.value / maxSizeRun.answer - 1) < (3 * passingRun.unit) / passingRun.answer &&
      !passingRun.isAccepted
    )
      continue;
    const crash = dimension === "P" && !run.crash ? undefined : await runner.locateCrash(run);
    // A fault is reported only if a crash has a known line, or a second family fails in the same way.
    let isConfirmed = crash?.location !== undefined;
    for (const other of [...families.filter((other) => other !== family), withOtherMatches(family)])
      isConfirmed ||= await failsOnlyWhenLarge(other);
    if (!isConfirmed) continue;
    // An index out of bounds does not always cause a failure, so a checked build may stop at a smaller size.
    const firstCrashNote =
      crash?.location &&
      !run.crash?.location &&
      (await describeFirstCheckedCrash(runner, dimension, family, failingSize));
    const summary = joinSentences(
      `On easy inputs that differ only in ${DIMENSION_NAMES[dimension]}, your program is right up to ${dimension} = ${passingSize},`,
      `and ${hasCrashed(run) ? "crashes" : "wrong"} from ${failingSize} on${firstCrashNote ? "" : describeCrash(crash)}.`,
      firstCrashNote,
      LIMIT_SENTENCES[dimension],
    );
    const isJustAbove = (max: bigint): boolean => failingSize > max && failingSize - max < 10n;
    const is32Bit = dimension === "P" && [LARGEST_INT32, 2n * LARGEST_INT32 + 1n].some(isJustAbove);
    const finding: Finding = { stage: "size", summary, ...evidence(run, crash) };
    return { finding: withKnownMistake(finding, is32Bit ? "prize-32-bit" : undefined), failingSize };
  }
  return undefined;
}

/** Runs a checked build to see whether a wrong answer on a large input comes from an index out of bounds. */
export async function findIndexOutOfBounds(
  reader: ChanceReader,
  wrongRun: Run,
): Promise<Finding | undefined> {
  const crash = !isSmall(wrongRun.problem) && (await reader.runner.crashInCheckedBuild(wrongRun.problem));
  if (!crash) return undefined;
  const sizes = sizesOf(wrongRun.problem);
  for (const dimension of ["S", "n", "k"] as const) {
    for (const family of sizes[dimension] > SMALL_SIZES[dimension] ? familiesFor(dimension, reader) : []) {
      const firstCrashNote = await describeFirstCheckedCrash(
        reader.runner,
        dimension,
        family,
        sizes[dimension],
      );
      if (!firstCrashNote) continue;
      const summary = `With ${describeSizes(wrongRun.problem)} your program ${describeRun(wrongRun)}. ${firstCrashNote} ${LIMIT_SENTENCES[dimension]}`;
      return { stage: "size", summary, ...evidence(wrongRun, crash) };
    }
  }
  return undefined;
}

/**
 * Returns a sentence that says at which size a checked build starts to crash. Returns undefined unless the
 * build crashes at `maxSize` and passes on a small input.
 */
async function describeFirstCheckedCrash(
  runner: Runner,
  dimension: Dimension,
  family: ProblemFamily,
  maxSize: bigint,
) {
  let crash = await runner.crashInCheckedBuild(family(maxSize));
  if (!crash || (await runner.crashInCheckedBuild(family(SMALL_SIZES[dimension])))) return undefined;
  const [, failingSize] = await bisect(SMALL_SIZES[dimension], maxSize, async (size) => {
    const newCrash = await runner.crashInCheckedBuild(family(size));
    crash = newCrash ?? crash;
    return newCrash !== undefined;
  });
  return `The fault starts at ${dimension} = ${failingSize}, where a checked build stops${describeCrash(crash)}.`;
}

function withOtherMatches(family: ProblemFamily): ProblemFamily {
  return (size) => {
    const problem = family(size);
    return { ...problem, matches: problem.matches.map(() => matchOf(0.95, 0.03)) };
  };
}

/**
 * Returns a size that passes and a slightly larger size that fails. It first tries the sizes around a power
 * of two, because limits are often there.
 */
async function bisect(low: bigint, high: bigint, fails: (size: bigint) => Promise<boolean>) {
  const narrowRange = async (size: bigint): Promise<void> => {
    if (size <= low || size >= high) return;
    if (await fails(size)) high = size;
    else low = size;
  };
  const bitLength = (size: bigint): number => size.toString(2).length;
  // Returns 101010... in binary. A round number could pass by luck, as a narrow type may hold it exactly.
  const alternatingBits = (length: number): bigint => (2n << BigInt(length)) / 3n;
  while (bitLength(high) - bitLength(low) > 1)
    await narrowRange(alternatingBits((bitLength(low) + bitLength(high)) >> 1));
  await narrowRange(alternatingBits(bitLength(low)));
  await narrowRange(alternatingBits(bitLength(high)));
  await narrowRange(1n << BigInt(bitLength(high) - 1));
  await narrowRange(low + 1n);
  await narrowRange(high - 1n);
  for (let halvings = 0; high - low > 1n && halvings < MAX_HALVINGS; halvings++)
    await narrowRange((low + high) / 2n);
  return [low, high] as const;
}

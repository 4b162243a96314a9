/* Finds the value of n, k, S or P from which a program crashes or gives wrong numbers. */
import { LARGEST_INT32 } from "../contest.ts";
import { matchOf } from "../generators/parts.ts";
import type { ChanceReader } from "./chance-reader.ts";
import { withMistake } from "./known-mistakes.ts";
import type { Finding } from "./model.ts";
import { evidence, hasCrashed, hasNumber, hasTimedOut, isMiscalculated, type Run } from "./run.ts";
import type { Runner } from "./runner.ts";
import {
  DIMENSION_NAMES,
  type Dimension,
  type Family,
  familiesFor,
  isSmall,
  SMALL,
  scaledCosts,
  sizesOf,
} from "./sizes.ts";
import { describeCrash, describeRun, describeSizes, paragraph } from "./wording.ts";

/** How wrong a number must be to count. "crashes-only" is for a program whose known faults explain wrong numbers. */
export type SizeTolerance = number | "crashes-only";

const MOST_HALVINGS = 21;

const LIMITS: Record<Dimension, string> = {
  n: "n goes up to 100.",
  k: "k goes up to 100.",
  S: "S and each cost go up to 1,000,000.",
  P: "P goes up to 10^18, and the answer to 10^24.",
};

/** Raises one size of an easy problem to `largest`, and bisects if that fails. `from` is the least size that failed. */
export async function findSizeFault(
  reader: ChanceReader,
  dimension: Dimension,
  largest: bigint,
  tolerance: SizeTolerance,
): Promise<{ finding: Finding; from: bigint } | undefined> {
  const { runner } = reader;
  const small = SMALL[dimension];
  if (largest <= small) return undefined;
  // A number type that is too narrow may still hold a round prize exactly.
  const top = dimension === "P" ? largest - 1n : largest;
  const families = familiesFor(dimension, reader);
  for (const family of families) {
    // Scaling the costs and the budget keeps the answer, so a fault in a table cannot explain a large change in it.
    const allowed = family === scaledCosts ? 0.01 : tolerance;
    const fails = async (tried: Family, size: bigint): Promise<boolean> => {
      const run = await runner.run(tried(size));
      return (
        (hasCrashed(run) && !hasNumber(run)) || (allowed !== "crashes-only" && isMiscalculated(run, allowed))
      );
    };
    const failsOnlyAtTop = async (tried: Family): Promise<boolean> =>
      (await fails(tried, top)) && !(await fails(tried, small));
    const atTop = await runner.run(family(top));
    if (hasTimedOut(atTop)) break;
    if (!(await failsOnlyAtTop(family))) continue;
    const [upTo, from] = await bisect(small, top, (size) => fails(family, size));
    const [below, run] = [await runner.run(family(upTo)), await runner.run(family(from))];
    // An error may exist at every size, and be hidden at small sizes only because few digits are printed.
    if (Math.abs(atTop.value / atTop.answer - 1) < (3 * below.unit) / below.answer && !below.isAccepted)
      continue;
    const crash = dimension === "P" && !run.crash ? undefined : await runner.locateCrash(run);
    // The fault is confirmed by the line of a crash, or by a different problem that fails in the same way.
    let isConfirmed = crash?.location !== undefined;
    for (const other of [...families.filter((other) => other !== family), withOtherMatches(family)])
      isConfirmed ||= await failsOnlyAtTop(other);
    if (!isConfirmed) continue;
    // An index out of bounds does not always cause a failure, so a checked build may stop at a smaller size.
    const start =
      crash?.location && !run.crash?.location && (await findCheckedStart(runner, dimension, family, from));
    const summary = paragraph(
      `On easy inputs that differ only in ${DIMENSION_NAMES[dimension]}, your program is right up to ${dimension} = ${upTo},`,
      `and ${hasCrashed(run) ? "crashes" : "wrong"} from ${from} on${start ? "" : describeCrash(crash)}.`,
      start,
      LIMITS[dimension],
    );
    const isJustAbove = (most: bigint): boolean => from > most && from - most < 10n;
    const is32Bit = dimension === "P" && [LARGEST_INT32, 2n * LARGEST_INT32 + 1n].some(isJustAbove);
    const finding: Finding = { stage: "size", summary, ...evidence(run, crash) };
    return { finding: withMistake(finding, is32Bit ? "prize-32-bit" : undefined), from };
  }
  return undefined;
}

/** On a large input, an index out of bounds can look like a fault in a table. A checked build tells them apart. */
export async function findOverrun(reader: ChanceReader, wrong: Run): Promise<Finding | undefined> {
  const crash = !isSmall(wrong.problem) && (await reader.runner.checkedCrash(wrong.problem));
  if (!crash) return undefined;
  const sizes = sizesOf(wrong.problem);
  for (const dimension of ["S", "n", "k"] as const) {
    for (const family of sizes[dimension] > SMALL[dimension] ? familiesFor(dimension, reader) : []) {
      const start = await findCheckedStart(reader.runner, dimension, family, sizes[dimension]);
      if (!start) continue;
      const summary = `With ${describeSizes(wrong.problem)} your program ${describeRun(wrong)}. ${start} ${LIMITS[dimension]}`;
      return { stage: "size", summary, ...evidence(wrong, crash) };
    }
  }
  return undefined;
}

/** A sentence that gives the size from which a checked build stops, if it stops at `top` but not on a small input. */
async function findCheckedStart(runner: Runner, dimension: Dimension, family: Family, top: bigint) {
  let crash = await runner.checkedCrash(family(top));
  if (!crash || (await runner.checkedCrash(family(SMALL[dimension])))) return undefined;
  const [, from] = await bisect(SMALL[dimension], top, async (size) => {
    const found = await runner.checkedCrash(family(size));
    crash = found ?? crash;
    return found !== undefined;
  });
  return `The fault starts at ${dimension} = ${from}, where a checked build stops${describeCrash(crash)}.`;
}

function withOtherMatches(family: Family): Family {
  return (size) => {
    const problem = family(size);
    return { ...problem, matches: problem.matches.map(() => matchOf(0.95, 0.03)) };
  };
}

/** A size that passes and a close one that fails. It tries both sides of a power of two, as limits often lie there. */
async function bisect(low: bigint, high: bigint, fails: (size: bigint) => Promise<boolean>) {
  const narrow = async (size: bigint): Promise<void> => {
    if (size <= low || size >= high) return;
    if (await fails(size)) high = size;
    else low = size;
  };
  const bits = (size: bigint): number => size.toString(2).length;
  // 101010... in binary, because a number type that is too narrow may still hold a round number.
  const alternating = (length: number): bigint => (2n << BigInt(length)) / 3n;
  while (bits(high) - bits(low) > 1) await narrow(alternating((bits(low) + bits(high)) >> 1));
  await narrow(alternating(bits(low)));
  await narrow(alternating(bits(high)));
  await narrow(1n << BigInt(bits(high) - 1));
  await narrow(low + 1n);
  await narrow(high - 1n);
  for (let halvings = 0; high - low > 1n && halvings < MOST_HALVINGS; halvings++)
    await narrow((low + high) / 2n);
  return [low, high] as const;
}

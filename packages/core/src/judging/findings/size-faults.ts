import type { Problem } from "../../problem/model.ts";
import { LARGEST_INT32 } from "../contest.ts";
import type { ChanceReader } from "./chance-reader.ts";
import { evidence, isMiscalculated, type Lab, located, type Seen } from "./lab.ts";
import type { Finding } from "./model.ts";
import { advised } from "./naming.ts";
import { DIMENSION_NAMES, type Dimension, familiesFor, inOtherCoins, SMALL, sizesOf } from "./sizes.ts";
import { describeCrash, describeRun, describeSizes } from "./wording.ts";

export interface SizeFault {
  finding: Finding;
  dimension: Dimension;
  /** The least size that was seen to fail. */
  from: bigint;
}

const MOST_HALVINGS = 21;

const LIMITS: Record<Dimension, string> = {
  n: "n goes up to 100.",
  k: "k goes up to 100.",
  S: "S and each cost go up to 1,000,000.",
  P: "P goes up to 10^18, and the answer to 10^24.",
};

export interface SizeSearch {
  dimension: Dimension;
  /** The largest size among the failed tests. */
  largest: bigint;
  /** How far off a number must be to count. Without it a known fault explains wrong numbers, and only crashes are news. */
  tolerance?: number;
}

/** Raises one size on an easy problem, and bisects if that fails. */
export async function findSizeFault(
  lab: Lab,
  reader: ChanceReader,
  { dimension, largest, tolerance }: SizeSearch,
): Promise<SizeFault | undefined> {
  const families = familiesFor(dimension, reader);
  for (const family of largest > SMALL[dimension] ? families : []) {
    // The same problem in other coins has the same answer, so no fault in a table explains a large change in it.
    const limit = family === inOtherCoins ? 0.01 : tolerance;
    const fails = (seen: Seen): boolean =>
      (seen.trial.ending === "crashed" && Number.isNaN(seen.value)) ||
      (limit !== undefined && isMiscalculated(seen, limit));
    // A round prize could be held exactly by a type that is too narrow for its neighbours.
    const top = dimension === "P" ? largest - 1n : largest;
    const atTop = await lab.see(family(top));
    if (atTop.trial.ending === "time") break;
    if (!fails(atTop) || fails(await lab.see(family(SMALL[dimension])))) continue;
    const [upTo, from] = await bisect(SMALL[dimension], top, async (size) =>
      fails(await lab.see(family(size))),
    );
    const [below, seen] = [await lab.see(family(upTo)), await lab.see(family(from))];
    // An error that was there all along shows from some size on too, once the printed digits stop hiding it.
    if (Math.abs(atTop.value / atTop.right - 1) < (3 * below.unit) / below.right && !below.passes) continue;
    const crash = dimension === "P" && !seen.trial.crash ? {} : await lab.crashOf(seen);
    // A second experiment: a line from a trace, or a different problem that fails at the larger size only.
    let isConfirmed = crash.location !== undefined;
    for (const other of [
      ...families.filter((other) => other !== family),
      (size: bigint) => varied(family(size)),
    ]) {
      isConfirmed ||= fails(await lab.see(other(top))) && !fails(await lab.see(other(SMALL[dimension])));
    }
    if (!isConfirmed) continue;
    // An index past its array can go unnoticed for a while, so a checked build may stop at a smaller size.
    const start =
      crash.location && !seen.trial.crash?.location && (await checkedStart(lab, dimension, family, from));
    const hasCrashed = seen.trial.ending === "crashed";
    const summary = [
      `On easy inputs that differ only in ${DIMENSION_NAMES[dimension]}, your program is right up to ${dimension} = ${upTo},`,
      `and ${hasCrashed ? "crashes" : "wrong"} from ${from} on${start ? "" : describeCrash(crash)}.`,
      ...(start ? [start] : []),
      LIMITS[dimension],
    ].join(" ");
    const is32Bit =
      dimension === "P" &&
      [LARGEST_INT32, 2n * LARGEST_INT32 + 1n].some((most) => from > most && from - most < 10n);
    const finding: Finding = { stage: "size", summary, ...evidence(seen), ...located(crash) };
    return { finding: advised(finding, is32Bit ? "prize-32-bit" : undefined), dimension, from };
  }
  return undefined;
}

/**
 * An index past its array spoils only some inputs, in ways that look like a fault in a table. So before a table is
 * blamed for a large input, a checked build runs it.
 */
export async function findOverrun(lab: Lab, reader: ChanceReader, wrong: Seen): Promise<Finding | undefined> {
  const crash = await lab.checkedStop(wrong.problem);
  if (!crash) return undefined;
  const sizes = sizesOf(wrong.problem);
  for (const dimension of ["S", "n", "k"] as const) {
    for (const family of sizes[dimension] > SMALL[dimension] ? familiesFor(dimension, reader) : []) {
      const start = await checkedStart(lab, dimension, family, sizes[dimension]);
      if (!start) continue;
      const summary = `With ${describeSizes(wrong.problem)} your program ${describeRun(wrong)}. ${start} ${LIMITS[dimension]}`;
      return { stage: "size", summary, ...evidence(wrong), ...located(crash) };
    }
  }
  return undefined;
}

/** A sentence on the size from which a checked build stops, if it stops at `top` and not on a small input. */
async function checkedStart(
  lab: Lab,
  dimension: Dimension,
  family: (size: bigint) => Problem,
  top: bigint,
): Promise<string | undefined> {
  let crash = await lab.checkedStop(family(top));
  if (!crash || (await lab.checkedStop(family(SMALL[dimension])))) return undefined;
  const [, from] = await bisect(SMALL[dimension], top, async (size) => {
    const stop = await lab.checkedStop(family(size));
    crash = stop ?? crash;
    return stop !== undefined;
  });
  return `The fault starts at ${dimension} = ${from}, where a checked build stops${describeCrash(crash)}.`;
}

function varied(problem: Problem): Problem {
  return { ...problem, matches: problem.matches.map(() => ({ win: 0.95, tie: 0.03, loss: 0.02 })) };
}

/** A size that passes and a close one that fails. It tries both sides of a power of two, as limits often lie there. */
async function bisect(
  passing: bigint,
  failing: bigint,
  fails: (size: bigint) => Promise<boolean>,
): Promise<[bigint, bigint]> {
  let [low, high] = [passing, failing];
  const narrow = async (size: bigint): Promise<void> => {
    if (size <= low || size >= high) return;
    if (await fails(size)) high = size;
    else low = size;
  };
  const bits = (size: bigint): number => size.toString(2).length;
  // 101010..., since a type that is too narrow may still hold a round number.
  const busy = (length: number): bigint => (2n << BigInt(length)) / 3n;
  while (bits(high) - bits(low) > 1) await narrow(busy((bits(low) + bits(high)) >> 1));
  await narrow(busy(bits(low)));
  await narrow(busy(bits(high)));
  await narrow(1n << BigInt(bits(high) - 1));
  await narrow(low + 1n);
  await narrow(high - 1n);
  for (let halvings = 0; high - low > 1n && halvings < MOST_HALVINGS; halvings++)
    await narrow((low + high) / 2n);
  return [low, high];
}

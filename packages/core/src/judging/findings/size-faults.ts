import type { Problem } from "../../problem/model.ts";
import { LARGEST_INT32 } from "../mistakes/catalogue.ts";
import { evidence, isMiscalculated, type Lab, ROUGHLY, type Seen, STRICTLY } from "./lab.ts";
import type { Finding } from "./model.ts";
import { advised } from "./naming.ts";
import { DIMENSION_NAMES, type Dimension, familiesFor, SMALL } from "./sizes.ts";
import { describeCrash } from "./wording.ts";

export interface SizeFault {
  finding: Finding;
  dimension: Dimension;
  /** The least size that was seen to fail. */
  from: bigint;
}

const MOST_HALVINGS = 21;

const ADVICE: Record<Dimension, string> = {
  n: "n goes up to 100, and a table over matches, doubles or triples needs the indices 0 to 100.",
  k: "k goes up to 100; look at the arrays that hold the ticket types.",
  S: "S and each cost go up to 1,000,000, and the budget table needs the indices 0 to S. Look also at the depth of any recursion.",
  P: "P goes up to 10^18 and the answer to 10^24. Look at the type of every variable that holds or is multiplied by the prize.",
};

/**
 * Raises one size on an easy problem, up to the largest among the failed tests, and bisects if that fails.
 * `valuesCount` is false where a known fault already explains wrong numbers, so that only crashes are news.
 */
export async function findSizeFault(
  lab: Lab,
  dimension: Dimension,
  largest: bigint,
  valuesCount: boolean,
): Promise<SizeFault | undefined> {
  const tolerance = dimension === "P" ? STRICTLY : ROUGHLY;
  const fails = (seen: Seen): boolean =>
    (seen.trial.ending === "crashed" && Number.isNaN(seen.value)) ||
    (valuesCount && isMiscalculated(seen, tolerance));
  const families = familiesFor(dimension);
  for (const family of families) {
    if (largest <= SMALL[dimension]) break;
    // A round prize could be held exactly by a type that is too narrow for its neighbours.
    const top = dimension === "P" ? largest - 1n : largest;
    const atTop = await lab.see(family(top));
    if (atTop.trial.ending === "time") break;
    if (!fails(atTop) || fails(await lab.see(family(SMALL[dimension])))) continue;
    const [upTo, from] = await bisect(SMALL[dimension], top, async (size) =>
      fails(await lab.see(family(size))),
    );
    const seen = await lab.see(family(from));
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
    const failure =
      seen.trial.ending === "crashed"
        ? `crashes from ${from} on${describeCrash(crash)}`
        : `wrong from ${from} on`;
    const clue =
      seen.trial.ending !== "crashed" && crash.location
        ? ` A checked build stops${describeCrash(crash)}.`
        : "";
    const summary = `On easy inputs that differ only in ${DIMENSION_NAMES[dimension]}, your program is right up to ${dimension} = ${upTo}, and ${failure}.${clue}`;
    const finding: Finding = {
      stage: "size",
      summary,
      ...evidence(seen),
      ...(crash.location ? { location: crash.location } : {}),
    };
    const is32Bit =
      dimension === "P" &&
      [LARGEST_INT32, 2n * LARGEST_INT32 + 1n].some((most) => from > most && from - most < 10n);
    return {
      finding: advised(finding, is32Bit ? "prize-32-bit" : undefined, ADVICE[dimension]),
      dimension,
      from,
    };
  }
  return undefined;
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

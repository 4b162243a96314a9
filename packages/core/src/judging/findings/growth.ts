import { evidence, type Lab, type Seen } from "./lab.ts";
import type { Finding } from "./model.ts";
import {
  busyProblem,
  DIMENSION_NAMES,
  type Dimension,
  LARGEST,
  type Sizes,
  SMALL,
  sizesOf,
} from "./sizes.ts";
import { listed } from "./wording.ts";

type Limit = "time" | "memory";

/** The sizes to raise together, fewest first. */
const GROUPS: readonly (readonly Dimension[])[] = [
  ["n"],
  ["S"],
  ["k"],
  ["k", "S"],
  ["n", "k"],
  ["n", "S"],
  ["n", "k", "S"],
];

/** Enough coins that trying every bundle of tickets shows, and too few to slow any table. */
const BASE: Sizes = { ...SMALL, k: 2n, S: 60n };

const ADVICE: Record<Limit, Record<string, string>> = {
  time: {
    n: "Trying every way to mark takes 3^n steps. A table over matches, doubles and triples takes under 200,000.",
    S: "The budget table needs one step for each type and each number of coins. Look for a loop over the number of tickets, or a recursion that remembers nothing.",
    k: "Trying every bundle of tickets grows without bound. A table over the coins needs one step for each type and each number of coins.",
    kS: "The budget table takes k × S steps, 10^8 at full size. Each must be one addition and one comparison in a plain array; in a slow language even that can be too much.",
    nk: "One marking table serves every type. Build it once, and not for each.",
  },
  memory: {
    kS: "A budget table of k rows and S columns takes 800 MB at full size. One row, reused for every type, is enough.",
    S: "One number for each coin takes 8 MB. Look for what else is kept for each coin, and at the depth of any recursion.",
    n: "The marking table needs about 10^6 numbers at most. Look for a list of all ways to mark.",
  },
};

/** Says which sizes drive a program past its limit, by raising them one at a time and then together. */
export async function findGrowth(lab: Lab, limit: Limit, failed: Seen): Promise<Finding | undefined> {
  const noun = `${limit} limit`;
  const tiny = await lab.see(busyProblem({ ...SMALL, k: 1n }));
  if (tiny.trial.ending === limit) {
    const advice =
      limit === "time"
        ? "Look for a loop that never ends, or a wait for more input."
        : "Look for a table of a fixed, very large size, or a recursion that never ends.";
    return {
      stage: limit,
      summary: `Your program goes over the ${noun} even on this tiny input. ${advice}`,
      ...evidence(tiny),
    };
  }
  const failedSizes = sizesOf(failed.problem);
  // What was small in the failed test cannot be what drives it, so those groups wait.
  const isLikely = (group: readonly Dimension[]): boolean =>
    group.every((dimension) => failedSizes[dimension] > SMALL[dimension]);
  for (const group of [...GROUPS.filter(isLikely), ...GROUPS.filter((group) => !isLikely(group))]) {
    const at = (share: number): Sizes => {
      const sizes = { ...BASE };
      for (const dimension of group)
        sizes[dimension] = BigInt(
          Math.round(Number(BASE[dimension]) ** (1 - share) * Number(LARGEST[dimension]) ** share),
        );
      return sizes;
    };
    if ((await lab.see(busyProblem(at(1)))).trial.ending !== limit) continue;
    // From below, so that only one more run reaches the limit. It also shows that the size is the cause.
    let fitting = at(0);
    for (const share of [0, 0.2, 0.4, 0.55, 0.7, 0.85, 1]) {
      const seen = await lab.see(busyProblem(at(share)));
      if (seen.trial.ending !== limit) {
        fitting = at(share);
        continue;
      }
      if (share === 0) break;
      const spelled = (sizes: Sizes): string =>
        listed(group.map((dimension) => `${dimension} = ${sizes[dimension]}`));
      const drivers = listed(group.map((dimension) => `${dimension} (${DIMENSION_NAMES[dimension]})`));
      const summary =
        `Your program's ${limit} grows with ${drivers}${group.length > 1 ? " together" : ""}. With the other sizes small it ` +
        `stays within the ${noun} at ${spelled(fitting)}, and goes over it at ${spelled(at(share))}.`;
      const advice =
        ADVICE[limit][group.join("")] ??
        "The marking table should depend on n alone, and the budget table on k and S alone.";
      return { stage: limit, summary: `${summary} ${advice}`, ...evidence(seen) };
    }
    break;
  }
  return undefined;
}

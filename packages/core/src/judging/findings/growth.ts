import { Random } from "../../numbers/random.ts";
import type { Problem } from "../../problem/model.ts";
import { hardProblem } from "../generators/hard-families.ts";
import { textbookCells } from "../run-suite.ts";
import { evidence, type Lab, type Seen, STRICTLY, shows } from "./lab.ts";
import type { Finding } from "./model.ts";
import { discreet } from "./secrecy.ts";
import {
  busyProblem,
  DIMENSION_NAMES,
  type Dimension,
  LARGEST,
  type Sizes,
  SMALL,
  sizesOf,
} from "./sizes.ts";
import { describeSizes, joinWithAnd } from "./wording.ts";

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
const BASE: Sizes = { ...SMALL, k: 2n, S: 120n };

/** Any language fills this many cells well within the usual limit, and a slow one cannot fill that many. */
const FEW_CELLS = 300_000;
const MANY_CELLS = 3_000_000;

/** How the tables avoid growth in these sizes. */
const REMEDIES: Record<Limit, Record<string, string>> = {
  time: {
    n: "One table over matches, doubles and triples gives every chance.",
    S: "One table over the coins takes one step for each type and each number of coins.",
    k: "One table over the coins takes one step for each type and each number of coins.",
  },
  memory: {
    kS: "A budget table of k rows and S columns takes 800 MB at full size. One row, reused for every type, is enough.",
    S: "One number for each coin is enough, which takes 8 MB.",
    n: "The marking table needs about 10^6 numbers at most.",
  },
};

/** Whether it worked out no wrong number, and ran out of time only where the right tables are large too. */
export function isOnlySlow(failed: readonly Seen[]): boolean {
  return failed.every((seen) =>
    seen.trial.ending === "time"
      ? textbookCells(seen.problem) >= MANY_CELLS
      : shows(seen, seen.right, STRICTLY),
  );
}

/** One finding for each table that passes the limit. `over` are the runs that passed it. */
export async function* explainLimit(lab: Lab, limit: Limit, over: readonly Seen[]): AsyncGenerator<Finding> {
  const tiny = await lab.see(busyProblem({ ...SMALL, k: 1n }));
  if (tiny.trial.ending === limit) {
    return yield {
      stage: limit,
      summary: `Your program goes over the ${limit} limit even on this tiny input.`,
      ...evidence(tiny),
    };
  }
  const first = await findGrowth(lab, limit, over[0]!, GROUPS);
  if (!first) return yield await onThisInput(lab, limit, over[0]!);
  yield first.finding;
  // A run that passed the limit while those sizes were small has another cause.
  const other = over.find(({ problem }) =>
    first.group.every((size) => sizesOf(problem)[size] <= first.fitting[size]),
  );
  const unrelated = GROUPS.filter((group) => !group.some((size) => first.group.includes(size)));
  const second = other && (await findGrowth(lab, limit, other, unrelated));
  if (second) yield second.finding;
}

/** Some programs are slow only where no type is clearly worse than the others. */
async function onThisInput(lab: Lab, limit: Limit, over: Seen): Promise<Finding> {
  const hard = (): Problem =>
    hardProblem(new Random("growth"), { pricing: "proportional", spread: "wide", topCost: 3000 });
  const own = over.isSecret ? await lab.see(hard()) : over;
  const seen = own.trial.ending === limit ? own : over;
  const summary = `Your program goes over the ${limit} limit on this input, with ${describeSizes(seen.problem)}.`;
  return discreet({ stage: limit, summary, ...evidence(seen) }, seen);
}

/** Says which sizes drive a program past its limit, by raising them one at a time and then together. */
async function findGrowth(
  lab: Lab,
  limit: Limit,
  failed: Seen,
  groups: typeof GROUPS,
): Promise<{ finding: Finding; group: readonly Dimension[]; fitting: Sizes } | undefined> {
  const failedSizes = sizesOf(failed.problem);
  // What was small in the failed test cannot be what drives it, so those groups wait.
  const isLikely = (group: readonly Dimension[]): boolean =>
    group.every((dimension) => failedSizes[dimension] > SMALL[dimension]);
  for (const group of [...groups.filter(isLikely), ...groups.filter((group) => !isLikely(group))]) {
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
        joinWithAnd(group.map((dimension) => `${dimension} = ${sizes[dimension]}`));
      const drivers = joinWithAnd(group.map((dimension) => `${dimension} (${DIMENSION_NAMES[dimension]})`));
      const summary =
        `Your program's ${limit} grows with ${drivers}${group.length > 1 ? " together" : ""}. With the other sizes small it ` +
        `stays within the ${limit} limit at ${spelled(fitting)}, and goes over it at ${spelled(at(share))}.`;
      const cells = textbookCells(seen.problem);
      const count =
        limit === "time" && `The two tables have ${cells < FEW_CELLS ? "only " : ""}${cells} cells there.`;
      const remedy = (limit === "memory" || cells < FEW_CELLS) && REMEDIES[limit][group.join("")];
      const text = [summary, count, remedy].filter(Boolean).join(" ");
      return { finding: { stage: limit, summary: text, ...evidence(seen) }, group, fitting };
    }
    break;
  }
  return undefined;
}

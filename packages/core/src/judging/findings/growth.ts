/* Finds which of n, k and S make a program exceed the limit on time or memory. */
import { Random } from "../../numbers/random.ts";
import { hardProblem } from "../generators/hard-families.ts";
import { textbookCells } from "../run-suite.ts";
import type { Finding } from "./model.ts";
import { evidence, hasTimedOut, isRight, type Run, STRICTLY } from "./run.ts";
import type { Runner } from "./runner.ts";
import { withoutSecret } from "./secrecy.ts";
import {
  DIMENSION_NAMES,
  type Dimension,
  fullWorkProblem,
  LARGEST,
  type Sizes,
  SMALL,
  sizesOf,
} from "./sizes.ts";
import { describeSizes, joinWithAnd, paragraph } from "./wording.ts";

type Limit = "time" | "memory";

/** Raising `dimensions` exceeds the limit. `within` are the largest sizes that were seen to stay within it. */
interface Growth {
  finding: Finding;
  dimensions: Dimension[];
  within: Sizes;
}

/** The dimensions to raise together. Single ones are tried first. */
const COMBINATIONS: Dimension[][] = [
  ["n"],
  ["S"],
  ["k"],
  ["k", "S"],
  ["n", "k"],
  ["n", "S"],
  ["n", "k", "S"],
];

/** This budget is too large for a program that tries every plan, but small for one that uses a table. */
const BASE: Sizes = { ...SMALL, k: 2n, S: 120n };

/** Any language fills this many cells well within the usual time limit. */
const FEW_CELLS = 300_000;
/** A slow language cannot fill this many. */
const MANY_CELLS = 3_000_000;

/** How the textbook solution avoids growth in these dimensions. */
const ADVICE: Record<Limit, Record<string, string>> = {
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

/** Whether every run either gave the right number, or timed out where the textbook tables are large too. */
export function isOnlySlow(failed: readonly Run[]): boolean {
  return failed.every((run) =>
    hasTimedOut(run) ? textbookCells(run.problem) >= MANY_CELLS : isRight(run, STRICTLY),
  );
}

/** One finding for each cause, of at most two. `over` are the runs that exceeded the limit. */
export async function* explainLimit(runner: Runner, limit: Limit, over: Run[]): AsyncGenerator<Finding> {
  const tiny = await runner.run(fullWorkProblem({ ...SMALL, k: 1n }));
  if (tiny.ending === limit) {
    const summary = `Your program goes over the ${limit} limit even on this tiny input.`;
    return yield { stage: limit, summary, ...evidence(tiny) };
  }
  const first = await findGrowth(runner, limit, over[0]!, COMBINATIONS);
  if (!first) return yield await showOneInput(runner, limit, over[0]!);
  const { finding, dimensions, within } = first;
  yield finding;
  // A run that exceeded the limit while those sizes were small has another cause.
  const other = over.find(({ problem }) =>
    dimensions.every((name) => sizesOf(problem)[name] <= within[name]),
  );
  const unrelated = COMBINATIONS.filter((names) => !names.some((name) => dimensions.includes(name)));
  const second = other && (await findGrowth(runner, limit, other, unrelated));
  if (second) yield second.finding;
}

/** Some programs are slow only if all types have nearly the same rate. Such an input can replace a secret test. */
async function showOneInput(runner: Runner, limit: Limit, over: Run): Promise<Finding> {
  const family = { pricing: "proportional", spread: "wide", topCost: 3000 } as const;
  const hard = over.isSecret ? await runner.run(hardProblem(new Random("growth"), family)) : undefined;
  const run = hard?.ending === limit ? hard : over;
  const summary = `Your program goes over the ${limit} limit on this input, with ${describeSizes(run.problem)}.`;
  return withoutSecret({ stage: limit, summary, ...evidence(run) }, run);
}

async function findGrowth(runner: Runner, limit: Limit, failed: Run, combinations: Dimension[][]) {
  // A size that was small in the failed test is unlikely to be the cause, so it is tried last.
  const isUnlikely = (names: Dimension[]): boolean =>
    names.some((name) => sizesOf(failed.problem)[name] <= SMALL[name]);
  for (const dimensions of combinations.toSorted((a, b) => Number(isUnlikely(a)) - Number(isUnlikely(b)))) {
    const largest = await runner.run(fullWorkProblem(raised(dimensions, 1)));
    if (largest.ending === limit) return measureGrowth(runner, limit, dimensions);
  }
  return undefined;
}

/** `BASE` with these dimensions raised by a share of the way to `LARGEST`, on a logarithmic scale. */
function raised(dimensions: Dimension[], share: number): Sizes {
  const sizes = { ...BASE };
  for (const name of dimensions)
    sizes[name] = BigInt(Math.round(Number(BASE[name]) ** (1 - share) * Number(LARGEST[name]) ** share));
  return sizes;
}

/** Raises the sizes step by step, so that only one run reaches the limit. If the first does, size is not the cause. */
async function measureGrowth(
  runner: Runner,
  limit: Limit,
  dimensions: Dimension[],
): Promise<Growth | undefined> {
  const list = (describe: (name: Dimension) => string): string => joinWithAnd(dimensions.map(describe));
  const steps = [0, 0.2, 0.4, 0.55, 0.7, 0.85, 1].map((share) => raised(dimensions, share));
  for (const [index, sizes] of steps.entries()) {
    const run = await runner.run(fullWorkProblem(sizes));
    if (run.ending !== limit) continue;
    const within = steps[index - 1];
    if (!within) break;
    const cells = textbookCells(run.problem);
    const summary = paragraph(
      `Your program's ${limit} grows with ${list((name) => `${name} (${DIMENSION_NAMES[name]})`)}${dimensions.length > 1 ? " together" : ""}.`,
      `With the other sizes small it stays within the ${limit} limit at ${list((name) => `${name} = ${within[name]}`)},`,
      `and goes over it at ${list((name) => `${name} = ${sizes[name]}`)}.`,
      limit === "time" && `The two tables have ${cells < FEW_CELLS ? "only " : ""}${cells} cells there.`,
      (limit === "memory" || cells < FEW_CELLS) && ADVICE[limit][dimensions.join("")],
    );
    return { finding: { stage: limit, summary, ...evidence(run) }, dimensions, within };
  }
  return undefined;
}

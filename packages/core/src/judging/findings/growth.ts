/*
 * Finds which sizes make a program exceed the limit on time or memory. The sizes, or "dimensions", are n
 * (matches), k (ticket types) and S (budget).
 */
import { Random } from "../../numbers/random.ts";
import { hardProblem } from "../generators/hard-families.ts";
import { textbookCells } from "../run-suite.ts";
import type { Finding } from "./model.ts";
import { evidence, hasTimedOut, isRight, type Run, STRICT_TOLERANCE } from "./run.ts";
import type { Runner } from "./runner.ts";
import { hideSecretTest } from "./secrecy.ts";
import {
  DIMENSION_NAMES,
  type Dimension,
  fullTablesProblem,
  LARGEST_SIZES,
  type Sizes,
  SMALL_SIZES,
  sizesOf,
} from "./sizes.ts";
import { describeSizes, joinSentences, joinWithAnd } from "./wording.ts";

type Limit = "time" | "memory";

/** Raising `dimensions` makes the program exceed the limit. `passingSizes` are the largest that passed. */
interface LimitCause {
  finding: Finding;
  dimensions: Dimension[];
  passingSizes: Sizes;
}

/** The sets of dimensions to raise together. Sets of one dimension are tried first. */
const DIMENSION_SETS: Dimension[][] = [
  ["n"],
  ["S"],
  ["k"],
  ["k", "S"],
  ["n", "k"],
  ["n", "S"],
  ["n", "k", "S"],
];

/** The starting sizes. This budget is too large for a brute-force search, but easy with a table. */
const BASE_SIZES: Sizes = { ...SMALL_SIZES, k: 2n, S: 120n };

/** A program in any language can fill this many table cells well within the usual time limit. */
const FEW_CELLS = 300_000;
/** A program in a slow language cannot fill this many table cells within that limit. */
const MANY_CELLS = 3_000_000;

/** Advice for each limit. A key is the names of the dimensions that cause the problem, joined together. */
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

/** Whether each run gave the right number, or timed out on an input that needs millions of table cells. */
export function isOnlySlow(failedRuns: readonly Run[]): boolean {
  return failedRuns.every((run) =>
    hasTimedOut(run) ? textbookCells(run.problem) >= MANY_CELLS : isRight(run, STRICT_TOLERANCE),
  );
}

/** Yields one finding for each cause of exceeding the limit, and at most two findings. */
export async function* explainExceededLimit(
  runner: Runner,
  limit: Limit,
  runsOverLimit: Run[],
): AsyncGenerator<Finding> {
  const tinyRun = await runner.run(fullTablesProblem({ ...SMALL_SIZES, k: 1n }));
  if (tinyRun.ending === limit) {
    const summary = `Your program goes over the ${limit} limit even on this tiny input.`;
    return yield { stage: limit, summary, ...evidence(tinyRun) };
  }
  const firstCause = await findLimitCause(runner, limit, runsOverLimit[0]!, DIMENSION_SETS);
  if (!firstCause) return yield await findingWithOneInput(runner, limit, runsOverLimit[0]!);
  const { finding, dimensions, passingSizes } = firstCause;
  yield finding;
  // If a run exceeded the limit although those dimensions were small, there is a second cause.
  const otherRun = runsOverLimit.find(({ problem }) =>
    dimensions.every((name) => sizesOf(problem)[name] <= passingSizes[name]),
  );
  const otherSets = DIMENSION_SETS.filter((names) => !names.some((name) => dimensions.includes(name)));
  const secondCause = otherRun && (await findLimitCause(runner, limit, otherRun, otherSets));
  if (secondCause) yield secondCause.finding;
}

/**
 * Reports one input that exceeds the limit. A secret test cannot be shown, so it then tries a generated input
 * on which all types have nearly the same chance per coin. Some programs are slow only on such inputs.
 */
async function findingWithOneInput(runner: Runner, limit: Limit, runOverLimit: Run): Promise<Finding> {
  const family = { pricing: "proportional", spread: "wide", topCost: 3000 } as const;
  const hardRun = runOverLimit.isSecret
    ? await runner.run(hardProblem(new Random("growth"), family))
    : undefined;
  const run = hardRun?.ending === limit ? hardRun : runOverLimit;
  const summary = `Your program goes over the ${limit} limit on this input, with ${describeSizes(run.problem)}.`;
  return hideSecretTest({ stage: limit, summary, ...evidence(run) }, run);
}

async function findLimitCause(runner: Runner, limit: Limit, failedRun: Run, dimensionSets: Dimension[][]) {
  // A size that was small in the failed test is unlikely to be the cause, so it is tried last.
  const isUnlikely = (names: Dimension[]): boolean =>
    names.some((name) => sizesOf(failedRun.problem)[name] <= SMALL_SIZES[name]);
  for (const dimensions of dimensionSets.toSorted((a, b) => Number(isUnlikely(a)) - Number(isUnlikely(b)))) {
    const largestRun = await runner.run(fullTablesProblem(raisedSizes(dimensions, 1)));
    if (largestRun.ending === limit) return findFailingSizes(runner, limit, dimensions);
  }
  return undefined;
}

/** Raises these dimensions on a logarithmic scale, from `BASE_SIZES` (share 0) to the largest (share 1). */
function raisedSizes(dimensions: Dimension[], share: number): Sizes {
  const sizes = { ...BASE_SIZES };
  for (const name of dimensions)
    sizes[name] = BigInt(
      Math.round(Number(BASE_SIZES[name]) ** (1 - share) * Number(LARGEST_SIZES[name]) ** share),
    );
  return sizes;
}

/**
 * Raises the sizes step by step, and stops at the first run that exceeds the limit. Returns undefined if even
 * the smallest run does, because size is then not the cause.
 */
async function findFailingSizes(
  runner: Runner,
  limit: Limit,
  dimensions: Dimension[],
): Promise<LimitCause | undefined> {
  const listDimensions = (describe: (name: Dimension) => string): string =>
    joinWithAnd(dimensions.map(describe));
  const sizeSteps = [0, 0.2, 0.4, 0.55, 0.7, 0.85, 1].map((share) => raisedSizes(dimensions, share));
  for (const [index, sizes] of sizeSteps.entries()) {
    const run = await runner.run(fullTablesProblem(sizes));
    if (run.ending !== limit) continue;
    const passingSizes = sizeSteps[index - 1];
    if (!passingSizes) break;
    const cells = textbookCells(run.problem);
    const summary = joinSentences(
      `Your program's ${limit} grows with ${listDimensions((name) => `${name} (${DIMENSION_NAMES[name]})`)}${dimensions.length > 1 ? " together" : ""}.`,
      `With the other sizes small it stays within the ${limit} limit at ${listDimensions((name) => `${name} = ${passingSizes[name]}`)},`,
      `and goes over it at ${listDimensions((name) => `${name} = ${sizes[name]}`)}.`,
      limit === "time" && `The two tables have ${cells < FEW_CELLS ? "only " : ""}${cells} cells there.`,
      (limit === "memory" || cells < FEW_CELLS) && ADVICE[limit][dimensions.join("")],
    );
    return { finding: { stage: limit, summary, ...evidence(run) }, dimensions, passingSizes };
  }
  return undefined;
}

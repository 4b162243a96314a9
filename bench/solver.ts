import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatProblem, solve, solveExact } from "@tote-solver/core";
import { allowedExactMs, allowedSolveMs, compile, timeTextbook } from "./baselines/compiled.ts";
import { solveByTextbook } from "./baselines/textbook.ts";
import { timeFirstSolve } from "./first-call.ts";
import { checkClose, type Input, isFullSize } from "./inputs.ts";
import { CLI, geometricMean, median, medianOf, milliseconds, peakMiB, run, wallTimes } from "./measure.ts";
import { figure, printRow, printTarget } from "./report.ts";

const WARM_UP_ROUNDS = 5;
const BARE_NODE = [process.execPath, "-e", "0"];

type Solving = Record<"firstMs" | "solveMs" | "exactMs" | "tableMs" | "cppMs", number>;
type Processes = Record<"ratio" | "mib" | "exactProcessMs" | "exactMiB", number>;

/**
 * The four solvers side by side, and then whole processes against bare Node. Every input is held to the
 * worst-case targets, and usual inputs of full size to the far tighter targets for the average.
 */
export function benchSolver(
  inputs: readonly Input[],
  scratch: string,
  kind: "usual" | "hostile" | "slowest",
): void {
  const large = inputs.find(
    ({ problem }) => problem.matches.length > 100 || problem.ticketTypes.length > 100,
  );
  if (large) throw new Error(`${large.name} is beyond the 100 matches and 100 types that textbook.cpp holds`);
  const cpp = compile("textbook", scratch);
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    for (const { problem } of inputs) [solve, solveExact].map((solver) => solver(problem));
  }

  // Timed before any more processes start: after a fork, each write to the heap costs a page fault.
  const inProcess = inputs.map(timeInProcess);
  console.log(`\nSolving ${kind} inputs (median ms; all calls are warm except the first)`);
  printRow("", ["first", "solve", "exact", "TS table", "C++", "C++/solve"]);
  const solving = inputs.map(({ name, problem }, index): Solving => {
    const { expectedPrize, solveMs, exactMs, tableMs } = inProcess[index]!;
    const cppMs = medianOf(5, () => timeTextbook(cpp, name, problem, expectedPrize));
    const firstMs = medianOf(5, () => timeFirstSolve(problem).ms);
    printRow(name, [firstMs, solveMs, exactMs, tableMs, cppMs, cppMs / solveMs]);
    return { firstMs, solveMs, exactMs, tableMs, cppMs };
  });
  console.log("\nWhole processes (median ms; peak MiB: tote's above bare Node, exact's whole)");
  printRow("", ["node", "tote", "C++", "tote/node", "tote MiB", "exact", "exact MiB"]);
  const rows = inputs.map((input, index) => ({ ...solving[index]!, ...timeProcesses(input, cpp, scratch) }));

  console.log(`\nEvery answer agrees. Over all ${inputs.length} inputs:`);
  printWorstCase(rows);
  const fullSize = rows.filter((_, index) => isFullSize(inputs[index]!));
  if (kind === "hostile") {
    printTarget("solve against C++, geometric mean", geometricMean(rows.map(speedUp)), ">=", 1, "x");
  } else if (kind === "usual" && fullSize.length > 0) {
    console.log(`Over the ${fullSize.length} of full size:`);
    printAverage(fullSize);
  }
}

function speedUp({ cppMs, solveMs }: Solving): number {
  return cppMs / solveMs;
}

function printWorstCase(rows: readonly (Solving & Processes)[]): void {
  const worst = (of: (row: Solving & Processes) => number): number => Math.max(...rows.map(of));
  const solveShare = worst(({ firstMs, cppMs }) => firstMs / allowedSolveMs(cppMs));
  const exactShare = worst(({ exactProcessMs, cppMs }) => exactProcessMs / allowedExactMs(cppMs));
  const exactMiB = worst((row) => row.exactMiB);
  printTarget("first solve / (3 x C++ + 20 ms), worst", solveShare, "<=", 1, "");
  printTarget("tote solve --exact / (15 x C++ + 200 ms), worst", exactShare, "<=", 1, "");
  printTarget("peak memory of tote solve --exact", exactMiB, "<=", 256, " MiB");
}

function printAverage(rows: readonly (Solving & Processes)[]): void {
  const ratios = rows.map(({ ratio }) => ratio);
  printTarget("solve against C++, geometric mean", geometricMean(rows.map(speedUp)), ">=", 40, "x");
  printTarget("solve against C++, worst", Math.min(...rows.map(speedUp)), ">=", 5, "x");
  printTarget("tote solve against bare Node, median", median(ratios), "<=", 1.5, "x");
  printTarget("tote solve against bare Node, worst", Math.max(...ratios), "<=", 2.5, "x");
  printTarget("peak memory above bare Node", Math.max(...rows.map(({ mib }) => mib)), "<=", 40, " MiB");
  for (const [name, key] of [
    ["first solve", "firstMs"],
    ["solve", "solveMs"],
    ["solveExact", "exactMs"],
    ["TS table", "tableMs"],
    ["C++", "cppMs"],
  ] as const) {
    console.log(`${name}: geometric mean ${figure(geometricMean(rows.map((times) => times[key])))} ms`);
  }
}

function timeInProcess({
  name,
  problem,
  answer,
}: Input): Omit<Solving, "firstMs" | "cppMs"> & { expectedPrize: number } {
  const { exactPrize, expectedPrize } = solveExact(problem);
  if (answer !== undefined && exactPrize !== answer) throw new Error(`solveExact differs from ${name}.ans`);
  checkClose(`solve on ${name}`, solve(problem).expectedPrize, expectedPrize, 1e-12);
  const solveMs = medianOf(9, () => milliseconds(() => solve(problem)));
  const exactMs = medianOf(5, () => milliseconds(() => solveExact(problem)));
  const tableMs = medianOf(3, () =>
    milliseconds(() => checkClose(`the TS table on ${name}`, solveByTextbook(problem), expectedPrize, 1e-9)),
  );
  return { expectedPrize, solveMs, exactMs, tableMs };
}

function timeProcesses({ name, problem }: Input, cpp: string, scratch: string): Processes {
  const file = join(scratch, "input.txt");
  writeFileSync(file, formatProblem(problem));
  const tote = [process.execPath, CLI, "solve", file];
  const exact = [...tote, "--exact"];
  checkClose(`tote solve on ${name}`, Number(run(tote).stdout), solveExact(problem).expectedPrize, 1e-12);
  const [nodeMs, toteMs, cppMs] = wallTimes([BARE_NODE, tote, [cpp]], 11, file) as [number, number, number];
  const [exactProcessMs] = wallTimes([exact], 3) as [number];
  const mib = peakMiB(tote) - peakMiB(BARE_NODE);
  const exactMiB = peakMiB(exact);
  printRow(name, [nodeMs, toteMs, cppMs, toteMs / nodeMs, mib, exactProcessMs, exactMiB]);
  return { ratio: toteMs / nodeMs, mib, exactProcessMs, exactMiB };
}

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, milliseconds, run } from "./measure.ts";
import { printRow, printTarget } from "./report.ts";

const PROGRAMS = join(import.meta.dirname, "../packages/cli/test/fixtures/class");

/** Each failing program, and the seconds that its findings may take. */
const CASES = [
  ["wrong-layer.cpp", 5],
  ["downwards-and-rounded.cpp", 5],
  ["small-array.cpp", 5],
  ["full-table.cpp", 5],
  ["small-budget.java", 30],
  ["every-count.cpp", 30],
] as const;

/** Together these tests show each program's fault, and only one is large enough to time out. */
const TESTS = [
  "2 2 10 10\n0.5 0.3 0.2\n0.8 0.2 0\n0 0 4\n1 0 6\n",
  "1 1 7 1\n0.61803399 0.27182818 0.11013783\n0 0 2\n",
  `100 1 1 1000000\n${"0.9 0.07 0.03\n".repeat(100)}50 50 1\n`,
  `1 100 1000000 1\n1 0 0\n${"0 0 7\n".repeat(100)}`,
];

/** How much longer it takes to judge a failing program when Tote also looks for the cause. */
export function benchFindings(scratch: string): void {
  const tests = join(scratch, "findings-tests");
  mkdirSync(tests);
  for (const [index, input] of TESTS.entries()) writeFileSync(join(tests, `${index}.in`), input);
  console.log("\nFindings (s)");
  printRow("", ["without", "with", "added"]);
  const shares = CASES.map(([name, allowed]) => {
    const judge = [process.execPath, CLI, "judge", join(PROGRAMS, name), "--tests", tests];
    const [without, whole] = [["--no-findings"], []].map(
      (flags) => milliseconds(() => run([...judge, ...flags], "", 1)) / 1000,
    ) as [number, number];
    printRow(name, [without, whole, whole - without]);
    return (whole - without) / allowed;
  });
  printTarget("worst share of 5 s, or 30 s for Java and time-outs", Math.max(...shares), "<=", 1, "");
}

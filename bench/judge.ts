import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, peakMiB, run, wallTimes } from "./measure.ts";
import { printRow, printTarget } from "./report.ts";

const SMALL_TESTS = 5;
/** Peak memory may grow by this factor for ten times the submissions, because each has a result. */
const MOST_GROWTH = 1.1;

/** What the judge adds to each test, and whether its memory grows with the class. */
export function benchJudge(scratch: string): void {
  const tote = [process.execPath, CLI];
  const tests = join(scratch, "tests");
  const program = join(scratch, "solution");
  run([...tote, "gen", tests]);
  run(["g++", "-O2", "-o", program, join(import.meta.dirname, "baselines/textbook.cpp")]);
  const inputs = readdirSync(tests).filter((file) => file.endsWith(".in"));

  // The first submission's time includes the judge's start: Node itself, making the tests, and finding the tools.
  const copy = `${program}-copy`;
  copyFileSync(program, copy);
  const directly = ["sh", "-c", 'for input in "$1"/*.in; do "$0" <"$input"; done', program, tests];
  const commands = [directly, [...tote, "judge", program], [...tote, "judge", program, copy]];
  const [directMs, judgedMs, twiceMs] = wallTimes(commands, 7) as [number, number, number];
  const isConfined = !run([...tote, "judge", program]).stderr.includes("unconfined");
  console.log(
    `\nThe judge, ${isConfined ? "confined" : "unconfined"} (median ms for ${inputs.length} tests; peak MiB)`,
  );
  printRow("directly", [directMs]);
  printRow("tote judge", [judgedMs]);
  printRow("tote judge, two submissions", [twiceMs]);

  const [small, large] = [30, 300].map((size) => {
    const mib = peakMiB([...tote, "judge", classOf(size, scratch), "--tests", smallTests(scratch)]);
    printRow(`${size} submissions, ${SMALL_TESTS} tests`, [mib]);
    return mib;
  }) as [number, number];
  const perTest = (milliseconds: number): number => (milliseconds - directMs) / inputs.length;
  printTarget("overhead a test, with the judge's whole start", perTest(judgedMs), "<=", 20, " ms");
  printTarget("overhead a test, for each further submission", perTest(twiceMs - judgedMs), "<=", 20, " ms");
  printTarget("peak memory, 300 submissions against 30", large / small, "<=", MOST_GROWTH, "x");
}

/** Each submission floods standard error, which the judge must not keep. */
function classOf(size: number, scratch: string): string {
  const folder = join(scratch, `class-${size}`);
  mkdirSync(folder, { recursive: true });
  const script = "#!/bin/sh\nprintf '%100000d' 0 >&2\necho 1\n";
  for (let student = 0; student < size; student++)
    writeFileSync(join(folder, `${student}`), script, { mode: 0o755 });
  return folder;
}

function smallTests(scratch: string): string {
  const folder = join(scratch, "small-tests");
  mkdirSync(folder, { recursive: true });
  for (let test = 1; test <= SMALL_TESTS; test++)
    writeFileSync(join(folder, `${test}.in`), `1 1 ${test} 1\n1 0 0\n0 0 ${test}\n`);
  return folder;
}

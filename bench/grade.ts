import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { CLI, milliseconds, peakMiB, run } from "./measure.ts";
import { printRow, printTarget } from "./report.ts";

const STUDENTS = 300;
/** Peak memory may grow by this factor for ten times the students, because each has a row in the results. */
const MOST_GROWTH = 1.1;

/** Compiles each source as the judge does, and runs it on every test, with nothing else. */
const ALONE = `printf '%s\\0' "$1"/*.c | xargs -0 -n 1 -P "$3" sh -c '
  cd "$(mktemp -d -p "$0/..")" && gcc -O2 -std=gnu17 -o program "$1" -lm &&
  for input in "$0"/*.in; do ./program <"$input" >/dev/null || exit 255; done' "$2"`;

const TEXTBOOK = `#include <stdio.h>
static double chance[102][102], wins[1000001];
static double larger(double a, double b) { return a > b ? a : b; }
int main(void) {
  int n, k, s, d, t, cost;
  double prize, a, b, c;
  if (scanf("%d %d %d %lf", &n, &k, &s, &prize) != 4) return 1;
  chance[1][1] = 1;
  for (int m = 1; m <= n && scanf("%lf %lf %lf", &a, &b, &c) == 3; m++) {
    double one = larger(a, larger(b, c)), two = larger(a + b, larger(a + c, b + c));
    for (int i = m + 1; i > 0; i--)
      for (int j = m + 2 - i; j > 0; j--)
        chance[i][j] = larger(chance[i][j] * one, larger(chance[i - 1][j] * two, chance[i][j - 1]));
  }
  while (scanf("%d %d %d", &d, &t, &cost) == 3)
    for (int coins = cost; coins <= s; coins++)
      wins[coins] = larger(wins[coins], wins[coins - cost] + chance[d + 1][t + 1]);
  printf("%.12f\\n", wins[s] * prize);
}
`;

/** Of every five students, three are right, one prints too few digits and one buys each type once. */
const EDITS = [
  ["%.12f", "%.4f"],
  ["int coins = cost; coins <= s; coins++", "int coins = s; coins >= cost; coins--"],
] as const;

/** Compares `tote grade` with only compiling and running the programs. Also times a second run, and checks that memory does not grow. */
export function benchGrade(scratch: string): void {
  const tests = join(scratch, "grade-tests");
  run([process.execPath, CLI, "gen", tests]);
  const [small, large] = [STUDENTS / 10, STUDENTS].map((size) => classOf(size, scratch)) as [string, string];
  const grade = (folder: string): string[] => [
    process.execPath,
    CLI,
    "grade",
    folder,
    "--out",
    `${folder}-graded`,
    "--no-findings",
  ];

  const smallMiB = peakMiB(grade(small));
  const aloneMs = milliseconds(() =>
    run(["sh", "-c", ALONE, "sh", large, tests, String(availableParallelism())]),
  );
  let largeMiB = 0;
  const firstMs = milliseconds(() => (largeMiB = peakMiB(grade(large))));
  const secondMs = milliseconds(() => run(grade(large)));
  const full = readFileSync(join(`${large}-graded`, "grades.csv"), "utf8").match(/,AC,100,/g)?.length;
  if (full !== 0.6 * STUDENTS) throw new Error(`${full} students got full marks, and not ${0.6 * STUDENTS}`);

  console.log(`\nGrading ${STUDENTS} students (s; peak MiB)`);
  printRow("compiling and running alone", [aloneMs / 1000]);
  printRow("tote grade", [firstMs / 1000, largeMiB]);
  printRow("a tenth of the class", ["", smallMiB]);
  printTarget("tote grade against compiling and running alone", firstMs / aloneMs, "<=", 1.25, "x");
  printTarget("a second run", secondMs / 1000, "<=", 2, " s");
  printTarget("peak memory, against a tenth of the class", largeMiB / smallMiB, "<=", MOST_GROWTH, "x");
}

function classOf(size: number, scratch: string): string {
  const folder = join(scratch, `students-${size}`);
  mkdirSync(folder);
  for (let student = 0; student < size; student++) {
    const [right, wrong] = EDITS[student % 5] ?? ["", ""];
    // The comment makes each source different, or one result would serve them all.
    writeFileSync(join(folder, `${student}.c`), `// ${student}\n${TEXTBOOK.replace(right, wrong)}`);
  }
  return folder;
}

import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseProblem } from "../src/index.ts";
import {
  explainMark,
  findFaults,
  generateTests,
  missingTests,
  runSuite,
  testGroups,
} from "../src/judging/index.ts";
import { bugNamed, finished, gradeOf, quickTests, sizesOf, solving } from "./support/programs.js";
import { fixed, WRONG_SOLUTIONS } from "./support/wrong-solutions.js";

const FUZZ = Number(process.env.FUZZ ?? 1);
// Hundreds of programs are graded, so most tests with a large budget are left out.
const SUITES = [1, 2027, 40 + FUZZ].map((seed) =>
  quickTests(seed).filter(({ name, problem }) => problem.budget < 1e5 || /hundred|largest/.test(name)),
);
const [suite] = SUITES;
const anySuite = fc.constantFrom(0, 1, 2).map((index) => Object.assign(() => SUITES[index], { index }));
const checkProperty = (runs, ...args) =>
  fc.assert(fc.asyncProperty(...args), { seed: FUZZ, numRuns: runs * FUZZ, endOnFailure: true });
const groupNamed = (name) => testGroups().find((group) => group.name === name);
const right = solving({});

const PRINTING = {
  "every digit": {},
  ...Object.fromEntries([0, 2, 6].map((places) => [`%.${places}f`, { print: fixed(places) }])),
  ...Object.fromEntries(
    [0, 2, 4, 5].map((places) => [`%.${places}e`, { print: (x) => x.toExponential(places) }]),
  ),
  "cut to a whole number": { print: (x) => String(Math.floor(x)) },
  "a label": { print: (x) => `Enter 4 numbers: Answer 1 is ${x} coins` },
  "a decimal comma": { print: (x) => fixed(10)(x).replace(".", ",") },
  "0e99": { print: () => "0e99" },
};

/** How many markings a search with no table must try. About 10^9 cases fit in the time limit. */
const markingsOf = ({ matches, ticketTypes }) => {
  const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
  const ways = ({ doubles: d, triples: t }) =>
    factorial(matches.length) / factorial(d) / factorial(t) / factorial(matches.length - d - t);
  return Math.max(...ticketTypes.map(ways));
};
const plansOf = ({ ticketTypes, budget }) => {
  const plans = new Float64Array(budget + 1).fill(1);
  for (const { cost } of ticketTypes) for (let s = cost; s <= budget; s++) plans[s] += plans[s - cost];
  return plans[budget];
};
const bruteForcing = (...counts) => ({
  stopsAt: (input) => counts.some((count) => count(parseProblem(input)) > 1e9) && "time",
});

const FAULTS = {
  ...Object.fromEntries(Object.entries(WRONG_SOLUTIONS).map(([name, [changes]]) => [name, changes])),
  ...PRINTING,
  "no marking table": bruteForcing(markingsOf),
  "no budget table": bruteForcing(plansOf),
  "no table": bruteForcing(markingsOf, plansOf),
  "too slow": { stopsAt: (input) => sizesOf(input)[2] > 1e5 && "time" },
  "too much memory": { stopsAt: (input) => sizesOf(input)[2] > 1e5 && "memory" },
  "arrays for 50 matches": { stopsAt: (input) => sizesOf(input)[0] >= 50 && "crashed" },
  "an array for 1000 coins": { stopsAt: (input) => sizesOf(input)[2] >= 1000 && "crashed" },
  "a division by a zero chance": {
    stopsAt: (input) =>
      parseProblem(input).matches.some((match) => Object.values(match).includes(1)) && "crashed",
  },
};
const anyFault = fc.constantFrom(...Object.keys(FAULTS));
const areIndependent = (names) => {
  const stages = names.flatMap((name) => Object.keys(FAULTS[name]));
  return new Set(stages).size === stages.length;
};
const withFaults = (...names) => solving(Object.assign({}, ...names.map((name) => FAULTS[name])));

const grades = new Map();
function gradeWith(names, tests = suite) {
  const key = JSON.stringify([names, SUITES.indexOf(tests)]);
  if (!grades.has(key)) grades.set(key, gradeOf(withFaults(...names), tests));
  return grades.get(key);
}

test("each test is in one group, and the weights sum to 100", () => {
  const groups = testGroups();
  expect(groups.flatMap(({ tests }) => tests).sort()).toEqual(generateTests(7).map(({ name }) => name));
  expect(groups.map(({ name, weight, tests }) => `${name} ${weight} ${tests.length}`)).toEqual([
    "marking 25 8",
    "buying 25 11",
    "precision 10 3",
    "edge-cases 15 6",
    "full-size 25 51",
  ]);
});

test("a program that does not compute the answer earns 0, however it prints", async () => {
  const samples = new Map(suite.slice(0, 2).map(({ input, answer }) => [input, Number(answer)]));
  const cheapest = (input) => Math.min(...parseProblem(input).ticketTypes.map(({ cost }) => cost));
  const guesses = [
    (factor) => factor,
    (factor) => 1e9 * factor,
    (factor, [, , , prize]) => factor * prize,
    (factor, [, , budget, prize]) => factor * budget * prize,
    (factor, [n, , , prize]) => factor ** n * prize,
    (factor, [, , budget, prize], input) => factor * Math.floor(budget / cheapest(input)) * prize,
    (factor, _, input) => samples.get(input) ?? factor,
  ];
  const factors = fc.oneof(fc.constantFrom(0, 0.5, 1), fc.double({ min: 0.01, max: 1, noNaN: true }));
  const printing = fc.constantFrom(...Object.values(PRINTING));
  await checkProperty(
    150,
    anySuite,
    fc.constantFrom(...guesses),
    factors,
    printing,
    async (tests, guess, factor, way) => {
      const program = (input) => finished((way.print ?? String)(guess(factor, sizesOf(input), input)));
      expect((await gradeOf(program, tests())).score).toBe(0);
    },
  );
});

test("a program that has stored every answer for another seed earns 0", async () => {
  const answers = new Map(suite.map(({ input, answer }) => [input, answer]));
  expect((await gradeOf((input) => finished(answers.get(input) ?? "0"), SUITES[1])).score).toBe(0);
});

test("adding a fault never raises a mark", async () => {
  const faults = fc.array(anyFault, { minLength: 2, maxLength: 3 }).filter(areIndependent);
  await checkProperty(80, anySuite, faults, async (tests, names) => {
    const { score } = await gradeWith(names, tests());
    for (const index of names.keys()) {
      const fewer = await gradeWith(names.toSpliced(index, 1), tests());
      expect(score).toBeLessThanOrEqual(fewer.score);
    }
  });
});

test.each([
  ["no marking table", 50],
  ["no budget table", 50],
  ["no table", 25],
])("%s earns %d, and no more with any other fault", async (search, most) => {
  for (const tests of SUITES) expect((await gradeWith([search], tests)).score).toBe(most);
  const others = anyFault.filter((other) => areIndependent([search, other]));
  await checkProperty(15, anySuite, others, async (tests, other) => {
    expect((await gradeWith([search, other], tests())).score).toBeLessThanOrEqual(most);
  });
});

test.each([
  [[], 100, ""],
  ...["6 digits printed", "8 decimals printed", "%.0f", "%.4e", "a label", "a decimal comma"].map((name) => [
    [name],
    90,
    "precision",
  ]),
  [["probabilities read as floats"], 90, "precision"],
  [["prize wraps at 32 bits"], 85, "edge-cases"],
  [["a division by a zero chance"], 85, "edge-cases"],
  [["the answer passes through 64 bits"], 85, "edge-cases"],
  [["prize wraps at 32 bits", "8 decimals printed"], 75, "precision edge-cases"],
  ...[
    "too slow",
    "too much memory",
    "arrays for 50 matches",
    "an array for 1000 coins",
    "no room for 100 triples",
    "budget table one short of 10^6",
  ].map((name) => [[name], 75, "full-size"]),
  ...[
    "outcomes not sorted",
    "both by weak favourite",
    "doubles and triples swapped",
    "the last match is left out",
    "a double is only the second likeliest outcome",
    "one layer, updated upwards",
  ].map((name) => [[name], 50, "marking full-size"]),
  ...[
    "greedy by rate",
    "each type once",
    "budget off by one, down",
    "budget off by one, up",
    "the budget must be spent exactly",
    "the first type is dropped",
    "the last cost of a pair is kept",
    "expected wins capped at 1",
  ].map((name) => [[name], 50, "buying full-size"]),
  [["the last match is left out", "6 digits printed"], 40, "marking precision full-size"],
  [["each type once", "prize wraps at 32 bits"], 35, "buying edge-cases full-size"],
  [["doubles and triples swapped", "greedy by rate"], 25, "marking buying full-size"],
  [["%.0e"], 0, "marking buying precision edge-cases full-size"],
])("%j earns %d", async (names, score, lost) => {
  for (const tests of SUITES) expect(await gradeWith(names, tests)).toMatchObject({ score, lost });
});

test("a crash after the answer is printed costs only precision", async () => {
  const { lost } = await gradeOf((input) => ({ ...right(input), ending: "crashed" }), suite);
  expect(lost).toBe("precision");
});

test("if all of a program's chances are equal, buying is undecided and the note says so", async () => {
  const singlesOnly = solving({ types: (types) => types.map(([, , cost]) => [0, 0, cost]) });
  const { score, marks } = await gradeOf(singlesOnly, suite);
  expect(score).toBe(25);
  expect(marks[1]).toMatchObject({ isUndecided: true, note: expect.stringContaining("cannot tell") });
});

test("a program that fails any one test loses some group, and each lost group has a reason", async () => {
  const answers = new Map(suite.map(({ input, answer }) => [input, answer]));
  for (const { name, input: failing, answer } of suite) {
    for (const wrong of ["-7", `${answer} coins`]) {
      const program = (input) => (input === failing ? finished(wrong) : finished(answers.get(input) ?? ""));
      const lost = (await gradeOf(program, suite)).marks.filter(({ isEarned }) => !isEarned);
      expect(lost).not.toEqual([]);
      for (const mark of lost) {
        const isOwnTest = groupNamed(mark.name).tests.includes(name) && !mark.excused[name];
        expect(isOwnTest || mark.note !== undefined).toBe(true);
      }
    }
  }
});

test("every test of the four skills changes with the seed, and so do most of the last group", () => {
  const [first, second] = [generateTests(FUZZ), generateTests(FUZZ + 1)];
  const fixedTests = first
    .filter(({ input }, index) => input === second[index].input)
    .map(({ name }) => name);
  expect(testGroups().map(({ tests }) => tests.filter((name) => fixedTests.includes(name)).length)).toEqual([
    0, 0, 0, 0, 20,
  ]);
});

test("a group that is earned despite a finding about its skill has an explanation", async () => {
  let explained = 0;
  const check = async (names) => {
    const { marks, failures } = await gradeWith(names);
    const program = withFaults(...names);
    const findings = await findFaults(async (input) => program(input), failures);
    for (const mark of marks.filter(
      ({ name, isEarned }) => isEarned && findings.some(({ stage }) => stage === name),
    )) {
      expect(explainMark(mark, findings)).toContain(`The ${mark.name} finding is`);
      explained++;
    }
  };
  for (const name of ["probabilities read as floats", "stops at the first unaffordable type"])
    await check([name]);
  expect(explained).toBe(2);
  await checkProperty(20, fc.array(anyFault, { minLength: 1, maxLength: 2 }).filter(areIndependent), check);
});

describe("the first 41 tests alone", () => {
  const first = generateTests(2027).slice(0, 41);

  test("are completed by tests that depend on them", () => {
    const added = missingTests(first);
    expect([...first, ...added].map(({ name }) => name)).toEqual(generateTests().map(({ name }) => name));
    expect(added[0].input).not.toBe(missingTests(generateTests(2028).slice(0, 41))[0].input);
    expect([missingTests(first.slice(1)), missingTests([...first, ...added])]).toEqual([[], []]);
  });

  test("give the same marks", async () => {
    const slow = solving({ ...bugNamed("each type once"), ...FAULTS["too slow"] });
    expect((await gradeOf(slow, first)).lost).toBe("buying full-size");
    expect((await gradeOf(() => finished("0e99"), first)).score).toBe(0);
  });
});

test.each(["time", "output"])(
  "a group runs its smallest tests first, and stops at the limit on %s",
  async (ending) => {
    const [tiny, medium, large] = ["smallest-input", "coupon-13", "largest-answer"].map((label) =>
      suite.find(({ name }) => name.endsWith(label)),
    );
    const run = async (test) => ({ trial: { ending: test === medium ? ending : "crashed", output: "" } });
    const results = await runSuite([[large, medium, tiny], [suite[0]]], run);
    expect([...results.keys()]).toEqual([tiny, medium, suite[0]]);
  },
);

test("leaving out the large tests of a lost group changes no mark", async () => {
  const tests = quickTests(1);
  let skipped = 0;
  for (const name of [
    "greedy by rate",
    "the last match is left out",
    "prize wraps at 32 bits",
    "floats throughout",
  ]) {
    const program = solving(bugNamed(name));
    const some = await gradeOf(program, tests);
    const all = await gradeOf(program, tests, (group) => group.map((test) => [test]));
    expect(some.lost, name).toBe(all.lost);
    if (!some.lost.includes("full-size")) expect(some.failures).toEqual(all.failures);
    skipped += all.failures.length - some.failures.length;
  }
  expect(skipped).toBeGreaterThan(0);
});

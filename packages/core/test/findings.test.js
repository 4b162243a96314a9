import { describe, expect, test } from "vitest";
import { formatProblem, parseProblem, solveExact } from "../src/index.ts";
import { checkAnswer, findFaults, generateTests, validateInput } from "../src/judging/index.ts";
import { bugNamed, finished, isAccepted, orCrash, quickTests, sizesOf, solving } from "./support/programs.js";
import { WRONG_SOLUTIONS } from "./support/wrong-solutions.js";

const suite = quickTests(1);
const right = solving({});

const answerTo = (input) => solveExact(parseProblem(input)).exactPrize;
const fails = (program, input) => !isAccepted(program(input), answerTo(input));

/** The program's findings. It also checks that each quotes a valid input that the program really fails. */
async function findingsOf(program, tests = suite, isSecret = false) {
  const failures = tests.flatMap(({ problem, input, answer }) => {
    const trial = program(input);
    return isAccepted(trial, answer ?? answerTo(input)) ? [] : { problem, trial, isSecret };
  });
  let runs = 0;
  const findings = await findFaults(async (input) => {
    runs++;
    return program(input);
  }, failures);
  expect(runs).toBeLessThanOrEqual(700);
  for (const { input, expected } of findings.filter(({ input }) => input !== undefined)) {
    validateInput(input);
    expect(fails(program, input)).toBe(true);
    expect(checkAnswer(expected, answerTo(input)).verdict).toBe("AC");
  }
  return findings;
}

const stagesOf = async (program) =>
  (await findingsOf(program))
    .map(({ stage, mistake }) => (mistake ? `${stage}:${mistake}` : stage))
    .join(" ");

test("a program that failed nothing has no findings", async () =>
  expect(await findingsOf(right)).toEqual([]));

test.each(
  Object.entries({
    "greedy by rate": "buying:greedy-by-ratio",
    "greedy by rate, printed with 6 decimals": "buying:greedy-by-ratio printing:too-few-digits",
    "greedy by value": "buying",
    "each type once": "buying:each-type-once",
    "profit instead of payout": "buying:cost-subtracted",
    "budget off by one, down": "buying:budget-off-by-one",
    "the budget must be spent exactly": "buying:exact-spend",
    "the first type is dropped": "buying",
    "the last cost of a pair is kept": "buying:repeated-type-overwritten",
    "stops at the first unaffordable type": "buying",
    "expected wins capped at 1": "buying:wins-capped",
    "only the 3 best rates": "buying",
    "a relative epsilon of 1e-8": "buying",
    "a float budget table": "buying:single-precision",
    "an epsilon of 1e-15 in the budget table": "buying:tiny-chances-lost",
    "an epsilon of 1e-18 in the marking table": "marking:tiny-chances-lost",
    "both by weak favourite": "marking:greedy-marking",
    "greedy marks, improved by swaps": "marking",
    "outcomes not sorted": "marking:outcomes-not-sorted",
    "equal probabilities count once": "marking",
    "floats throughout": "marking:single-precision",
    "probabilities rounded to 7 places": "marking",
    "0 decimals printed": "printing:too-few-digits",
    "8 decimals printed": "printing:too-few-digits",
    "9 digits printed": "printing:too-few-digits",
    "prize wraps at 32 bits": "size:prize-32-bit",
    "the answer passes through 64 bits": "size",
    "no room for 100 triples": "size",
    "budget table one short of 10^6": "size",
    // The output alone cannot show which table has these faults.
    "tiny values skipped": "unknown:tiny-chances-lost",
    "a millionth too much": "unknown",
    "the prize is left out": "unknown",
    "always 0": "unknown",
  }),
)("%s: %s", async (name, stages) => expect(await stagesOf(solving(bugNamed(name)))).toBe(stages));

describe("a fault in marking and a fault in buying each get a finding", () => {
  const marking = ["outcomes not sorted", "both by weak favourite"];
  const buying = [
    "each type once",
    "the budget must be spent exactly",
    "budget off by one, down",
    "greedy by rate",
  ];
  test.each(marking.flatMap((first) => buying.map((second) => [first, second])))(
    "%s, and %s",
    async (first, second) => {
      const program = solving({ ...bugNamed(first), ...bugNamed(second) });
      expect(await stagesOf(program)).toBe(
        `marking:${WRONG_SOLUTIONS[first][1]} buying:${WRONG_SOLUTIONS[second][1]}`,
      );
    },
  );
});

test.each([
  [
    "probabilities read as floats",
    "budget off by one, down",
    "marking:single-precision buying:budget-off-by-one",
  ],
  ["probabilities read as floats", "prize wraps at 32 bits", "marking:single-precision size:prize-32-bit"],
  ["budget off by one, down", "prize wraps at 32 bits", "buying:budget-off-by-one size:prize-32-bit"],
  ["outcomes not sorted", "only the 3 best rates", "marking:outcomes-not-sorted buying"],
  ["no room for 100 triples", "each type once", "buying:each-type-once size"],
])("two faults each get a finding: %s, and %s", async (first, second, stages) => {
  expect(await stagesOf(solving({ ...bugNamed(first), ...bugNamed(second) }))).toBe(stages);
});

test("a fault in reading does not hide a fault in buying", async () => {
  const greedy = solving(bugNamed("greedy by rate"));
  const program = (input) => {
    const lines = input.split("\n");
    const costFirst = (line) =>
      line.replace(/^(\d+) (\d+) (\d+)$/, (_, a, b, c) => `${b} ${c} ${Number(a) || 1e9}`);
    return greedy(
      lines.map((line, index) => (index > sizesOf(input)[0] ? costFirst(line) : line)).join("\n"),
    );
  };
  expect(await stagesOf(program)).toBe("reading buying:greedy-by-ratio");
});

test("two faults in buying each get a finding", async () => {
  const program = (input) =>
    solving({ ...bugNamed("greedy by rate"), types: (types) => types.slice(0, sizesOf(input)[1] - 1) })(
      input,
    );
  expect(await stagesOf(program)).toBe("buying:greedy-by-ratio buying:type-left-out");
});

test.each([
  ["reads 0.09 as 0.9", (word) => word.replace(/\.0+/, ".")],
  ["1.00000000 0.00000000", (word) => (word === "1" ? "0.1" : word)],
  ["exactly eight decimals", (word) => String(Number(word.split(".")[1] ?? 0) / 1e8 + Math.floor(word))],
])("a misread probability is a fault in reading, not in marking: %s", async (words, misread) => {
  const program = (input) => {
    const lines = input.split("\n");
    const [count] = sizesOf(input);
    const rows = lines.slice(1, 1 + count).map((line) => line.split(" ").map(misread).map(Number));
    return solving({ matches: () => rows })(input);
  };
  expect(await findingsOf(program)).toMatchObject([
    { stage: "reading", summary: expect.stringContaining(words) },
  ]);
});

test("no output is a fault in printing, unless the program is waiting for more input", async () => {
  expect(await stagesOf(() => finished(""))).toBe("printing");
  const waiting = (input) => {
    const [n, k] = sizesOf(input);
    const lines = input.trimEnd().split("\n");
    return lines.length > n + k + 1 ? right(`${lines.slice(0, n + k + 1).join("\n")}\n`) : finished("");
  };
  expect(await stagesOf(waiting)).toBe("reading");
});

test("a prize in a float is wrong from the first number that a float cannot hold", async () => {
  const program = (input) => right(input.replace(/\d+(?=\n)/, (prize) => BigInt(Math.fround(prize))));
  expect(await findingsOf(program)).toMatchObject([
    { stage: "size", summary: expect.stringContaining(`wrong from ${2 ** 24 + 1} on`) },
  ]);
});

test("a finding about marking shows how to calculate the right chance", async () => {
  const [finding] = await findingsOf(
    solving({ cover: (match) => [Math.max(...match), 1 - Math.max(...match)] }),
  );
  expect(finding).toMatchObject({ input: "1 1 3 100\n0.7 0.2 0.1\n1 0 3\n", expected: "90" });
  expect(finding.summary).toContain(
    "a chance of 0.3. The best is 0.9: a double on match 1 covers 0.7 + 0.2 = 0.9.",
  );
});

test("a table that is not cleared between types is a marking fault, though each type alone is right", async () => {
  const notCleared = (items) =>
    items.map((item, index) => ({ ...item, value: item.value * (index > 0 ? 0.9 : 1) }));
  const buy = (items, budget) => bugNamed("budget off by one, up").buy(notCleared(items), budget - 1);
  expect(await stagesOf(solving({ buy }))).toBe("marking");
});

test.each([
  ["k n S P", (input) => input.replace(/^(\d+) (\d+)/, "$2 $1")],
  ["n k P S", (input) => input.replace(/(\d+) (\d+)\n/, (_, s, p) => `${Math.min(p, 2000)} ${s}\n`)],
  ["began with its cost", (input) => input.replace(/^(\d+) (\d+) (\d+)$/gm, "$2 $3 $1")],
])("a program that expects another format is told which: %s", async (words, misread) => {
  const program = orCrash((input) => right(formatProblem(parseProblem(misread(input)))));
  expect(await findingsOf(program)).toMatchObject([
    { stage: "reading", summary: expect.stringContaining(words) },
  ]);
});

test.each([
  ["a label", (text) => finished(`Answer 1: ${text} coins`), "more than the number"],
  ["a decimal comma", (text) => finished(Number(text).toFixed(10).replace(".", ",")), "comma"],
  [
    "the wrong stream",
    (text) => ({ ...finished(""), elsewhere: { place: "standard error", text } }),
    "standard error",
  ],
])("%s is a fault in printing, and the finding says that the number is right", async (_, print, words) => {
  const findings = await findingsOf((input) => print(right(input).output));
  expect(findings).toMatchObject([{ stage: "printing", summary: expect.stringContaining(words) }]);
  expect(findings[0].summary).toContain("is right");
});

test.each([
  ["n", 0, 64],
  ["k", 1, 13],
  ["S", 2, 100_001],
])("bisection finds the smallest %s that crashes", async (name, place, from) => {
  const crash = { cause: "bad index", location: "a.c:7" };
  const program = (input) =>
    sizesOf(input)[place] >= from ? { ending: "crashed", output: "", crash } : right(input);
  const findings = await findingsOf(program);
  expect(findings).toMatchObject([{ stage: "size", location: "a.c:7" }]);
  expect(findings[0].summary).toContain(`right up to ${name} = ${from - 1}, and crashes from ${from} on`);
});

test.each([
  ["time", ([n]) => n > 18, "grows with n (the number of matches). "],
  [
    "memory",
    ([, k, budget]) => k * budget > 4e5 && k > 10,
    "grows with k (the number of ticket types) and S",
  ],
  ["time", () => true, "even on this tiny input"],
])("the finding names the size that exceeds the %s limit (%#)", async (ending, isOver, words) => {
  let runsOverLimit = 0;
  const program = (input) => (isOver(sizesOf(input)) ? { ending, output: "" } : right(input));
  expect(await findingsOf(program)).toMatchObject([
    { stage: ending, summary: expect.stringContaining(words) },
  ]);
  const failures = [
    { problem: suite.find(({ input }) => isOver(sizesOf(input))).problem, trial: { ending, output: "" } },
  ];
  await findFaults(async (input) => {
    runsOverLimit += Number(isOver(sizesOf(input)));
    return program(input);
  }, failures);
  expect(runsOverLimit).toBeLessThanOrEqual(7);
});

test("a secret test is never quoted, even by a program that fails on nothing else", async () => {
  const secret = quickTests(2027).find(({ name }) => name.endsWith("coupon-13"));
  const row = secret.input.split("\n")[1];
  const program = (input) => (input.includes(row) ? finished("-1") : right(input));
  const [open, hidden] = [await findingsOf(program, [secret]), await findingsOf(program, [secret], true)];
  expect(open[0].input).toContain(row);
  expect(hidden).toHaveLength(1);
  for (const word of row.split(" ")) expect(JSON.stringify(hidden)).not.toContain(word);
});

test("an aborted search still gives the failed test", async () => {
  const program = solving(bugNamed("each type once"));
  const { problem, input } = suite[1];
  const findings = await findFaults(async (text) => program(text), [{ problem, trial: program(input) }], {
    signal: { aborted: true },
  });
  expect(findings).toMatchObject([{ stage: "unknown", input, isCutShort: true }]);
  expect(findings[0].summary).toMatch(/^On this input your program gives .* stopped before their end/);
});

test("a search reports isCutShort if, and only if, it is stopped early", async () => {
  const program = solving({ ...bugNamed("each type once"), ...bugNamed("outcomes not sorted") });
  const failures = [{ problem: suite[1].problem, trial: program(suite[1].input) }];
  const search = async (mostRuns) => {
    let runs = 0;
    const signal = { aborted: false };
    const run = async (input) => {
      signal.aborted = ++runs >= mostRuns;
      return program(input);
    };
    const findings = await findFaults(run, failures, { signal });
    return { runs, isCutShort: findings.some(({ isCutShort }) => isCutShort) };
  };
  const whole = await search(Infinity);
  expect(whole.isCutShort).toBe(false);
  for (let runs = 1; runs <= whole.runs; runs += 3)
    expect(await search(runs)).toEqual({ runs, isCutShort: true });
});

test("a secret test is not quoted if the search is stopped while it shrinks that test", async () => {
  const { problem, input } = quickTests(2027).find(({ name }) => name.endsWith("random-medium"));
  const row = input.split("\n")[1];
  const signal = { aborted: false };
  const run = async (text) => {
    signal.aborted ||= text.includes(row);
    return text.includes(row) ? finished("-1") : right(text);
  };
  const findings = await findFaults(run, [{ problem, trial: finished("-1"), isSecret: true }], { signal });
  expect(signal.aborted).toBe(true);
  expect(findings).toHaveLength(1);
  for (const word of row.split(" ")) expect(JSON.stringify(findings)).not.toContain(word);
});

describe("findings say only what the experiments support", () => {
  const textOf = async (program) => (await findingsOf(program)).map(({ summary }) => summary).join("\n");

  test.each(["0e99", "1e+09", "0", "10.4"])(
    "%s on every input is not blamed on a table or on rounding",
    async (output) => {
      expect(await findingsOf(() => finished(output))).toMatchObject([
        {
          stage: "unknown",
          summary: expect.stringMatching(/^Your program gives \S+ on every input that was tried/),
        },
      ]);
    },
  );

  test("a fault that is not a known mistake gets facts, and no advice", async () => {
    expect(await textOf(solving(bugNamed("a ticket must cost less than the budget")))).toMatch(
      /Your program gives 0\. With one more coin, which the best buy does not need, it gives the right number\.$/,
    );
    expect(await textOf(solving(bugNamed("budget off by one, up")))).toMatch(
      /more than any plan within the budget is worth\.$/,
    );
    expect(await textOf(solving(bugNamed("a double is only the second likeliest outcome")))).toMatch(
      /right on all with no doubles\.$/,
    );
  });

  test("a number that is only close is not called right", async () => {
    const text = await textOf(
      solving({ ...bugNamed("a float budget table"), print: (answer) => `Read it\n${answer}` }),
    );
    expect(text).toMatch(/32-bit float.*\n.*prints more than the number/);
    expect(text).not.toMatch(/itself, .*, is right/);
  });

  test("a method is called right only if it is slow where the tables are large too", async () => {
    const findingsWith = async (isSlow) => {
      const program = solving({ stopsAt: (input) => isSlow(sizesOf(input)) && "time" });
      const failures = generateTests()
        .filter(({ input }) => isSlow(sizesOf(input)))
        .map(({ problem }) => ({ problem, trial: { ending: "time", output: "" } }));
      const run = async (input) => program(input);
      return (await findFaults(run, failures, { speedAdvice: "Try PyPy." })).map(({ summary }) => summary);
    };
    expect(await findingsWith(([, k, budget]) => k * budget > 2e7)).toEqual([
      expect.stringMatching(/Its method is right.* Try PyPy\.$/),
    ]);
    expect(await findingsWith(([n, k]) => n > 18 || k > 20)).toEqual([
      expect.stringMatching(
        /grows with n .* One table over matches, doubles and triples gives every chance\.$/,
      ),
      expect.stringMatching(/grows with k .* each number of coins\.$/),
    ]);
  });

  test("an unknown fault still gives its exception and line", async () => {
    const crash = { cause: "KeyError: 7", location: "a.py:3" };
    const failures = [{ problem: suite[0].problem, trial: { ending: "crashed", output: "", crash } }];
    expect(
      await findFaults(async () => failures[0].trial, failures, { signal: { aborted: true } }),
    ).toMatchObject([
      { stage: "unknown", location: "a.py:3", summary: expect.stringContaining("at a.py:3: KeyError: 7") },
    ]);
  });
});

test("an index out of bounds is a fault of size, which starts where a checked build stops", async () => {
  const isOutOfBounds = (input) => sizesOf(input)[2] > 100_000;
  const run = async (input, checked) => {
    if (checked && isOutOfBounds(input))
      return { ending: "crashed", output: "", crash: { cause: "index out of bounds", location: "a.c:9" } };
    const isWrong = sizesOf(input)[2] > 100_003 && sizesOf(input)[0] > 2 && sizesOf(input)[1] > 1;
    return solving(isWrong ? bugNamed("the first type is dropped") : {})(input);
  };
  const problem = parseProblem(`3 2 500000 100\n${"0.5 0.3 0.2\n".repeat(3)}1 1 9000\n0 0 9000\n`);
  expect(await findFaults(run, [{ problem, trial: await run(formatProblem(problem)) }])).toMatchObject([
    { stage: "size", location: "a.c:9", summary: expect.stringContaining("starts at S = 100001,") },
  ]);
});

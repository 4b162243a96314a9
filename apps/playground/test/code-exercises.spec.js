import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { choose, edited, results, run, workedSolution, write } from "./code-support.js";
import { currentCell, expect, expectAccessible, press, test } from "./support.js";

test.use({ start: "code.html" });

/**
 * Core's tests try every kind of finding. These check that each kind of run result reaches core: a wrong
 * answer, extra text, an array that is too small, and a crash.
 */
const PROGRAM = {
  Python: [[["range(cost, budget + 1)", "range(budget, cost - 1, -1)"], ["buying"]]],
  JavaScript: [
    [["value[budget] * prize", '"Answer:", value[budget] * prize'], ["printing"]],
    [["Float64Array(budget + 1)", "Float64Array(1000)"], ["size"]],
    [["offer(cost, best[d][t])", "offer(cost, bset[d][t])"], ["crash"]],
  ],
};

for (const language of ["Python", "JavaScript"]) {
  test(`${language}: the worked program is right, and downloads as a file that runs`, async ({ page }) => {
    await choose(page, "The whole program", language);
    await write(page, await workedSolution(page));
    // A separate test below runs Python on the whole suite.
    if (language === "JavaScript") {
      await press(page, "Run");
      await expect(results(page)).toContainText("Accepted: 79 of 79 tests passed, for 100 of 100 marks", {
        timeout: 100_000,
      });
      await expect(page.locator(".finding")).toHaveCount(0);
    }
    await page.getByLabel("My input").fill("1 1 6 10\n0,7 0,2 0,1\n0 0 2");
    await press(page, "Run on my input");
    await expect(results(page)).toContainText("Right. The answer is 21", { timeout: 60_000 });
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Download" }).click(),
    ]);
    const file = test.info().outputPath(download.suggestedFilename().replace(".js", ".cjs"));
    await download.saveAs(file);
    const printed = execFileSync(language === "Python" ? "python3" : process.execPath, [file], {
      input: "1 1 6 10\n0.7 0.2 0.1\n0 0 2\n",
      env: { PATH: process.env.PATH },
    });
    expect(Number(printed)).toBeCloseTo(21, 9);
  });

  for (const [edit, stages] of PROGRAM[language]) {
    test(`${language}: ${edit[1]} is found to be ${stages}`, async ({ page }) => {
      await choose(page, "The whole program", language);
      await run(page, edited(await workedSolution(page), edit));
      await expect(page.locator(".stage-name")).toHaveText(stages);
    });
  }
}

test("in plain Python a memoised recursion is shown as a success, and one with no memo is not", async ({
  page,
}) => {
  const recursions = (memo) => `from functools import cache
n, k, S, P = map(int, input().split())
odds = [sorted(map(float, input().split())) for _ in range(n)]
${memo}
def best(m, d, t):
    if d < 0 or t < 0 or d + t > m: return 0
    if m == 0: return 1
    _, b, a = odds[m - 1]
    return max(best(m - 1, d, t) * a, best(m - 1, d - 1, t) * (a + b), best(m - 1, d, t - 1))
types = [(c, best(n, d, t)) for d, t, c in (map(int, input().split()) for _ in range(k))]
@cache
def value(s):
    return max((value(s - c) + v for c, v in types if c <= s), default=0)
print(value(S) * P)`;
  await choose(page, "The whole program", "Python");
  await run(page, recursions("@cache"));
  await expect(results(page).locator(".success")).toContainText(/Your method is right.* 75 of 100 marks/);
  await run(page, recursions(""));
  await expect(results(page)).toContainText("for 50 of 100 marks");
  await expect(results(page).locator(".success")).toHaveCount(0);
});

test("a program gets the verdict and the findings that the CLI gives it, and a finding opens in the tables", async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.emulateMedia({ colorScheme: "dark" });
  await choose(page, "The whole program", "JavaScript");
  await run(page, edited(await workedSolution(page), [".sort((a, b) => b - a)", ".sort().reverse()"]));
  await expectAccessible(page);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download main.js")]);
  const file = test.info().outputPath("main.js");
  await download.saveAs(file);
  const tote = fileURLToPath(new URL("../../../packages/cli/dist/tote.cjs", import.meta.url));
  const [judged] = JSON.parse(
    spawnSync(process.execPath, [tote, "judge", file, "--json", "--sandbox=off"]).stdout,
  ).submissions;
  expect(judged.verdict).toBe("WA");
  await expect(results(page)).toContainText(new RegExp(`Wrong answer: \\d+ of ${judged.total}`));
  const shown = await page
    .locator(".test-dots i[data-verdict]")
    .evaluateAll((dots) => dots.map((dot) => [dot.title.split(":")[0], dot.dataset.verdict]));
  expect(shown.length).toBeGreaterThan(50);
  expect(Object.fromEntries(judged.tests.map(({ name, verdict }) => [name, verdict]))).toMatchObject(
    Object.fromEntries(shown),
  );
  await expect(page.locator(".finding > p:first-child")).toHaveText(
    judged.findings.map(({ stage, summary }) => `${stage} ${summary}`),
  );
  const [tables] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Open it in the tables" }).click(),
  ]);
  const rows = judged.findings[0].input
    .trim()
    .split("\n")
    .map((row) => row.split(" "));
  await expect(currentCell(tables)).toContainText(
    `best[${rows[0][0]}][${rows.at(-1)[0]}][${rows.at(-1)[1]}]`,
  );
});

const READERS = {
  JavaScript: [
    'let text = ""; process.stdin.on("data", (part) => (text += part)).on("end", () => process.stdout.write(String(21 * text[0])));',
    'const lines = []; require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => lines.push(line)).on("close", () => { console.log("%d", 7 * lines.length); process.exit(0); });',
    'import { createInterface } from "node:readline"; let count = 0; for await (const _ of createInterface({ input: process.stdin })) count++; console.log(7 * count);',
    '#!/usr/bin/env node\nconst fs = require("fs"); fs.writeFileSync("output.txt", String(21 * fs.readFileSync("input.txt").toString()[0]));',
  ],
  Python: [
    "print(21 * int(input()[0]))",
    "with open(0) as f: print(7 * len(f.readlines()))",
    "import sys\nsys.stdout.write(str(21 * int(sys.stdin.buffer.read().split()[0])))\nsys.exit()",
    "out = open('output.txt', 'w')\nout.write(str(21 * int(open('input.txt').read()[0])))",
    "import threading\nthreading.stack_size(1 << 26)\nif __name__ == '__main__': threading.Thread(target=lambda: print(21)).start()",
  ],
};

for (const [language, programs] of Object.entries(READERS)) {
  test(`${language}: the usual ways to read and write work`, async ({ page }) => {
    await choose(page, "The whole program", language);
    await page.getByLabel("My input").fill("1 1 6 10\n0.7 0.2 0.1\n0 0 2");
    for (const program of programs) {
      await run(page, program, "Run on my input");
      await expect(results(page), program).toContainText("Right. The answer is 21");
    }
  });
}

import { choose, edited, results, run, workedSolution } from "./code-support.js";
import { expect, expectAccessible, press, test } from "./support.js";

test.use({ start: "code.html" });

const ONE_ROW = `row = [0] * (budget + 1)
for cost, chance in zip(costs, chances):
    for c in range(cost, budget + 1):
        row[c] = max(row[c], row[c - cost] + chance)
def value(types, coins):
    return row[coins]`;
const NO_CHECK = `from functools import cache
@cache
def value(types, coins):
    if types == 0: return 0
    return max(value(types - 1, coins), value(types, coins - costs[types - 1]) + chances[types - 1])`;
const ROLLING = `def best(m, doubles, triples):
    dp = [[0] * (triples + 1) for _ in range(doubles + 1)]
    dp[0][0] = 1
    for c, b, a in map(sorted, matches[:m]):
        for d in range(doubles + 1):
            for t in range(triples + 1):
                dp[d][t] = max(dp[d][t] * a, d and dp[d - 1][t] * (a + b), t and dp[d][t - 1])
    return dp[doubles][triples]`;
const SHARED_VARIABLES = `const known = {};
function best(m, d, t) {
  if (d < 0 || t < 0 || d + t > m) return 0;
  if (m === 0) return 1;
  if (known[[m, d, t]]) return known[[m, d, t]];
  p = [...matches[m - 1]].sort((a, b) => b - a);
  return (known[[m, d, t]] = Math.max(best(m - 1, d, t) * p[0], best(m - 1, d - 1, t) * (p[0] + p[1]), best(m - 1, d, t - 1)));
}`;
/** go(0, 0, 0) has the arguments of best(0, 0, 0) only by chance. */
const FORWARD = `def go(i, d, t):
    if d < 0 or t < 0: return 0
    if i == len(matches): return 1
    _, b, a = sorted(matches[i])
    return max(go(i + 1, d, t) * a, go(i + 1, d - 1, t) * (a + b), go(i + 1, d, t - 1))
def best(m, doubles, triples):
    return go(0, doubles, triples)`;
const SHORT_KEY = `memo = {}
def best(m, d, t):
    if (m, d) not in memo: memo[m, d] = 1 if m == 0 or t else max(matches[m - 1]) * best(m - 1, 0, 0)
    return memo[m, d]`;
const NAMED_MISTAKE = "One common mistake";

/**
 * Each attempt is a whole program, or an edit of the worked solution, followed by texts that the results must contain.
 * A known mistake may be named only if NAMED_MISTAKE is among them. The values were calculated from the first input.
 */
const ATTEMPTS = {
  "Marking, Python": [
    [
      ["sorted(matches[m - 1])", "matches[m - 1][::-1]"],
      "best(2, 0, 0) gives 0.05, but should be 0.3",
      NAMED_MISTAKE,
      "Sort each",
    ],
    [
      ["return max(", "return (lambda *options: sum(options))("],
      "best(2, 0, 1) gives 1.1, but should be 0.6",
      NAMED_MISTAKE,
      "adds the options",
    ],
    [["matches[m - 1]", "matches[m]"], "best(1, 0, 0) gives 0.6", NAMED_MISTAKE, "Match m is matches[m - 1]"],
    [
      ["d < 0 or t < 0 or d + t > m", "False"],
      "best(1, 0, 0) called best(0, 0, -1), which uses a triple that it does not have",
    ],
    [["return 0", "return float('-inf')"], "Right, and quick"],
    [["@cache", ""], "Right, but too slow", /best\(\d+, \d+, \d+\) was computed \d+ times/],
    [FORWARD, "Your answer stays the same when m changes", /go\(0, 0, 0\) → 0.12(?! should)/],
    [SHORT_KEY, "It returned memo[(1, 0)]", "during best(1, 0, 0)"],
    [ROLLING, "It returned dp[0][1]. Line 7 was the last", "dp[0][0] → 0.5 was 1 earlier"],
  ],
  "Marking, JavaScript": [
    [[".sort((a, b) => b - a)", ".sort().reverse()"], "best(3, 0, 0) gives 3e-8", NAMED_MISTAKE, "as text"],
    [["(first + second)", "second"], "best(1, 1, 0) gives 0.3, but should be 0.8", NAMED_MISTAKE],
    [["return known.get(label);", ""], "best(1, 0, 0) gives nothing"],
    [["d, t - 1)", "d - 1, t - 1)"], "No option below uses best(0, -1, 0)"],
    [["return 0", "return null"], "Right, and quick"],
    [
      ["[m, d, t].join()", "[m, d].join()"],
      "If it is the only call, best(1, 0, 1) is right. After best(1, 0, 0) it gives 0.5",
    ],
    [["t].join()", 't].join("")'], "Right only on small inputs", "After best(11, 1, 10)"],
    [["t].join()", "t]"], "Right, but too slow", /known holds the key \[.*\] more than once/],
    [SHARED_VARIABLES, "This happens when it is the first call", "assigns to p without let or const"],
  ],
  "Buying, Python": [
    [["table[-1][:]", "table[-1]"], "table[0] and table[1] are the same list"],
    [
      ["row[c - cost]", "table[-1][c - cost]"],
      "value(1, 4) gives 0.2, but should be 0.4",
      NAMED_MISTAKE,
      "at most once",
    ],
    [["range(cost, budget", "range(0, budget"], /read row\[-\d\], and an index below 0 counts from the end/],
    [["[0] * (budget + 1)", "[0] * budget"], "IndexError", "Line 5 read row[8], which does not exist"],
    [ONE_ROW, "Your answer stays the same when k changes"],
    [
      NO_CHECK,
      "Your value(1, 0) called value(1, -2), which spends coins that it does not have",
      "value(1, -4)",
    ],
  ],
  "Edit distance, JavaScript": [
    [["return i + j", "return 0"], "edits(0, 1) gives 0, but should be 1"],
    [["??=", "="], "Right, but too slow"],
    [["+ differ", "+ 1"], "edits(1, 3) gives 3, but should be 2", "another option is better"],
  ],
  "Edit distance, Python": [
    [
      ["    if i == 0 or j == 0", "    if i == 0 and j == 0"],
      "edits(0, 1) called edits(-1, 1), which has fewer than no letters",
    ],
  ],
  "Buying, JavaScript": [
    [["c <= budget", "c < budget"], "value(1, 8) gives 0, but should be 0.8", "never set that entry"],
    [["] + chances", "] * chances"], "gives 0 for every cell", "chances[0] → 0.2"],
    [["c = cost", "c = 0"], "gives NaN", "read row[-2], which does not exist"],
    [["[...table[type]]", "Int32Array.from(table[type])"], "was 0.2, but this type of array stored it as 0"],
  ],
};

// Python takes long to start, so one page tries every exercise.
for (const language of ["Python", "JavaScript"]) {
  test(`${language}: the results explain what each attempt did`, async ({ page }) => {
    test.slow();
    for (const exercise of ["Marking", "Edit distance", "Buying"]) {
      await choose(page, exercise, language);
      const solution = await workedSolution(page);
      await run(page, solution);
      await expect(results(page)).toContainText("Right, and quick");
      await expect(page.locator(".cell.wrong")).toHaveCount(0);
      for (const [attempt, ...words] of ATTEMPTS[`${exercise}, ${language}`]) {
        await run(page, typeof attempt === "string" ? attempt : edited(solution, attempt));
        const text = await results(page).textContent();
        for (const some of words) expect.soft(text)[some instanceof RegExp ? "toMatch" : "toContain"](some);
        expect.soft(text.includes(NAMED_MISTAKE), text).toBe(words.includes(NAMED_MISTAKE));
        expect.soft(text).not.toMatch(/most recent call|recorder/);
      }
    }
    await expect(page.locator(".cell.wrong.current")).toHaveCount(1);
    await expectAccessible(page);
  });
}

test("a student's own tree folds once their memo works", async ({ page }) => {
  await choose(page, "Marking", "JavaScript");
  const solution = await workedSolution(page);
  const places = () =>
    page
      .locator(".tree-holder .call")
      .evaluateAll((calls) => new Set(calls.map((call) => call.getAttribute("transform"))).size);
  await run(page, edited(solution, ["if (!known.has(label))", ""]));
  await page.getByText("Your call tree").click();
  await expect(results(page)).toContainText("made these 35 calls. A and B are the same call");
  await expect(page.getByRole("button", { name: "Fold the" })).toHaveCount(0);
  await run(page, solution);
  await page.getByText("Your call tree").click();
  await expect.poll(places).toBe(35);
  await press(page, "Fold the repeated calls");
  await expect.poll(places).toBeLessThanOrEqual(35 - 21);
  await expectAccessible(page);
});

test("the page can be used before its editor has loaded, and what was typed is kept", async ({ page }) => {
  const { promise: allowed, resolve: allow } = Promise.withResolvers();
  await page.route("**/chunks/*.js", async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes("cm-gutter")) await allowed;
    await route.fulfill({ response });
  });
  await page.reload();
  await choose(page, "Marking", "JavaScript");
  await page.getByLabel("Your code, as plain text").fill("const best = () => 7");
  await page.keyboard.press("Control+Enter");
  await expect(results(page)).toContainText("best(0, 0, 0) gives 7");
  allow();
  await expect(page.locator(".cm-content")).toBeFocused();
  await page.keyboard.type("7");
  await expect(page.locator(".cm-content")).toHaveText("const best = () => 77");
});

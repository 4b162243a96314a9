import { median } from "./measure.ts";
import { printRow, printTarget } from "./report.ts";
import { benchVisits, click, percentile95, timeChange } from "./visit.ts";

const STEPS = 30;
const JUMPS = ["900001", "3", "610000", "480000", "810000"];
const CELL = 'document.querySelector(".cell-name")?.textContent';
const POINTS = 'document.querySelectorAll(".point").length';
const VERDICT = `document.querySelector('.results[aria-busy="false"] :is(.success, .alert)')`;
const RUNS = 3;
/** The shortest pause that a person makes between an edit and a click on Run. */
const THINKING_MS = 500;

function benchTables(): Promise<void> {
  return benchVisits({
    title: "The tables at full size",
    address: "",
    ready: ".figure",
    async use(page) {
      const steps: number[] = [];
      const step = async (): Promise<void> => {
        for (let count = 0; count < STEPS; count++)
          steps.push(await timeChange(page, click("Previous cell"), CELL));
      };
      const markingMs = await timeChange(page, click("Full size"), CELL, "document.querySelector('.figure')");
      await step();
      const budgetMs = await timeChange(
        page,
        click("Spend the budget on them →"),
        CELL,
        "document.querySelectorAll('.figure').length === 2",
      );
      await step();
      const jumps: number[] = [];
      for (const coins of JUMPS) {
        await page.getByLabel("Coins", { exact: true }).selectText();
        jumps.push(await timeChange(page, `document.execCommand("insertText", false, "${coins}")`, CELL));
      }
      return {
        markingMs,
        budgetMs,
        stepMs: median(steps),
        slowStepMs: percentile95(steps),
        jumpMs: Math.max(...jumps),
      };
    },
    report(typical) {
      printRow("a step, median ms", [typical("stepMs")]);
      printTarget("marking table on screen", typical("markingMs"), "<=", 1000, " ms");
      printTarget("budget table on screen", typical("budgetMs"), "<=", 1000, " ms");
      printTarget("a step, 95th percentile", typical("slowStepMs"), "<=", 50, " ms");
      printTarget("a far cell of the budget table, slowest", typical("jumpMs"), "<=", 1000, " ms");
    },
  });
}

/** Every answer is shown in turn, which also draws the next step. */
function benchLesson(): Promise<void> {
  return benchVisits({
    title: "The lesson",
    address: "lesson.html",
    ready: ".question",
    async use(page) {
      const steps: number[] = [];
      for (const chapter of await page.locator(".chapters a").all()) {
        await chapter.click();
        await chapter.and(page.locator("[aria-current]")).waitFor();
        while ((await page.locator(".question").count()) > (await page.locator(".point").count()))
          steps.push(await timeChange(page, click("Show me"), POINTS));
      }
      return { stepMs: median(steps), slowStepMs: percentile95(steps) };
    },
    report(typical) {
      printRow("a step, median ms", [typical("stepMs")]);
      printTarget("a step, 95th percentile", typical("slowStepMs"), "<=", 50, " ms");
    },
  });
}

/** The worked solutions are typed in and run, as a learner's right answers would be. */
function benchCode(): Promise<void> {
  return benchVisits({
    title: "The Code page",
    address: "code.html",
    ready: ".plain-editor",
    deferred: "cm-gutter",
    async use(page) {
      const timeRuns = async (exercise: string, language: string, count: number): Promise<number[]> => {
        await page.getByRole("link", { name: exercise }).click();
        await page.getByRole("heading", { name: exercise }).waitFor();
        await page.getByRole("radio", { name: language }).click();
        await page.getByRole("button", { name: "Worked solution" }).click();
        await page.locator(".cm-content").fill(await page.locator(".solution").innerText());
        const times: number[] = [];
        for (let run = 0; run < count; run++) {
          await page.waitForTimeout(THINKING_MS);
          times.push(await timeChange(page, click("Run"), VERDICT));
          if (!/^(Right, and quick|Accepted)/.test(await page.locator(".results .success").innerText()))
            throw new Error(`the worked solution of ${exercise} was not accepted`);
        }
        return times;
      };
      const javascript = await timeRuns("Marking", "JavaScript", RUNS);
      const [suiteMs = 0] = await timeRuns("The whole program", "JavaScript", 1);
      const [loadMs = 0, ...python] = await timeRuns("Marking", "Python", RUNS + 1);
      return { javascriptMs: Math.max(...javascript), pythonMs: Math.max(...python), loadMs, suiteMs };
    },
    report(typical) {
      printRow("first run of Python, ms", [typical("loadMs")]);
      printTarget(
        "Run to the compared table, JavaScript, slowest",
        typical("javascriptMs"),
        "<=",
        300,
        " ms",
      );
      printTarget(
        "Run to the compared table, Python once loaded, slowest",
        typical("pythonMs"),
        "<=",
        1000,
        " ms",
      );
      printTarget("a right JavaScript program through the suite", typical("suiteMs") / 1000, "<=", 15, " s");
    },
  });
}

export async function benchPlayground(): Promise<void> {
  await benchTables();
  await benchLesson();
  await benchCode();
  await benchVisits({
    title: "The problem",
    address: "problem.html",
    ready: ".sample",
    use: async () => ({}),
    report() {},
  });
}

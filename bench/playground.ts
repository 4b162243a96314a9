import { median } from "./measure.ts";
import { printRow, printTarget } from "./report.ts";
import { benchVisits, click, slowOf, timeChange } from "./visit.ts";

const STEPS = 30;
const JUMPS = ["900001", "3", "610000", "480000", "810000"];
const CELL = 'document.querySelector(".cell-name")?.textContent';
const POINTS = 'document.querySelectorAll(".point").length';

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
        slowStepMs: slowOf(steps),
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
      return { stepMs: median(steps), slowStepMs: slowOf(steps) };
    },
    report(typical) {
      printRow("a step, median ms", [typical("stepMs")]);
      printTarget("a step, 95th percentile", typical("slowStepMs"), "<=", 50, " ms");
    },
  });
}

export async function benchPlayground(): Promise<void> {
  await benchTables();
  await benchLesson();
  await benchVisits({
    title: "The problem",
    address: "problem.html",
    ready: ".sample",
    use: async () => ({}),
    report() {},
  });
}

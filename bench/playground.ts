import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { type Browser, chromium, type Page } from "@playwright/test";
import { chromiumPath } from "../scripts/browsers.ts";
import { SITE, serveSite } from "../scripts/static-site.ts";
import { median } from "./measure.ts";
import { printRow, printTarget } from "./report.ts";

const VISITS = 3;
const SAMPLE_MS = 50;
const STEPS = 30;
const JUMPS = ["900001", "3", "610000", "480000", "810000"];

type Figures = Record<
  "markingMs" | "budgetMs" | "stepMs" | "slowStepMs" | "jumpMs" | "longestTaskMs" | "memoryMB" | "scriptKB",
  number
>;

/** The exported site on its full-size preset, in a new Chromium for each visit. */
export async function benchPlayground(): Promise<void> {
  const { server, url } = await serveSite(0);
  const visits: Figures[] = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const browser = await chromium.launch({ executablePath: chromiumPath() });
    visits.push(await measureVisit(browser, url).finally(() => browser.close()));
  }
  server.close();
  const typical = (figure: keyof Figures): number => median(visits.map((figures) => figures[figure]));
  console.log(`\nThe playground at full size (medians of ${VISITS} visits, each to the next painted frame)`);
  printRow("a step, median ms", [typical("stepMs")]);
  printTarget("marking table on screen", typical("markingMs"), "<=", 1000, " ms");
  printTarget("budget table on screen", typical("budgetMs"), "<=", 1000, " ms");
  printTarget("a step, 95th percentile", typical("slowStepMs"), "<=", 50, " ms");
  printTarget("a far cell of the budget table, slowest", typical("jumpMs"), "<=", 1000, " ms");
  printTarget("longest main-thread task (0: none over 50 ms)", typical("longestTaskMs"), "<=", 100, " ms");
  printTarget("peak private memory of the page's process", typical("memoryMB"), "<=", 200, " MB");
  printTarget("first-load JavaScript with the worker, gzipped", typical("scriptKB"), "<=", 250, " kB");
}

async function measureVisit(browser: Browser, url: string): Promise<Figures> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const scripts = new Set<string>();
  page
    .context()
    .on(
      "request",
      (request) => /\.js(\?|$)/.test(request.url()) && scripts.add(new URL(request.url()).pathname),
    );
  await page.goto(url);
  await page.waitForSelector(".figure");
  const scriptKB =
    [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(join(SITE, path))).length, 0) / 1000;
  const stopWatching = await watchMemory(browser);
  await page.evaluate(`window.tasks = [0];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" })`);

  const steps: number[] = [];
  const step = async (): Promise<void> => {
    for (let count = 0; count < STEPS; count++) steps.push(await timeChange(page, click("Previous cell")));
  };
  const markingMs = await timeChange(page, click("Full size"), "document.querySelector('.figure')");
  await step();
  const budgetMs = await timeChange(
    page,
    click("Spend the budget on them →"),
    "document.querySelectorAll('.figure').length === 2",
  );
  await step();
  const jumps: number[] = [];
  for (const coins of JUMPS) {
    await page.getByLabel("Coins", { exact: true }).selectText();
    jumps.push(await timeChange(page, `document.execCommand("insertText", false, "${coins}")`));
  }
  return {
    markingMs,
    budgetMs,
    stepMs: median(steps),
    slowStepMs: steps.sort((a, b) => a - b)[Math.floor(0.95 * steps.length)]!,
    jumpMs: Math.max(...jumps),
    longestTaskMs: await page.evaluate<number>("Math.max(...tasks)"),
    memoryMB: stopWatching(),
    scriptKB,
  };
}

function click(name: string): string {
  return `[...document.querySelectorAll("button")].find((button) => (button.ariaLabel ?? button.textContent) === "${name}").click()`;
}

/** Timed inside the page: from the action until another cell is shown and its frame has been painted. */
function timeChange(page: Page, action: string, alsoShown = "true"): Promise<number> {
  return page.evaluate<number>(`new Promise((resolve) => {
    const shown = () => document.querySelector(".cell-name")?.textContent;
    const before = shown();
    const start = performance.now();
    const observer = new MutationObserver(() => {
      if (!shown() || shown() === before || !(${alsoShown})) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    ${action};
  })`);
}

/**
 * Samples the private memory of the process that the page and its worker share, which is the figure in
 * Chromium's task manager. It leaves out Chromium's own code, which all its processes share.
 */
async function watchMemory(browser: Browser): Promise<() => number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer");
  let peakKiB = 0;
  const timer = setInterval(() => {
    for (const { id } of renderers) {
      peakKiB = Math.max(
        peakKiB,
        Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]),
      );
    }
  }, SAMPLE_MS);
  return () => {
    clearInterval(timer);
    return peakKiB * 0.001024;
  };
}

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

/** What is measured on every page. */
type Costs = "longestTaskMs" | "memoryMB" | "scriptKB" | "deferredKB";

interface Visit<Figure extends string> {
  title: string;
  address: string;
  /** A selector that is there once the page can be used. */
  ready: string;
  /** Text in a script that the page does not wait for. The script is held back until the page is ready, to prove that. */
  deferred?: string;
  use(page: Page): Promise<Record<Figure, number>>;
  report(typical: (figure: Figure) => number): void;
}

/** Uses one page of the exported site, in a new Chromium each time, and prints the medians. */
export async function benchVisits<Figure extends string>(visit: Visit<Figure>): Promise<void> {
  const { server, url } = await serveSite(0);
  const visits: Record<Figure | Costs, number>[] = [];
  for (let count = 0; count < VISITS; count++) {
    const browser = await chromium.launch({ executablePath: chromiumPath() });
    visits.push(await measure(browser, url, visit).finally(() => browser.close()));
  }
  server.close();
  const typical = (figure: Figure | Costs): number => median(visits.map((figures) => figures[figure]));
  console.log(`\n${visit.title} (medians of ${VISITS} visits, each to the next painted frame)`);
  visit.report(typical);
  printTarget("longest main-thread task (0: none over 50 ms)", typical("longestTaskMs"), "<=", 100, " ms");
  printTarget("peak private memory of the largest process", typical("memoryMB"), "<=", 200, " MB");
  printTarget("first-load JavaScript with the worker, gzipped", typical("scriptKB"), "<=", 250, " kB");
  if (visit.deferred) printRow("loaded after the page can be used, kB", [typical("deferredKB")]);
}

async function measure<Figure extends string>(
  browser: Browser,
  url: string,
  { address, ready, deferred, use }: Visit<Figure>,
): Promise<Record<Figure | Costs, number>> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const requested = new Set<string>();
  page.on("request", (request) => requested.add(new URL(request.url()).pathname));
  const scriptAt = (path: string): Buffer => readFileSync(join(SITE, path));
  const isDeferred = (path: string): boolean =>
    deferred !== undefined && path.endsWith(".js") && scriptAt(path).includes(deferred);
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  if (deferred)
    await page.route(
      ({ pathname }) => isDeferred(pathname),
      (route) => released.then(() => route.continue()),
    );
  await page.goto(url + address, { waitUntil: deferred ? "commit" : "load" });
  await page.waitForSelector(ready);
  const kilobytes = (areDeferred: boolean): number =>
    [...requested]
      .filter((path) => path.endsWith(".js") && isDeferred(path) === areDeferred)
      .reduce((sum, path) => sum + gzipSync(scriptAt(path)).length / 1000, 0);
  const scriptKB = kilobytes(false);
  const stopWatching = await watchMemory(browser);
  release();
  if (deferred) await page.waitForLoadState("networkidle").then(() => page.unrouteAll());
  await page.evaluate(`window.tasks = [0];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" })`);
  const figures = await use(page);
  return {
    ...figures,
    longestTaskMs: await page.evaluate<number>("Math.max(...tasks)"),
    memoryMB: stopWatching(),
    scriptKB,
    deferredKB: kilobytes(true),
  };
}

/** A script that clicks the last button with this name. */
export function click(name: string): string {
  return `[...document.querySelectorAll("button")].findLast((button) => (button.ariaLabel ?? button.textContent) === "${name}").click()`;
}

/** Timed inside the page: from the action until `shown` gives something new and its frame has been painted. */
export function timeChange(page: Page, action: string, shown: string, alsoShown = "true"): Promise<number> {
  return page.evaluate<number>(`new Promise((resolve) => {
    const shown = () => ${shown};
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

export function percentile95(times: readonly number[]): number {
  return times.toSorted((a, b) => a - b)[Math.floor(0.95 * times.length)]!;
}

/**
 * Samples the private memory of the page's processes, and keeps the largest. That is the figure in
 * Chromium's task manager. It leaves out Chromium's own code, which all its processes share.
 */
async function watchMemory(browser: Browser): Promise<() => number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer");
  let peakKiB = 0;
  const sample = (): void => {
    for (const { id } of renderers) {
      peakKiB = Math.max(
        peakKiB,
        Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]),
      );
    }
  };
  const timer = setInterval(sample, SAMPLE_MS);
  return () => {
    clearInterval(timer);
    sample();
    return peakKiB * 0.001024;
  };
}

// Playwright drives only its own build of Firefox, so Puppeteer drives the one that is installed.
import { test as base, expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../../scripts/browsers.ts";
import { serveSite } from "../../../scripts/static-site.ts";
import { replaceText } from "./code-support.js";
import { ANSWERS } from "./lesson-answers.js";

if (!firefoxPath() && !process.env.TOTE_REQUIRE_TOOLS) {
  console.log("SKIPPED: the tests in Firefox, which need it on PATH or in FIREFOX_PATH");
  base.skip();
}

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  firefox: async ({}, use) => {
    const { server, url } = await serveSite(0, "/course/");
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: firefoxPath(),
      defaultViewport: { width: 1280, height: 720 },
    });
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await use({
      page,
      url,
      server,
      press: (text) => page.locator(`:is(button, a)::-p-text(${JSON.stringify(text)})`).click(),
      sees: (text) =>
        expect.poll(() => page.evaluate(() => document.body.textContent).catch(() => "")).toContain(text),
    });
    await browser.close();
    server.close();
    expect(faults).toEqual([]);
  },
});

test("Firefox: the tables step, edit, share and work offline", async ({
  firefox: { page, url, server, press, sees },
}) => {
  await page.goto(url);
  await sees("best[2][1][0] = 0.64");
  await page.locator('[data-cell="2,0,1"]').click();
  await sees("best[2][0][1] = 0.8");
  await press("Full size");
  await sees("2.04922656e19");
  await press("Budget table");
  await sees("value[100][943340] = 47.15595");
  await press("Sample 1");
  await sees("value[2][10] = 1.04");
  await page.locator(".totals input").fill("12");
  await sees("12.8");
  await press("Share");
  const link = await page
    .locator(".dialog input")
    .map((input) => input.value)
    .wait();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  server.close();
  server.closeAllConnections();
  await page.goto(`${url}problem.html`);
  await sees("Sample 2");
  await page.goto(link);
  await sees("value[2][12] = 1.28");
});

test("Firefox: the lesson takes answers, keeps them, and is presented", async ({
  firefox: { page, url, press, sees },
}) => {
  await page.goto(`${url}lesson.html#find-the-state`);
  await page.locator('[aria-label="2 blank, single on 3, double on 4"]').click();
  await sees("Both answer 0.5");
  const tick = (fact) => page.locator(`label::-p-text(${fact})`).click();
  await tick("matches are blank");
  await page.locator("[type=submit]").click();
  await sees("Too little");
  await tick("doubles are left");
  await tick("triples are left");
  await page.locator("[type=submit]").click();
  await sees("35 calls fold into 12");
  await page.reload();
  await sees("35 calls fold into 12");
  await page.locator('[href="#play"]').click();
  await sees("1. Play");
  await press("Present");
  const questions = Object.values(ANSWERS).slice(0, -1).flat().length;
  for (let slide = 1; slide <= questions; slide++) {
    await sees(`${slide} of `);
    await page.keyboard.press("PageDown");
    await page.waitForSelector(".point");
    await page.keyboard.press("PageDown");
  }
  await sees("The method");
});

test("Firefox: both languages run, and an endless loop is stopped", async ({
  firefox: { page, url, press, sees },
}) => {
  await page.goto(`${url}code.html#marking`);
  await press("Run");
  await sees("best(0, 0, 0) gives 0, but should be 1");
  await press("JavaScript");
  await sees("function best");
  for (const [code, words] of [
    ["for (;;);", "stopped after 4 seconds"],
    ["null.x", "Go to line 1"],
    ["best = () => 1", "best(1, 0, 0) gives 1"],
  ]) {
    await replaceText(page, code);
    await page.locator(".run-row .primary").click();
    await sees(words);
  }
});

import { test as base } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { chromiumPath } from "../../../scripts/browsers.ts";
import { serveSite } from "../../../scripts/static-site.ts";
import { choose, codeOf, editor, replaceText, results, run, write } from "./code-support.js";
import { ERRORS, HELLO, OVER_LIMIT_PROGRAMS, STATE_LEAKS, startListener } from "./guards.js";
import { expect, openAfresh, press, test } from "./support.js";

test.use({ start: "code.html" });

const ONCE = "Run on my input";
const printed = (page) => page.getByRole("textbox", { name: /^Printed/ }).first();

for (const language of ["Python", "JavaScript"]) {
  test(`${language}: a program that exceeds a limit is stopped with the reason, and the next run works`, async ({
    page,
  }) => {
    await choose(page, "The whole program", language);
    for (const [code, words] of OVER_LIMIT_PROGRAMS[language]) {
      await run(page, code, ONCE);
      await expect(results(page), code).toContainText(words);
      if (code.includes("before")) await expect(printed(page)).toHaveValue("before");
      if (code.includes("99")) expect((await printed(page).inputValue()).length).toBeLessThanOrEqual(10_000);
      await run(page, HELLO[language], ONCE);
      await expect(results(page)).toContainText("Right");
    }
  });

  test(`${language}: Stop works, errors point at their line, and a run leaves nothing behind`, async ({
    page,
  }) => {
    await choose(page, "The whole program", language);
    await write(page, OVER_LIMIT_PROGRAMS[language][0][0]);
    for (const awaited of [/Starting|Loading|Running|Making|Test 1/, "Test 1 of"]) {
      await press(page, "Run");
      await expect(results(page)).toContainText(awaited, { timeout: 60_000 });
      await press(page, "Stop");
      await expect(results(page)).toContainText("Stopped.");
    }
    await run(page, OVER_LIMIT_PROGRAMS[language][1][0]);
    await expect(results(page)).toContainText("Output limit exceeded on the first test");
    for (const [code, name, line] of ERRORS[language]) {
      await run(page, code, ONCE);
      await expect(results(page)).toContainText(name);
      await expect(page.locator(".faulty")).toHaveText(line);
    }
    await press(page, "Go to line 2");
    await expect(editor(page)).toBeFocused();
    for (const ending of ["", "\n"]) {
      await run(page, STATE_LEAKS[language] + ending, ONCE);
      await expect(printed(page)).toHaveValue(/^false false$/i);
    }
  });

  base(`${language}: code reaches no server, nor the page, nor the site's storage`, async ({ page }) => {
    const { listener, target, arrivals, programs } = await startListener();
    const { server, url } = await serveSite(0);
    await page.goto(`${url}code.html`);
    await choose(page, "The whole program", language);
    await run(page, programs[language], ONCE);
    await expect(printed(page)).toHaveValue("origin null, opened 0");
    expect(arrivals).toEqual([]);
    // Checks the test itself: the server does record a request that is not blocked.
    await page.evaluate((address) => fetch(address), target);
    expect(arrivals).not.toEqual([]);
    for (const open of [listener, server]) open.close().closeAllConnections();
  });
}

// Playwright treats a crashed iframe as a crashed page, so this test uses Puppeteer.
base("a full heap crashes only the sandbox, and the next run works", async () => {
  const { server, url } = await serveSite(0);
  const browser = await puppeteer.launch({
    executablePath: chromiumPath(),
    ignoreDefaultArgs: true,
    args: [
      "--headless",
      "--no-sandbox",
      `--user-data-dir=${base.info().outputPath()}`,
      "--js-flags=--max-old-space-size=150",
    ],
  });
  try {
    const page = await browser.newPage();
    await page.goto(`${url}code.html#program`);
    await page.locator("button::-p-text(JavaScript)").click();
    await page.waitForSelector(".cm-content::-p-text(require)");
    for (const [code, words] of [
      ["const row = Array(1e6).fill(0.5), rows = []; for (;;) rows.push(row.slice());", "too much memory"],
      [HELLO.JavaScript, "The answer is 10.4"],
    ]) {
      await replaceText(page, code);
      await page.locator(`button::-p-text(${ONCE})`).click();
      await expect.poll(() => page.$eval(".results", ({ textContent }) => textContent)).toContain(words);
    }
  } finally {
    await browser.close();
    server.close();
  }
});

test("code survives a reload and a reset, for each exercise and language", async ({ page }) => {
  await choose(page, "Buying", "JavaScript");
  await write(page, "// buying");
  await choose(page, "Marking", "Python");
  await write(page, "# marking");
  await page.reload();
  await expect(editor(page)).toHaveText("# marking");
  await press(page, "Reset");
  await expect(editor(page)).toContainText("def best");
  await page.reload();
  await page.getByRole("button", { name: "Restore" }).click();
  await expect(editor(page)).toHaveText("# marking");
  await choose(page, "Buying", "JavaScript");
  await expect(editor(page)).toHaveText("// buying");
});

test("a link carries code, runs nothing, and does not change the user's own code", async ({ page }) => {
  await choose(page, "Buying", "JavaScript");
  await write(page, "console.log('<b>theirs</b>');");
  await press(page, "Link to this code");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await write(page, "// mine");
  await openAfresh(page, link);
  await expect(editor(page)).toHaveText("console.log('<b>theirs</b>');");
  await expect(results(page)).toContainText("Nothing runs until you press Run");
  await expect(page.locator("iframe")).toHaveCount(0);
  await page.getByRole("link", { name: "Back to my code" }).click();
  await expect(editor(page)).toHaveText("// mine");
  await page.goBack();
  await press(page, "Make it my code");
  await page.getByText("1 earlier version").click();
  await page.getByRole("button", { name: "Restore" }).click();
  await expect(editor(page)).toHaveText("// mine");
  await openAfresh(page, link.slice(0, -4));
  await expect(page.getByRole("main").getByRole("alert")).toContainText("damaged");
});

test("stored code and a link of version 1 still open correctly", async ({ page, site }) => {
  await editor(page).waitFor();
  await page.evaluate(() =>
    localStorage.setItem("tote.code.v1.marking.python", '{"text":"# now","earlier":["# then"]}'),
  );
  await page.reload();
  await expect(editor(page)).toHaveText("# now");
  await expect(page.locator(".earlier pre")).toHaveText("# then");
  await openAfresh(
    page,
    `${site}code.html#code1.eJwdyUEKgCAQheGrDLMqiMiV0FncDCZi2IyoRRDdvZQHb_F_D7rbZRuKwxUwZfGZDpwAI7E_yfe800XF5pBqEytbr1a4SHRzFD_osUngdNZGCtq0YQULLIb_A2UY3w_D3CEQ`,
  );
  await expect(editor(page)).toHaveText("console.log(7)");
  await press(page, ONCE);
  await expect(results(page)).toContainText("Right. The answer is 7");
});

test("the page works where storage is refused, and says that it cannot save", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "caches"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("refused", "SecurityError");
        },
      });
  });
  await page.reload();
  await choose(page, "The whole program", "Python");
  await run(page, HELLO.Python, ONCE);
  await expect(results(page)).toContainText("Right");
  await expect(page.getByText("not letting the page save")).toBeVisible();
});

test("the keyboard can indent, run and leave the editor, and hints come one at a time", async ({ page }) => {
  await choose(page, "Marking", "JavaScript");
  await write(page, "best = () => 1");
  await page.keyboard.press("Tab");
  expect(await codeOf(page)).toBe("  best = () => 1");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(page.getByRole("status").first()).toContainText("The first wrong cell: best(1, 0, 0) gives 1");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Run", exact: true })).toBeFocused();
  await press(page, "Hint");
  await press(page, "Next hint");
  await expect(page.locator(".hints li")).toHaveCount(2);
});

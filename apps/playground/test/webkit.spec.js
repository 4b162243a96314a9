// WebKitGTK has Safari's engine, but it is not Safari.
import { test as base, expect } from "@playwright/test";
import { By } from "selenium-webdriver";
import { webkitDriverPath } from "../../../scripts/browsers.ts";
import { serveSite } from "../../../scripts/static-site.ts";
import { ERRORS, HELLO, OVER_LIMIT_PROGRAMS, STATE_LEAKS, startListener } from "./guards.js";
import { launchWebKit } from "./webkit.js";

if (!webkitDriverPath() && !process.env.TOTE_REQUIRE_TOOLS) {
  console.log("SKIPPED: the tests in WebKit, which need WebKitWebDriver and xvfb-run on PATH");
  base.skip();
}

base.describe.configure({ timeout: 300_000 });

const ONCE = "Run on my input";
const PATIENCE = { timeout: 60_000, intervals: [50] };

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  webkit: async ({}, use) => {
    const { server, url } = await serveSite(0, "/course/");
    const { driver, countWorkers, close } = await launchWebKit();
    const textOf = (selector) =>
      driver.executeScript(
        "const part = document.querySelector(arguments[0]); return part?.value ?? part?.textContent ?? ''",
        selector,
      );
    const sees = (words, selector = "body") => expect.poll(() => textOf(selector), PATIENCE).toMatch(words);
    const click = (locator) =>
      expect(async () => {
        const element = await driver.findElement(locator);
        await driver.executeScript("arguments[0].scrollIntoView({ block: 'center' })", element);
        await element.click();
      }).toPass(PATIENCE);
    const press = (text) =>
      click(
        By.xpath(`//*[self::button or self::a or self::label or self::summary][normalize-space()="${text}"]`),
      );
    const write = async (code) => {
      await click(By.css(".cm-content"));
      await driver.executeScript(
        `const content = document.querySelector(".cm-content");
        content.dispatchEvent(new KeyboardEvent("keydown", { key: "a", ctrlKey: true }));
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", arguments[0]);
        content.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));`,
        code,
      );
    };
    await use({
      driver,
      countWorkers,
      server,
      textOf,
      sees,
      click,
      press,
      write,
      open: (address) => driver.get(url + address),
      async run(code, button = "Run") {
        await write(code);
        await press(button);
        await sees("The run has ended", ".results");
        return textOf(".results");
      },
    });
    await close();
    server.close();
  },
});

test("WebKit: the tables step, and the lesson takes an answer", async ({
  webkit: { open, press, click, sees },
}) => {
  await open("");
  await sees("best[2][1][0] = 0.64");
  await press("Full size");
  await sees("2.04922656e19");
  await open("lesson.html#find-the-state");
  await click(By.css('[aria-label="2 blank, single on 3, double on 4"] rect'));
  for (const fact of ["matches are blank", "doubles are left", "triples are left"])
    await press(`how many ${fact}`);
  await click(By.css("[type=submit]"));
  await sees("35 calls fold into 12");
});

for (const language of ["Python", "JavaScript"]) {
  test(`WebKit, ${language}: the exercises are judged, also offline`, async ({ webkit }) => {
    const { open, press, sees, textOf, run, driver, server } = webkit;
    const solution = async () => {
      await press("Worked solution");
      return textOf(".solution");
    };
    await open("code.html#marking");
    await press(language);
    const marking = await solution();
    expect(await run(marking)).toContain("Right, and quick");
    await press("Your call tree");
    await sees("only 14 of them");
    expect(await run(marking.replace("return 0", "return 1"))).toContain("a triple that it does not have");
    await press("3. The whole program");
    await sees("My input");
    // Python would spend a minute on the full-size tests, which it is not expected to pass.
    if (language === "Python") expect(await run(await solution(), ONCE)).toContain("Right");
    else expect(await run(await solution())).toContain("for 100 of 100");
    await expect.poll(() => driver.executeScript("return !!navigator.serviceWorker.controller")).toBe(true);
    server.close().closeAllConnections();
    await driver.navigate().refresh();
    expect(await run(HELLO[language], ONCE)).toContain("Right");
  });

  test(`WebKit, ${language}: every guard holds`, async ({
    webkit: { open, press, sees, textOf, write, run, driver, countWorkers },
  }) => {
    await open("code.html#program");
    await press(language);
    for (const [code, words] of OVER_LIMIT_PROGRAMS[language]) {
      expect((await run(code, ONCE)).slice(0, 300), code).toContain(words);
      expect(await run(HELLO[language], ONCE)).toContain("Right");
    }
    for (const [code, name, line] of ERRORS[language]) {
      expect(await run(code, ONCE)).toContain(name);
      await sees(line, ".faulty");
    }
    for (const ending of ["", "\n"]) {
      await run(STATE_LEAKS[language] + ending, ONCE);
      expect(await textOf(".results textarea")).toMatch(/^false false$/i);
    }
    await write(OVER_LIMIT_PROGRAMS[language][0][0]);
    await press("Run");
    await sees("Test 1 of");
    await press("Stop");
    await sees("Stopped.");
    // No runaway is left behind: only spares for the next run are.
    await expect.poll(async () => [1, 2].includes(countWorkers())).toBe(true);

    const { listener, target, arrivals, programs } = await startListener();
    await run(programs[language], ONCE);
    expect([await textOf(".results textarea"), arrivals]).toEqual(["origin null, opened 0", []]);
    await driver.executeScript("fetch(arguments[0])", target);
    await expect.poll(() => arrivals).not.toEqual([]);
    listener.close().closeAllConnections();
  });
}

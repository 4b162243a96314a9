import { readFileSync } from "node:fs";
import { WALK } from "./lesson-walk.js";
import { expect, expectAccessible, follow, openAfresh, press, region, test } from "./support.js";

test.use({ start: "lesson.html", reducedMotion: "reduce" });

const steps = (page) => page.locator(".lesson-step");
const reply = (step) => step.getByRole("status", { name: "Reply" });
const title = (page) => page.getByRole("heading", { level: 1 });

for (const [chapter, walk] of Object.entries(WALK)) {
  test(`${chapter}: each wrong try gets its own reply, and nothing is told before the right one`, async ({
    page,
    site,
  }) => {
    await openAfresh(page, `${site}lesson.html#${chapter}`);
    for (const [index, tries] of walk.entries()) {
      const step = steps(page).nth(index);
      for (const [act, words] of tries) {
        await expect(steps(page)).toHaveCount(index + 1);
        await expect(step.locator(".telling")).toBeEmpty();
        await act(step);
        await expect(reply(step)).toContainText(words);
      }
      await expect(step.locator(".point")).toBeVisible();
    }
    await expect(page.locator('[aria-current="step"]')).toContainText("done");
    await expectAccessible(page);
  });

  test(`${chapter}: on a phone every step has a hint and a way past`, async ({ page, site }) => {
    await page.setViewportSize({ width: 375, height: 700 });
    await page.emulateMedia({ colorScheme: "dark" });
    await openAfresh(page, `${site}lesson.html#${chapter}`);
    for (const index of walk.keys()) {
      const step = steps(page).nth(index);
      await press(step, "Hint");
      await expect(step.locator(".hint")).toBeVisible();
      const [figure, question] = await Promise.all(
        [".exhibit", ".question"].map((part) => step.locator(part).boundingBox()),
      );
      expect(question.y + question.height - figure.y).toBeLessThan(700);
      await press(step, "Show me");
      await expect(step.locator(".point")).toBeVisible();
      await expect(step.locator(".reply")).toBeVisible();
      await expect(step.locator(".reply.wrong")).toHaveCount(0);
    }
    await expectAccessible(page);
  });
}

test("the right label folds the tree into a table", async ({ page, site }) => {
  await openAfresh(page, `${site}lesson.html#find-the-state/label`);
  const step = region(page, "What must a call remember?");
  const places = () =>
    step
      .locator(".call")
      .evaluateAll(
        (calls) =>
          new Set(
            calls.map(({ transform }) =>
              ["e", "f"].map((axis) => Math.round(transform.baseVal[0].matrix[axis])).join(),
            ),
          ).size,
      );
  await expect.poll(places).toBe(35);
  await press(step, "Show me");
  await expect.poll(places).toBe(12);
});

test("a call in the tree can be picked with the keyboard", async ({ page, site }) => {
  await openAfresh(page, `${site}lesson.html#find-the-state`);
  await page.getByRole("button", { name: "4 blank", exact: true }).focus();
  for (let presses = 0; presses < 7; presses++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(reply(steps(page).first())).toContainText("Right");
});

test("progress survives a reload, chapters have links, and Back works", async ({ page, site }) => {
  await press(page, "Show me");
  await page.getByRole("textbox").fill("0.3");
  await page.reload();
  await expect(page.getByRole("textbox")).toHaveValue("0.3");
  await follow(page, "Next: Try a rule →");
  await expect(title(page)).toBeFocused();
  await follow(page, "4 Find the state");
  await expect(page).toHaveURL(/#find-the-state$/);
  await page.goBack();
  await expect(title(page)).toHaveText("2. Try a rule");
  await page.goBack();
  await expect(title(page)).toHaveText("1. Play");
  await page.goForward();
  await expect(title(page)).toHaveText("2. Try a rule");
  await page.goto(site);
  await follow(page, "Start the lesson");
  await expect(title(page)).toHaveText("2. Try a rule");
});

test("stored progress of version 1 opens whole", async ({ page, site }) => {
  const stored = readFileSync(new URL("fixtures/progress-v1.json", import.meta.url), "utf8");
  await page.getByRole("heading", { name: "1. Play" }).waitFor();
  await page.evaluate((text) => localStorage.setItem("tote.lesson.v1", text), stored);
  await openAfresh(page, `${site}lesson.html`);
  await expect(reply(steps(page).first())).toContainText("Both answer 0.5");
  await expect(page.getByRole("checkbox", { checked: true })).toHaveCount(2);
  await expect(reply(steps(page).nth(1))).toContainText("Your last try: Calls A and B");
  await expect(page.locator(".hint")).toHaveCount(1);
});

test("the lesson works where storage is refused", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("refused", "SecurityError");
      },
    }),
  );
  await page.reload();
  await press(page, "Show me");
  await expect(steps(page)).toHaveCount(2);
});

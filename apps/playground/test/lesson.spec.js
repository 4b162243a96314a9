import { readFileSync } from "node:fs";
import { ANSWERS, OPTIONAL_STEP_ANSWERS } from "./lesson-answers.js";
import { expect, expectAccessible, follow, openAfresh, press, region, test } from "./support.js";

test.use({ start: "lesson.html", reducedMotion: "reduce" });

const steps = (page) => page.locator(".lesson-step");
const reply = (step) => step.getByRole("status", { name: "Reply" });
const title = (page) => page.getByRole("heading", { level: 1 });

for (const [chapter, chapterAnswers] of Object.entries(ANSWERS)) {
  test(`${chapter}: each wrong answer gets its own reply, and the conclusion appears only after the right one`, async ({
    page,
    site,
  }) => {
    await openAfresh(page, `${site}lesson.html#${chapter}`);
    for (const [index, tries] of chapterAnswers.entries()) {
      const step = steps(page).nth(index);
      for (const [act, words] of tries) {
        await expect(steps(page)).toHaveCount(index + 1);
        await expect(step.locator(".scene-conclusion")).toBeEmpty();
        await act(step);
        await expect(reply(step)).toContainText(words);
      }
      await expect(step.locator(".point")).toBeVisible();
    }
    await expect(page.locator('[aria-current="step"]')).toContainText("done");
    await expectAccessible(page);
  });

  test(`${chapter}: on a phone every step has a hint and can show its solution`, async ({ page, site }) => {
    await page.setViewportSize({ width: 375, height: 667 });
    await page.emulateMedia({ colorScheme: "dark" });
    await openAfresh(page, `${site}lesson.html#${chapter}`);
    for (const index of chapterAnswers.keys()) {
      const step = steps(page).nth(index);
      await press(step, "Hint");
      await expect(step.locator(".hint")).toBeVisible();
      const [figure, question] = await Promise.all(
        [".scene-figure", ".question"].map((part) => step.locator(part).boundingBox()),
      );
      expect(question.y + question.height - figure.y).toBeLessThan(667);
      await press(step, "Show me");
      await expect(step.locator(".point")).toBeVisible();
      await expect(step.locator(".reply")).toBeVisible();
      await expect(step.locator(".reply.wrong")).toHaveCount(0);
    }
    await expectAccessible(page);
  });
}

test("an optional step opens from its link", async ({ page, site }) => {
  for (const [place, tries] of Object.entries(OPTIONAL_STEP_ANSWERS)) {
    await openAfresh(page, `${site}lesson.html#${place}`);
    for (const [act, words] of tries) {
      await act(steps(page).last());
      await expect(reply(steps(page).last())).toContainText(words);
    }
  }
});

test("the right label folds the tree into a table, all on a phone's screen", async ({ page, site }) => {
  await page.setViewportSize({ width: 375, height: 667 });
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
  const sides = await step
    .locator(".call .target")
    .evaluateAll((all) =>
      all.flatMap((target) => ["width", "height"].map((side) => target.getBoundingClientRect()[side])),
    );
  expect(Math.min(...sides)).toBeGreaterThanOrEqual(24);
  await press(step, "Show me");
  await expect.poll(places).toBe(12);
  await expect(step.locator(".figure")).toBeInViewport({ ratio: 1 });
  await expect(reply(step)).toBeInViewport({ ratio: 1 });
});

test("a call in the tree can be picked with the keyboard", async ({ page, site }) => {
  await openAfresh(page, `${site}lesson.html#find-the-state`);
  await page.getByRole("button", { name: "4 blank", exact: true }).focus();
  for (let presses = 0; presses < 7; presses++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(reply(steps(page).first())).toContainText("Right");
});

test("the code is stepped through with the tree, and the learner's own loops run on the Code page", async ({
  page,
  site,
}) => {
  await openAfresh(page, `${site}lesson.html#try-everything/one-call`);
  const step = region(page, "What one call does");
  await press(step, "Show me");
  for (let presses = 0; presses < 3; presses++) await press(step, "Step");
  await expect(step.locator(".listing [aria-current]")).toContainText("def best");
  await expect(step.locator(".call.flagged")).toHaveAccessibleName("3 blank, single on 4");
  await step.getByRole("radio", { name: "JavaScript" }).click();
  await expect(step.locator(".listing [aria-current]")).toContainText("function best");

  await openAfresh(page, `${site}lesson.html#build-the-recurrence`);
  for (const [index, tries] of ANSWERS["build-the-recurrence"].entries())
    await tries.at(-1)[0](steps(page).nth(index));
  await press(page, "Open on the Code page");
  await expect(page.locator(".cm-content")).toContainText(/tableOf\(-Infinity\).*let t = n; t >= 0/);
  await press(page, "Run");
  await expect(region(page, "Results")).toContainText("Right, and quick");
});

test("a cell says what it is made from, and every wrong cell is marked", async ({ page, site }) => {
  await openAfresh(page, `${site}lesson.html#build-the-recurrence`);
  await ANSWERS["build-the-recurrence"][0].at(-2)[0](steps(page));
  await expect(
    page.locator(".cell.wrong").filter({ has: page.getByRole("button", { name: "best[4][1][0]" }) }),
  ).toBeVisible();
  await press(page, "Show me");
  const step = steps(page).first();
  await step.getByRole("button", { name: "best[0][0][0]" }).focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(step.locator(".picked-text")).toContainText(
    /best\[2\]\[1\]\[0\].*0.8 × 0.4 = 0.32.*0.5 × 0.8 = 0.4/,
  );
  await expect(step.locator(".picked-source")).toHaveCount(2);
});

test("an answered step is solved again for changed probabilities and costs, and keeps the learner's answer", async ({
  page,
  site,
}) => {
  await openAfresh(page, `${site}lesson.html#spend-the-budget`);
  const step = steps(page).first();
  await press(step, "Show me");
  await step.getByText("Change the odds").click();
  await step.getByRole("slider", { name: "The cost of T3" }).press("ArrowLeft");
  await expect(reply(step)).toContainText(/1.×.T2 and 1.×.T3, with 0.56 expected wins. Greedy gets the same/);
  await expect(step.locator(".point")).toContainText("Greedy is right for these numbers");
  await expectAccessible(page);
  await step.getByText("Back to the lesson").click();
  await expect(reply(step)).toContainText("0.48 expected wins");

  await openAfresh(page, `${site}lesson.html#spend-the-budget/basket-label`);
  const folding = region(page, "Find the state, again");
  await press(folding, "Show me");
  await folding.getByText("Change the odds").click();
  await folding.getByRole("slider", { name: "The cost of T3" }).press("Home");
  await expect(reply(folding)).toContainText("With your numbers");
  await expect(folding.locator('[data-call="0"] rect')).toBeInViewport({ ratio: 1 });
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

test("stored progress of version 1 is fully restored", async ({ page, site }) => {
  const stored = readFileSync(new URL("fixtures/progress-v1.json", import.meta.url), "utf8");
  await page.getByRole("heading", { name: "1. Play" }).waitFor();
  await page.evaluate((text) => localStorage.setItem("tote.lesson.v1", text), stored);
  await openAfresh(page, `${site}lesson.html`);
  await expect(reply(steps(page).first())).toContainText("Both answer 0.5");
  await expect(page.getByRole("checkbox", { checked: true })).toHaveCount(2);
  await expect(reply(steps(page).nth(1))).toContainText("Your last try: Calls A and B");
  await expect(page.locator(".hint")).toHaveCount(1);
  await follow(page, "6 Spend the budget");
  await expect(reply(region(page, "Build the recurrence, again"))).toContainText("Every cell agrees");
  await expect(reply(region(page, "Why “buy” stays in its row"))).toContainText("Right");
  await page.getByRole("link", { name: "Put it together" }).first().click();
  await expect(region(page, "A new rule for the pool").getByRole("checkbox", { checked: true })).toHaveCount(
    3,
  );
});

test("the lesson works when the browser blocks storage", async ({ page }) => {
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

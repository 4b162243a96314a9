import { currentCell, expect, expectAccessible, follow, press, prize, show, test } from "./support.js";

/** Each view, and what to do in it to bring out its busiest state. */
const VIEWS = {
  "Marking table": (page) => currentCell(page).waitFor(),
  "Budget table": (page) => page.getByText("with part tickets").waitFor(),
  async Predict(page) {
    await page.getByLabel("Its value").fill("7");
    await press(page, "Check");
  },
  "Beat the solver": (page) => page.getByRole("button", { name: "Buy T2 " }).click(),
  Mistakes: (page) => page.getByRole("article").waitFor(),
  async "Play the season"(page) {
    await press(page, "Play 100 rounds");
    await page.getByText("Round 100 paid").waitFor();
  },
};

for (const [preset, answer, width, colorScheme] of [
  ["Sample 2", "32000", 1366, "light"],
  ["Full size", "2.04922656e19", 375, "dark"],
]) {
  test(`no axe violation or sideways scroll: ${preset}, ${width} px, ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await press(page, preset);
    await expect(prize(page)).toHaveText(answer);
    for (const [name, prepare] of Object.entries(VIEWS)) {
      await show(page, name);
      await prepare(page);
      await expectAccessible(page);
    }
    await page.getByLabel("Budget", { exact: true }).fill("x");
    await expectAccessible(page);
    await press(page, "Share");
    await page.getByLabel("Link").waitFor();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await press(page, "Sample 2");
    await press(page, "Worksheet");
    await page.getByRole("heading", { name: "Key" }).waitFor();
    await expectAccessible(page);
    await press(page, "Back to the tables");
    await follow(page, "The problem");
    await page.getByRole("heading", { name: "Sample 2" }).waitFor();
    await expectAccessible(page);
  });
}

test("the keyboard alone reaches the other table and plays it", async ({ page }) => {
  const tab = page.getByRole("tab", { name: "Marking table" });
  await page.getByRole("link", { name: "Start the lesson" }).focus();
  await page.keyboard.press("Tab");
  await expect(tab).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await expect(currentCell(page)).toContainText("value[2][10]");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Pause" })).toBeFocused();
  await expect(currentCell(page)).toContainText("value[1][");
});

test("reduced motion stops the animations, and the theme can be switched", async ({ page }) => {
  const style = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((element, property) => getComputedStyle(element)[property], name);
  expect(await style(".item.known", "animationDuration")).toBe("0.5s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await style(".item.known", "animationDuration")).toBe("0s");
  await press(page, "Switch between light and dark");
  expect(await style("body", "backgroundColor")).toBe("rgb(16, 19, 23)");
  await follow(page, "Lesson");
  await page.getByRole("heading", { name: "1. Play" }).waitFor();
  expect(await style("body", "backgroundColor")).toBe("rgb(16, 19, 23)");
});

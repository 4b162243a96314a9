import { readFileSync } from "node:fs";
import { currentCell, expect, expectAccessible, follow, press, prize, region, test } from "./support.js";

test.use({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });

/**
 * What cannot be read from the back of a lecture room: text smaller than 20 px, and anything past the edge of the
 * screen.
 */
function unreadable() {
  const texts = [...document.querySelectorAll("main *")].filter(
    (element) =>
      [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim()) &&
      element.checkVisibility() &&
      !element.closest(".visually-hidden"),
  );
  const sizeOf = (element) => {
    const { a = 1, b = 0 } = element.getScreenCTM?.() ?? {};
    return Number.parseFloat(getComputedStyle(element).fontSize) * Math.hypot(a, b);
  };
  const { scrollHeight, scrollWidth } = document.documentElement;
  return [
    ...texts
      .filter((element) => sizeOf(element) < 20)
      .map((element) => `${sizeOf(element)} px: ${element.textContent}`),
    ...(scrollHeight > innerHeight || scrollWidth > innerWidth ? [`${scrollWidth} × ${scrollHeight}`] : []),
  ];
}
const expectReadable = (page) => expect.poll(() => page.evaluate(unreadable)).toEqual([]);

test("PageDown goes through the whole lesson, a question and then its answer", async ({ page }) => {
  await follow(page, "Lesson");
  await page.getByRole("heading", { name: "1. Play" }).waitFor();
  await press(page, "Present");
  const count = Number(/of (\d+)/.exec(await page.locator(".slide-bar").innerText())[1]);
  for (let slide = 1; slide < count; slide++) {
    await expect(page.getByText(`${slide} of ${count}`, { exact: true })).toBeVisible();
    await expect(page.locator(".point")).toHaveCount(0);
    await page.locator(".scene-figure :is(svg, table, .bars, .no-tree)").first().waitFor();
    await expectReadable(page);
    const isSummary = (await page.locator(".question").count()) === 0;
    await page.keyboard.press("PageDown");
    if (isSummary) continue;
    await expect(page.locator(".reply")).toBeVisible();
    await expectReadable(page);
    await page.keyboard.press("PageDown");
  }
  await expect(page.getByRole("heading")).toHaveText("Write it");
  await expectReadable(page);
  await expectAccessible(page);
  await page.keyboard.press("PageUp");
  await expect(page.locator(".point")).toBeVisible();
  await page.keyboard.press("PageUp");
  await expect(page.locator(".point")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("8. A new problem");
  await expect(page.locator(".chapters .done")).toHaveCount(0);
});

for (const [preset, answer] of [
  ["Sample 2", "32000"],
  ["Full size", "2.04922656e19"],
]) {
  test(`both tables of ${preset} fill the screen`, async ({ page }) => {
    await press(page, preset);
    await expect(prize(page)).toHaveText(answer);
    await press(page, "Present");
    for (const [view, name] of [
      ["Marking table", "best["],
      ["Budget table", "value["],
    ]) {
      await page.getByLabel("View").selectOption(view);
      await expect(currentCell(page)).toContainText(name);
      await expect(page.locator(".arrow.winner")).toBeInViewport({ ratio: 1 });
      await expectReadable(page);
    }
    await expectAccessible(page);
  });
}

test("PageDown alone goes through both tables from their start, wherever the focus is", async ({ page }) => {
  await press(page, "Present");
  await page.getByRole("slider", { name: "Speed" }).focus();
  const after = async (key, presses, name) => {
    for (let count = 0; count < presses; count++) await page.keyboard.press(key);
    await expect(currentCell(page)).toContainText(name);
  };
  await after("PageDown", 1, "best[0][0][0]");
  await after("PageDown", 9, "best[2][2][0]");
  await after("PageDown", 1, "value[1][0]");
  await after("PageUp", 1, "best[2][2][0]");
  await after("PageDown", 1, "value[1][0]");
  await after("PageDown", 21, "value[2][10]");
  await expect(page.getByText("the answer is 10.4: buy 1 × T1 and 1 × T2")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.getByText("greedy falls")).toBeVisible();
  await expectReadable(page);
  await after("PageUp", 1, "value[2][9]");
  await page.getByLabel("View").selectOption("Marking table");
  await press(page, "Leave");
  await press(page, "Full size");
  await expect(prize(page)).toHaveText("2.04922656e19");
  await press(page, "Present");
  await after("PageDown", 51, "best[50]");
  await expect(page.locator('[data-cell^="50,"]').first()).toBeVisible();
});

test("a small input prints as a blank sheet and its key, and a large one says why not", async ({ page }) => {
  await press(page, "Worksheet");
  const lastRow = (sheet) => region(page, sheet).getByRole("row", { name: "up to T2" }).getByRole("cell");
  await expect(lastRow("Key")).toHaveText("0 0 0 0 0.4 0.4 0.64 0.64 0.8 0.8 1.04".split(" "));
  await expect(lastRow("Two tables, by hand")).toHaveText(Array(11).fill(""));
  await expect(region(page, "Two tables, by hand")).not.toContainText(/0\.64|10\.4/);
  const pdf = await page.pdf({ format: "A4" });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
  await press(page, "Back to the tables");
  await press(page, "13 matches");
  await expect(prize(page)).toHaveText("17,492,353.4");
  await press(page, "Worksheet");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("This input has 13 matches");
});

test("the problem's page is the statement in the docs, with both samples solved", async ({ page }) => {
  await follow(page, "The problem");
  const statement = readFileSync(new URL("../../../docs/problem.md", import.meta.url), "utf8");
  const paragraphs = statement.split("\n\n").filter((block) => /^\w/.test(block) && !block.includes("]("));
  expect(paragraphs.length).toBeGreaterThan(8);
  for (const paragraph of paragraphs)
    await expect(page.getByRole("main")).toContainText(paragraph.replace(/[*`]/g, ""));
  await expect(page.locator(".sample pre:last-child")).toHaveText(["10.4", "32000"]);
  await page.getByRole("link", { name: "Open it in the tables" }).last().click();
  await expect(prize(page)).toHaveText("32000");
});

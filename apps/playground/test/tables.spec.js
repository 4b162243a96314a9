// Expected values are worked out by hand, from the first sample unless a test says otherwise.
import { readFileSync } from "node:fs";
import {
  cell,
  currentCell,
  expect,
  press,
  prize,
  region,
  settled,
  show,
  test,
  typeInput,
} from "./support.js";

test("the first screen shows the sample solved, without scrolling", async ({ page }) => {
  const coupons = region(page, "Best plan").getByRole("img");
  await expect(coupons.nth(0)).toHaveAccessibleName("Marks: win, win");
  await expect(coupons.nth(1)).toHaveAccessibleName("Marks: win or tie, win");
  for (const part of [
    prize(page),
    coupons.nth(1),
    page.getByRole("button", { name: "Play" }),
    cell(page, 2, 2, 0),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test("the recurrence is folded away until it is asked for", async ({ page }) => {
  const code = page.getByRole("list", { name: "Pseudocode" });
  await expect(code).toBeHidden();
  await page.getByText("Show the recurrence").click();
  await show(page, "Budget table");
  await expect(code).toContainText("value[k][c-cost] + chance");
});

test("the marking table explains a cell, and traces it back", async ({ page }) => {
  await expect(page.locator("[data-cell]")).toHaveText([
    "0.5",
    "1",
    "0.8",
    "0.4",
    "0.8",
    "1",
    "0.64",
    "1",
    "0.8",
  ]);
  await cell(page, 2, 0, 1).click();
  await expect(currentCell(page)).toContainText("best[2][0][1] = 0.8");
  await expect(page.locator(".recurrence ul li")).toContainText([
    "1 × 0.8 = 0.8",
    "no double to use",
    "0.5 × 1 = 0.5",
  ]);
  await expect(page.locator(".arrow")).toHaveText(["✓ 1 × 0.8 = 0.8", "0.5 × 1 = 0.5"]);
  await expect(page.locator('[aria-current="step"]')).toContainText("best[m-1][d][t]");
  await expect(region(page, "Traceback").getByRole("img")).toHaveAccessibleName("Marks: any, win");
  await press(page, "Match 1: any");
  await expect(currentCell(page)).toContainText("best[1][0][1] = 1");
  await expect(region(page, "Traceback").getByRole("img")).toHaveAccessibleName("Marks: any, win");
});

test("a cell with three sources has three arrows", async ({ page }) => {
  await press(page, "Sample 2");
  await expect(prize(page)).toHaveText("32000");
  await cell(page, 3, 1, 1).click();
  await expect(page.locator(".recurrence ul li")).toContainText([
    "1 × 0.4 = 0.4",
    "1 × 0.7 = 0.7",
    "1 × 1 = 1",
  ]);
  await expect(page.locator(".arrow.triple.winner")).toHaveCount(1);
  await expect(page.locator(".arrow")).toHaveCount(3);
});

test("a ticket type's chance appears when playback fills its cell of the last layer", async ({ page }) => {
  const items = region(page, "Items for the budget table").getByRole("listitem");
  await page.keyboard.press("4");
  await expect(items).toContainText(["T1: chance 0.4", "T2: chance ?"]);
  await page.keyboard.press("End");
  await expect(items).toContainText(["T1: chance 0.4", "T2: chance 0.64"]);
  await press(page, "Spend the budget on them →");
  await expect(currentCell(page)).toContainText("value[2][10] = 1.04");
});

test("the budget table skips, buys and traces back", async ({ page }) => {
  await show(page, "Budget table");
  await expect(page.locator('[data-cell^="2,"]')).toHaveText(
    "0 0 0 0 0.4 0.4 0.64 0.64 0.8 0.8 1.04".split(" "),
  );
  await expect(page.locator(".recurrence .winner")).toContainText("0.4 + 0.64 = 1.04");
  await expect(region(page, "Traceback").getByRole("button")).toContainText(["1 × T2", "1 × T1"]);
  await expect(page.getByText("the best plan buys one here")).toBeVisible();
  await cell(page, 2, 8).click();
  await expect(page.locator(".arrow")).toHaveText(["✓ skip 0.8", /^buy .*0.64$/]);
  await expect(region(page, "Traceback").getByRole("button")).toContainText(["2 × T1"]);
});

test("any cell of 10^8 can be reached", async ({ page }) => {
  // Type t costs 1000 + t and always wins, so s coins buy floor(s / 1001) wins from any row.
  const types = Array.from({ length: 100 }, (_, index) => `0 1 ${1001 + index}`);
  await typeInput(page, ["1 100 1000000 1", "0.5 0.3 0.2", ...types].join("\n"));
  await expect(prize(page)).toHaveText("999");
  await show(page, "Budget table");
  await page.getByLabel("Type", { exact: true }).fill("57");
  await page.getByLabel("Coins", { exact: true }).fill("500499");
  await expect(currentCell(page)).toContainText("value[57][500499] = 499");
  await press(page, "Next cell");
  await expect(cell(page, 57, 500500)).toHaveText("500");
  await expect(cell(page, 57, 499443)).toHaveText("498");
  await press(page, "Zoom in");
  await expect(page.getByRole("img", { name: /from 458752 to 589824 coins/ })).toBeVisible();
});

test("the heat map of 100 matches zooms down to its numbers", async ({ page }) => {
  await typeInput(page, ["100 1 1 1", ...Array(100).fill("0.5 0.25 0.25"), "2 97 1"].join("\n"));
  await expect(currentCell(page)).toContainText("best[100][2][97] = 0.2813");
  await expect(page.locator("[data-cell]")).toHaveCount(0);
  for (let zoom = 0; zoom < 3; zoom++) await press(page, "Zoom in");
  await expect(cell(page, 100, 1, 97)).toHaveText("0.188");
});

/** The cells that an arrow passes over between its ends, and the numbers that a tag or label covers. */
function clutter() {
  const numbers = [...document.querySelectorAll("[data-cell]")].map((text) => [
    text.dataset.cell,
    text.getBoundingClientRect(),
  ]);
  const covered = [...document.querySelectorAll(".sale-tag, .arrow .tag")].flatMap((tag) => {
    const { left, right, top, bottom } = tag.getBoundingClientRect();
    // A line of text is taller than its digits.
    return numbers
      .filter(
        ([, box]) => left < box.right && box.left < right && top < box.bottom - 3 && box.top + 3 < bottom,
      )
      .map(([name]) => name);
  });
  const crossed = [...document.querySelectorAll(".arrow .shaft")].flatMap((shaft) => {
    const fills = [...shaft.ownerSVGElement.querySelectorAll('[shape-rendering="crispEdges"] path')];
    return Array.from({ length: shaft.getTotalLength() - 10 }, (_, length) =>
      shaft.getPointAtLength(length + 5).matrixTransform(shaft.getScreenCTM()),
    )
      .filter((point) =>
        fills.some((fill) => fill.isPointInFill(point.matrixTransform(fill.getScreenCTM().inverse()))),
      )
      .map(({ x, y }) => `${x} ${y}`);
  });
  return [...covered, ...crossed];
}

for (const width of [375, 1366]) {
  test(`at ${width} px no arrow crosses a cell, and no tag covers a number`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await typeInput(page, "3 3 7 1\n0.5 0.3 0.2\n0.7 0.2 0.1\n0.4 0.4 0.2\n0 0 2\n1 1 5\n0 1 3");
    await expect(cell(page, 3, 1, 1)).toHaveText("0.56");
    for (const [view, cells] of [
      ["Marking table", 20],
      ["Budget table", 24],
    ]) {
      await show(page, view);
      await press(page, "First cell");
      for (let step = 1; step < cells; step++) {
        const before = await currentCell(page).innerText();
        await press(page, "Next cell");
        await expect(currentCell(page)).not.toHaveText(before, { useInnerText: true });
        await page.locator(".arrow").first().waitFor();
        expect(await page.evaluate(clutter), await currentCell(page).innerText()).toEqual([]);
      }
    }
  });
}

test("the chart says how much less the greedy plan wins", async ({ page }) => {
  await press(page, "Greedy fails");
  await show(page, "Budget table");
  await expect(page.getByText("greedy falls 0.5 short at 10 coins")).toBeVisible();
});

test.describe("playback", () => {
  test("steps both ways by cell and by layer, with buttons, keys and the scrubber", async ({ page }) => {
    const after = async (action, name) => {
      await action;
      await expect(currentCell(page)).toContainText(name);
    };
    await after(press(page, "First cell"), "best[0][0][0] = 1");
    await after(press(page, "Next cell"), "best[1][0][0] = 0.5");
    await expect(page.locator('[data-cell^="1,"]')).toHaveCount(1);
    await after(page.keyboard.press("ArrowRight"), "best[1][0][1] = 1");
    await after(page.keyboard.press("]"), "best[2][0][1] = 0.8");
    await after(press(page, "Previous cell"), "best[2][0][0] = 0.4");
    await after(press(page, "Previous layer"), "best[1][0][0]");
    await after(page.getByRole("slider", { name: "Position" }).press("End"), "best[2][2][0] = 0.8");
    await after(page.locator(".figure").press("ArrowUp"), "best[2][1][0] = 0.64");
    await expect(region(page, "Current cell").getByRole("status")).toContainText("best[2][1][0] is 0.64");
  });

  test("plays to the end at the chosen speed, and stops", async ({ page }) => {
    for (let faster = 0; faster < 3; faster++) await page.keyboard.press("+");
    await expect(page.getByRole("slider", { name: "Speed" })).toHaveAttribute(
      "aria-valuetext",
      "20 cells a second",
    );
    await page.keyboard.press("Space");
    await expect(currentCell(page)).toContainText("best[2][2][0]");
    await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  });

  test("an edit or a new input during playback leaves nothing stale", async ({ page }) => {
    await press(page, "Play");
    await typeInput(page, "2 2 10 10\n0.9 0.1 0\n0.8 0.2 0\n0 0 4\n1 0 6");
    await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
    await press(page, "Last cell");
    await expect(cell(page, 2, 0, 0)).toHaveText("0.72");

    await press(page, "Full size");
    await show(page, "Budget table");
    await press(page, "Play");
    await press(page, "Greedy fails");
    await expect(currentCell(page)).toContainText("value[2][10] = 1.4");
    await settled(page);
    await expect(page.getByRole("img", { name: /from 0 to 10 coins/ })).toBeVisible();
    await expect(region(page, "Traceback").getByRole("button")).toContainText(["2 × T1"]);
  });
});

test("a table is saved as CSV and as a picture", async ({ page }) => {
  const save = async (name) => {
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
    return readFileSync(await download.path());
  };
  expect(String(await save("Save CSV"))).toContain(
    "matches,doubles,triples,chance\r\n0,0,0,1\r\n1,0,0,0.5\r\n",
  );
  await show(page, "Budget table");
  await expect(cell(page, 2, 10)).toBeVisible();
  expect(String(await save("Save CSV"))).toContain("\r\n2,0,0,0,0,0.4,0.4,0.64,0.64,0.8,0.8,1.04\r\n");
  const picture = await save("Save picture");
  expect(String(picture.subarray(1, 4))).toBe("PNG");
  expect(picture.readUInt32BE(16)).toBeGreaterThan(1600);
  // A blank picture of this size packs into a few kilobytes.
  expect(picture.length).toBeGreaterThan(80_000);
});

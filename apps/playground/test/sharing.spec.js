import {
  alert,
  currentCell,
  expect,
  follow,
  fragmentOf,
  openAfresh,
  press,
  prize,
  settled,
  show,
  test,
} from "./support.js";

/** Every field of version 1. It must open in every later release. */
const VERSION_1_LINK =
  "#v1.eJxNjUFqwzAQRa8i_npiRi5tQMueoTtbC8cagrAzFpaUYIzvXpK20N2H_3hvR9RUCxysaY1lY5l75eZsuGkNN7ZXNmzee7WGzUevIKR5GAVuxz3KAw6XGq5SQLgN6xT1CtdZYmJPf5frWjp7QsyfNc7hxZS1CiGtEuJYJPz3lDhOUjJct__ury0JHBPGpWqBsz-xJ9LhERXeH55wi7kMk8BhUTmVLclp0XkDIcsz8UZYl6ohw1nm4_gGPB9OgQ";

test("a link restores the input, the view and the step at full size", async ({ page }) => {
  await press(page, "Full size");
  await expect(prize(page)).toHaveText("2.04922656e19");
  await show(page, "Budget table");
  await press(page, "Previous row");
  await press(page, "Previous cell");
  await expect(currentCell(page)).toContainText("value[99][943339]");
  const shown = await currentCell(page).innerText();
  await press(page, "Share");
  const link = await page.getByLabel("Link").inputValue();
  expect(link.length).toBeLessThan(4000);
  await openAfresh(page, link);
  await expect(currentCell(page)).toHaveText(shown, { useInnerText: true });
  await expect(prize(page)).toHaveText("2.04922656e19");
});

test("a version 1 link restores every field", async ({ page, site }) => {
  await page.goto(site + VERSION_1_LINK);
  await expect(prize(page)).toHaveText("140");
  await expect(currentCell(page)).toContainText("value[2][7] = 0.9");
  await expect(page.locator('[data-cell="2,8"]')).toHaveCount(0);
  await show(page, "Beat the solver");
  await expect(page.getByRole("status", { name: "Score" })).toContainText("You70");
});

test("a reload keeps an edit, and so does a visit to another page", async ({ page }) => {
  await page.getByLabel("Prize", { exact: true }).fill("20");
  await page.waitForURL(/#v1\./);
  await page.reload();
  await expect(prize(page)).toHaveText("20.8");
  await follow(page, "Lesson");
  await page.getByRole("heading", { name: "1. Play" }).waitFor();
  await follow(page, "Tables");
  await expect(prize(page)).toHaveText("20.8");
});

for (const [name, fragment, words] of [
  ["cut short", VERSION_1_LINK.slice(0, -6), "damaged"],
  ["with a changed letter", `${VERSION_1_LINK.slice(0, 30)}A${VERSION_1_LINK.slice(31)}`, "damaged"],
  ["with a bad input", fragmentOf({ input: "1 2 3" }), "damaged"],
  [
    "with a bad step",
    fragmentOf({ input: "1 1 1 1 1 0 0 0 0 1", place: { marking: [-1, 0, 0] } }),
    "damaged",
  ],
  ["from a later version", "#v2.abc", "newer version"],
]) {
  test(`a link ${name} says so`, async ({ page, site }) => {
    await openAfresh(page, site + fragment);
    await expect(alert(page)).toContainText(words);
    await expect(prize(page)).toHaveText("10.4");
  });
}

test("the embed code shows the table alone in a course page", async ({ page }) => {
  await show(page, "Budget table");
  await settled(page);
  await press(page, "Share");
  await page.setContent(await page.getByLabel("Embed code").inputValue());
  const frame = page.frameLocator("iframe");
  await expect(currentCell(frame)).toContainText("value[2][10] = 1.04");
  await expect(frame.getByRole("tab")).toHaveCount(0);
  await press(frame, "Previous cell");
  await expect(currentCell(frame)).toContainText("value[2][9] = 0.8");
  const [opened] = await Promise.all([
    page.context().waitForEvent("page"),
    follow(frame, "Open in the playground"),
  ]);
  await expect(currentCell(opened)).toContainText("value[2][9] = 0.8");
});

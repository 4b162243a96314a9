import { alert, cell, expect, press, prize, test, typeInput } from "./support.js";

const field = (page, name) => page.getByLabel(name, { exact: true });

test("what is typed stays as typed, and only the slider changes a match's other probabilities", async ({
  page,
}) => {
  const typed = { win: "0.2", tie: "0.3", loss: "0.5" };
  await field(page, "Match 1 tie").fill("");
  for (const [outcome, text] of Object.entries(typed)) {
    await expect(alert(page)).toBeVisible();
    await field(page, `Match 1 ${outcome}`).selectText();
    await page.keyboard.type(text);
  }
  for (const [outcome, text] of Object.entries(typed))
    await expect(field(page, `Match 1 ${outcome}`)).toHaveValue(text);
  await expect(alert(page)).toHaveCount(0);
  await expect(page.getByRole("img", { name: "Marks: tie or loss, win" }).first()).toBeVisible();
  await page.getByRole("slider", { name: "Match 2: between win and tie" }).press("ArrowLeft");
  await expect(field(page, "Match 2 tie")).toHaveValue("0.21");
  await expect(cell(page, 2, 0, 1)).toHaveText("0.79");
});

test("budget, prize, types and matches can be changed", async ({ page }) => {
  await field(page, "Budget").fill("12");
  await expect(prize(page)).toHaveText("12.8");
  await field(page, "Prize").fill("100");
  await field(page, "T1 cost").fill("3");
  await expect(prize(page)).toHaveText("160");
  await press(page, "Add a match");
  await expect(prize(page)).toHaveText("64");
  await press(page, "Remove T1");
  await expect(prize(page)).toHaveText("56");
});

test("a bad field keeps what was typed, and the tables of the last valid input", async ({ page }) => {
  await field(page, "T2 cost").fill("6 or so");
  await expect(alert(page)).toContainText(
    'cost of ticket type 2: expected a whole number from 1 to 10000000, found "6 or so"',
  );
  await expect(field(page, "T2 cost")).toHaveValue("6 or so");
  await expect(cell(page, 2, 1, 0)).toHaveText("0.64");
  await field(page, "T2 cost").fill("5");
  await expect(alert(page)).toHaveCount(0);
  await expect(prize(page)).toHaveText("12.8");
});

test("bad text is refused at its line, and stays text", async ({ page }) => {
  const text = "1 1 5 10\n0.5 0.3 <b>0.2\n0 0 2";
  await typeInput(page, text);
  await expect(alert(page)).toContainText(
    'line 2, column 9: loss probability of match 1: expected a number from 0 to 1, found "<b>0.2"',
  );
  await expect(page.locator("mark")).toHaveText("2");
  await expect(page.getByLabel("Input text")).toHaveValue(text);
  await expect(prize(page)).toHaveText("10.4");
  await typeInput(page, "1 1 1000001 1\n1 0 0\n0 0 1");
  await expect(alert(page)).toContainText("up to 1000000 coins");
});

test("a file is opened or dropped, and a bad one changes nothing", async ({ page }) => {
  const open = (buffer) =>
    page.locator("[type=file]").setInputFiles({ name: "pool.csv", mimeType: "text/csv", buffer });
  await open(Buffer.from("\ufeff1;1;6;10\r\n0,7;0,2;0,1\r\n0;0;2\r\n", "utf16le"));
  await expect(prize(page)).toHaveText("21");
  await open(Buffer.from("1 1 6 10\n0.7 0.2\n0 0 2"));
  await expect(alert(page)).toContainText("pool.csv was not opened: line 2");
  await expect(prize(page)).toHaveText("21");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["1 1 1 7\n1 0 0\n0 0 1"], "a.txt"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect(prize(page)).toHaveText("7");
});

test("every preset opens, and the user's own input can be restored", async ({ page }) => {
  await field(page, "Prize").fill("1000");
  const presets = {
    "Sample 2": "32000",
    "Greedy fails": "140",
    "13 matches": "17,492,353.4",
    "Full size": "2.04922656e19",
  };
  for (const [name, answer] of Object.entries(presets)) {
    await press(page, name);
    await expect(prize(page)).toHaveText(answer);
  }
  await press(page, "Random");
  await expect(field(page, "Budget")).not.toHaveValue("943340");
  await press(page, "Restore my input");
  await expect(prize(page)).toHaveText("1040");
});

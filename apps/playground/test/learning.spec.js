import {
  cell,
  currentCell,
  expect,
  fragmentOf,
  press,
  prize,
  region,
  show,
  test,
  typeInput,
} from "./support.js";

test("a version 1 link with a lesson step opens that step, and the rest follow", async ({ page, site }) => {
  const input = "1 3 3 10\n0.5 0.3 0.2\n0 0 2\n1 0 3\n0 1 4\n";
  await page.goto(site + fragmentOf({ input, place: { view: "marking", marking: [1, 1, 0], lesson: 0 } }));
  const cells = [
    "best[1][1][0] = 0.8",
    "best[2][1][0] = 0.64",
    "best[2][1][1] = 1",
    "",
    "value[2][5] = 0.4",
    "value[2][10] = 1.4",
    "best[100]",
    "value[100][943340]",
  ];
  for (const [index, name] of cells.entries()) {
    await expect(region(page, "Lesson")).toContainText(`${index + 1} of 8`);
    await expect(name ? currentCell(page) : page.getByRole("form")).toContainText(
      name || "What is best[2][0][1]?",
    );
    await press(page, index < 7 ? "Continue" : "Finish");
  }
  await expect(region(page, "Lesson")).toHaveCount(0);
});

test("predict hides the cell, and explains a right and a wrong answer", async ({ page }) => {
  const feedback = page.getByRole("status", { name: "Feedback" });
  await show(page, "Predict");
  await expect(page.getByRole("form")).toContainText("What is best[2][1][0]?");
  await expect(page.locator('.arrow, [data-cell="2,1,0"]')).toHaveCount(0);
  await expect(page.locator("body")).not.toContainText(/0\.64|64%|10\.4/);
  await cell(page, 1, 0, 0).click();
  await page.getByRole("checkbox", { name: "best[1][1][0]" }).check();
  await page.getByLabel("Its value").fill("0,64");
  await press(page, "Check");
  await expect(feedback).toContainText("Right");
  await press(page, "Next question");
  await expect(page.getByRole("form")).toContainText("What is best[2][1][1]?");

  await page.getByRole("radio", { name: "Budget" }).click();
  await page.getByRole("checkbox", { name: "value[1][4]" }).check();
  await expect(page.locator("body")).not.toContainText(/\b(1\.04|10\.4)/, { useInnerText: true });
  await page.getByRole("checkbox", { name: "value[1][10]" }).check();
  await page.getByLabel("Its value").fill("0.8");
  await page.keyboard.press("Enter");
  await expect(feedback.getByRole("listitem")).toContainText([
    "Not quite",
    "value[1][4] is not a source: building on the row above would allow only one T2",
    "value[2][4] is a source",
    "The value is 1.04, not 0.8. That is what skipping gives",
  ]);
  await expect(page.getByText("1 of 2 right")).toBeVisible();
});

test("“Beat the solver” computes the expected prize of the learner's own marks", async ({ page }) => {
  const score = page.getByRole("status", { name: "Score" });
  const toggle = (match, sign) =>
    region(page, "Ticket 2")
      .getByLabel(`Match ${match}`)
      .getByRole("button", { name: new RegExp(`^${sign} `) })
      .click();
  await show(page, "Beat the solver");
  await page.getByRole("button", { name: "Buy T1" }).click();
  await page.getByRole("button", { name: "Buy T2" }).click();
  await expect(region(page, "Ticket 2")).toContainText("does not count yet");
  await toggle(2, "tie");
  await expect(score).toContainText("You9Solver10.4");
  await toggle(2, "tie");
  await toggle(1, "tie");
  await expect(score).toContainText("You matched the solver");
  await region(page, "Ticket 1").getByLabel("Copies").fill("2");
  await expect(score).toContainText("Over budget by 4 coins");
});

test("at full size predict shows numbers, and a source's own value is not near enough", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await press(page, "Full size");
  await show(page, "Predict");
  await expect(cell(page, 99, 7, 88)).toHaveText(/^0\.996/);
  for (const source of ["[6][88]", "[7][87]", "[7][88]"])
    await page.getByRole("checkbox", { name: `best[99]${source}` }).check();
  await page.getByLabel("Its value").fill("0.99643");
  await press(page, "Check");
  await expect(page.getByRole("status", { name: "Feedback" })).toContainText("That is a source's own value");
});

test("at full size a rule marks a ticket", async ({ page }) => {
  await press(page, "Full size");
  await show(page, "Beat the solver");
  await page.getByRole("button", { name: "Buy T1 " }).click();
  await expect(region(page, "Ticket 1")).toContainText("does not count yet");
  await press(page, "Mark by the rule");
  await expect(region(page, "Ticket 1")).toContainText("Wins with a chance of");
  await press(page, "All that fit");
  await expect(page.getByLabel("Copies")).toHaveValue(String(Math.floor(943340 / 13090)));
});

test("a plan that is worse in the tenth digit is not called the best", async ({ page }) => {
  await typeInput(page, "1 1 1 100\n0.4000000001 0.4 0.1999999999\n0 0 1");
  await show(page, "Beat the solver");
  await page.getByRole("button", { name: "Buy T1" }).click();
  const score = page.getByRole("status", { name: "Score" });
  await expect(score).toContainText("You matched the solver");
  for (const sign of ["win", "tie"])
    await region(page, "Ticket 1")
      .getByRole("button", { name: new RegExp(`^${sign} `) })
      .click();
  await expect(score).toContainText("You40Solver40.00000001");
  await expect(score).toContainText("1e-8 short");
});

test("each mistake is shown beside the optimum, and opens in the tables", async ({ page }) => {
  await show(page, "Mistakes");
  const answers = page.locator(".answer");
  await expect(answers).toHaveText(["90", "140"]);
  for (const mistake of await page.getByLabel("Known mistakes").getByRole("radio").all()) {
    await mistake.click();
    await expect(page.getByRole("article").getByRole("heading", { level: 2 })).toHaveText(
      await mistake.innerText(),
    );
    expect(new Set(await answers.allInnerTexts()).size).toBe(2);
  }
  await page.getByRole("radio", { name: "A match left out" }).click();
  await expect(answers).toHaveText(["50", "40"]);
  await press(page, "Open it in the tables");
  await expect(currentCell(page)).toContainText("best[2][0][0] = 0.4");
  await show(page, "Mistakes");
  await page.getByRole("radio", { name: "Greedy doubles and triples" }).click();
  await expect(answers).toHaveText(["80", "100"]);
  await press(page, "Open it in the tables");
  await expect(prize(page)).toHaveText("100");
  await expect(currentCell(page)).toContainText("best[2][1][1] = 1");
});

test("a season is seeded, and its average approaches the expected prize", async ({ page }) => {
  const summary = page.getByRole("status", { name: "Season" });
  const play = async () => {
    await press(page, "Start again");
    await expect(summary).toHaveText("The expected prize is 10.4.");
    await press(page, "Play 10,000 rounds");
    await expect(region(page, "Last round")).toContainText("Round 10,000");
    return Number(/payout is ([\d.]+)/.exec(await summary.innerText())[1]);
  };
  await show(page, "Play the season");
  const average = await play();
  expect(Math.abs(average - 10.4)).toBeLessThan(0.35);
  expect(await play()).toBe(average);
  await page.getByLabel("Seed").fill("2");
  expect(await play()).not.toBe(average);
});

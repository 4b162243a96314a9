import { expect, press, region } from "./support.js";

export const results = (page) => region(page, "Results");
export const editor = (page) => page.getByRole("textbox", { name: "Your code", exact: true });
export const codeOf = async (page) => (await editor(page).locator(".cm-line").allTextContents()).join("\n");

export async function choose(page, exercise, language) {
  await page.getByRole("link", { name: exercise }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(exercise);
  await page.getByRole("radio", { name: language }).click();
}

export async function write(page, code) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
}

export async function run(page, code, button = "Run") {
  await write(page, code);
  await press(page, button);
  await expect(results(page)).toContainText("The run has ended", { timeout: 100_000 });
}

export function edited(code, [old, fresh]) {
  expect(code).toContain(old);
  return code.replace(old, fresh);
}

export async function workedSolution(page) {
  await press(page, "Worked solution");
  const text = await page.locator(".solution").textContent();
  await press(page, "Worked solution");
  return text;
}

/** `write`, for a page that Puppeteer drives. */
export async function replaceText(page, code) {
  await page.locator(".cm-content").click();
  await page.keyboard.down("Control");
  await page.keyboard.press("a");
  await page.keyboard.up("Control");
  await page.keyboard.type(code);
}

import { deflateSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { serveSite } from "../../../scripts/static-site.ts";

export { expect };

/** Every test runs against the export under a sub-path, and fails on any error or request to another origin. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { server, url } = await serveSite(0, "/course/week-3/");
      await use(url);
      server.close();
    },
    { scope: "worker" },
  ],
  /** The address to start at, within the site. */
  start: ["", { option: true }],
  page: async ({ page, site, start }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page
      .context()
      .on(
        "request",
        (request) =>
          /^(data|blob):/.test(request.url()) || request.url().startsWith(site) || faults.push(request.url()),
      );
    page.on(
      "response",
      (response) => response.status() < 400 || faults.push(`${response.status()} ${response.url()}`),
    );
    await page.goto(site + start);
    if (start === "") {
      await expect(prize(page)).toHaveText("10.4");
      await expect(page.locator(".figure")).toBeVisible();
    }
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const show = (page, name) => page.getByRole("tab", { name }).click();
export const prize = (page) => page.locator(".prize");
export const currentCell = (page) => page.locator(".cell-name");
export const cell = (page, ...cursor) => page.locator(`[data-cell="${cursor}"]`);
export const region = (page, name) => page.getByRole("region", { name });
export const alert = (page) => page.getByRole("main").getByRole("alert");
export const settled = (page) =>
  expect(page.locator('[aria-busy="true"], [role="progressbar"]')).toHaveCount(0);

export async function typeInput(page, text) {
  await page.getByRole("radio", { name: "Text" }).click();
  await page.getByLabel("Input text").fill(text);
}

export const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();
export const fragmentOf = (state) => `#v1.${deflateSync(JSON.stringify(state)).toString("base64url")}`;

export async function expectAccessible(page) {
  await settled(page);
  // The other mode opens a second page for each check, in order to reach frames of other origins.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

export async function openAfresh(page, url) {
  await page.goto("about:blank");
  await page.goto(url);
}

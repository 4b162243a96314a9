import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { SITE, serveSite } from "../../../scripts/static-site.ts";
import { versionOf } from "../offline/versions.ts";
import { currentCell, follow, press, show } from "./support.js";

test.use({ serviceWorkers: "allow" });

function stop(server) {
  server.close();
  server.closeAllConnections();
}

test("after one visit to one page, every page works with the server gone", async ({ page }) => {
  const { server, url } = await serveSite(0, "/course/");
  await page.goto(`${url}problem.html`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  stop(server);
  await follow(page, "Lesson");
  await press(page, "Show me");
  await expect(page.locator(".point")).toBeVisible();
  await page.goto(`${url}?present`);
  await press(page, "Leave");
  await show(page, "Budget table");
  await expect(currentCell(page)).toContainText("value[2][10] = 1.04");
});

test("a new version is shown at the next visit, and then kept", async ({ page }, { outputDir }) => {
  cpSync(SITE, outputDir, { recursive: true });
  const { server, url } = await serveSite(0, "/", outputDir);
  await page.goto(`${url}problem.html`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  const replace = (file, old, fresh) =>
    writeFileSync(join(outputDir, file), readFileSync(join(outputDir, file), "utf8").replaceAll(old, fresh));
  const version = () => versionOf(join(outputDir, "problem.html"));
  const oldVersion = version();
  replace("problem.html", "This week", "Next week");
  replace("offline.js", oldVersion, version());
  await page.addInitScript(() =>
    navigator.serviceWorker.addEventListener("controllerchange", () =>
      Object.assign(window, { isUpdated: true }),
    ),
  );
  await page.reload();
  await expect(page.getByRole("main")).toContainText("Next week");
  await page.waitForFunction("window.isUpdated");
  stop(server);
  await page.reload();
  await expect(page.getByRole("main")).toContainText("Next week");
});

test("Python is fetched only when it is first run, and is then stored", async ({ page }) => {
  const { server, url } = await serveSite(0, "/course/");
  const fetched = [];
  server.prependListener("request", ({ url: path }) => path.includes("pyodide") && fetched.push(path));
  await page.goto(`${url}code.html`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  expect(fetched).toEqual([]);
  const notice = await page.getByRole("link", { name: "Pyodide" }).evaluate(({ href }) => href);
  expect(await (await fetch(new URL("MPL-2.0.txt", notice))).text()).toContain("Mozilla Public License");
  await press(page, "Run");
  await expect(page.getByText("Python is stored on this device")).toBeVisible({ timeout: 60_000 });
  stop(server);
});

test("offline with no Python, the page says so and offers JavaScript; Python can be fetched ahead", async ({
  page,
}) => {
  const { server, url } = await serveSite(0, "/course/");
  await page.goto(`${url}code.html`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  stop(server);
  await press(page, "Run");
  await expect(page.getByRole("main")).toContainText("Python is not on this device yet");
  await press(page, "Use JavaScript instead");
  await press(page, "Run");
  await expect(page.getByRole("main")).toContainText("best(0, 0, 0) gives 0");

  await once(server.listen(new URL(url).port, "127.0.0.1"), "listening");
  await press(page, "Fetch Python now");
  await expect(page.getByRole("main")).toContainText("Python is stored on this device");
  stop(server);
  await page.reload();
  await page.getByRole("radio", { name: "Python" }).click();
  await press(page, "Run");
  await expect(page.getByRole("main")).toContainText("best(0, 0, 0) gives 0", { timeout: 60_000 });
});

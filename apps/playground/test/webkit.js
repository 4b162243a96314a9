/* Drives WebKitGTK, which has Safari's engine. Playwright drives only its own build, so this speaks WebDriver. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { Builder } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { webkitDriverPath } from "../../../scripts/browsers.ts";

export async function launchWebKit() {
  const port = await findFreePort("127.0.0.1");
  // WebKit's own sandbox cannot start as root. The page's walls do not depend on it.
  const asRoot = process.getuid() === 0 && { WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: "1" };
  const server = spawn("xvfb-run", ["-a", webkitDriverPath(), `--port=${port}`], {
    // With no graphics card, compositing keeps a core busy.
    env: { ...process.env, ...asRoot, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    stdio: "ignore",
    detached: true,
  });
  const address = `http://127.0.0.1:${port}`;
  await waitForServer(address, 30_000);
  const driver = await new Builder().usingServer(address).forBrowser("MiniBrowser").build();
  return {
    driver,
    /** Each worker has a thread with this name. */
    countWorkers: () =>
      execFileSync("ps", ["-L", "-o", "comm=", "-s", server.pid], { encoding: "utf8" }).split(
        "WebCore: Worker",
      ).length - 1,
    async close() {
      await driver.quit().catch(() => {});
      process.kill(-server.pid);
      await once(server, "exit");
    },
  };
}

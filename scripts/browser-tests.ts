// Runs the playground's browser tests, or says why it cannot. In CI a missing browser is a failure.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { chromiumPath } from "./browsers.ts";

if (chromiumPath()) {
  const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
  process.exitCode =
    spawnSync(process.execPath, [playwright, "test", ...process.argv.slice(2)], { stdio: "inherit" })
      .status ?? 1;
} else if (process.env.TOTE_REQUIRE_TOOLS) {
  console.error("Chromium is required, but is not on PATH, and CHROMIUM_PATH is not set");
  process.exitCode = 1;
} else {
  console.log("SKIPPED: the playground's tests, which need Chromium on PATH or in CHROMIUM_PATH");
}

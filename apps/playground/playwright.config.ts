import { defineConfig } from "@playwright/test";
import { quickestChromiumPath } from "../../scripts/browsers.ts";

export default defineConfig({
  testDir: "test",
  testMatch: "*.spec.js",
  fullyParallel: true,
  workers: 2,
  reporter: "dot",
  // The time-outs only catch hangs; speed is the benchmark's business.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // Only the tests of working offline let the service worker in, which otherwise fetches the whole site for each.
  use: {
    serviceWorkers: "block",
    actionTimeout: 20_000,
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: quickestChromiumPath() },
  },
});

import { defineConfig } from "vitest/config";

// The time-out only catches hangs; speed is the benchmark's business.
export default defineConfig({
  test: {
    maxWorkers: 2,
    reporters: ["dot"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node's own imports leave the solver's loops as fast as they are for users.
    experimental: { viteModuleRunner: false },
  },
});

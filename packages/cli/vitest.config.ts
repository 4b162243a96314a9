import { defineConfig } from "vitest/config";

// The time-out only catches hangs; speed is the benchmark's business.
export default defineConfig({
  test: {
    maxWorkers: 2,
    reporters: ["dot"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node would read these certificates at each of a thousand starts, and no test needs them.
    env: { NODE_EXTRA_CA_CERTS: "" },
  },
});

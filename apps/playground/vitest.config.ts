import { defineConfig } from "vitest/config";

// The time-out only catches hangs; speed is the benchmark's business.
export default defineConfig({ test: { dir: "test/unit", reporters: ["dot"], testTimeout: 120_000 } });

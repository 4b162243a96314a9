import { defineConfig } from "tsdown";

const WORKERS = {
  worker: "src/worker/main.ts",
  "judge-worker": "src/worker/judge/main.ts",
  "javascript-worker": "src/sandbox/inside/javascript.ts",
  "python-worker": "src/sandbox/inside/python.ts",
};

// Each worker is one file beside the pages, so that it loads from any folder of any static host.
export default defineConfig(
  Object.entries(WORKERS).map(([name, entry]) => ({
    entry,
    outDir: "public",
    outputOptions: { entryFileNames: `${name}.js` },
    format: "iife" as const,
    platform: "browser" as const,
    target: "es2023",
    loader: { ".in": "text", ".py": "text" } as const,
    deps: { alwaysBundle: [/^@tote-solver\//, /^acorn/], onlyBundle: false },
    minify: true,
    dts: false,
  })),
);

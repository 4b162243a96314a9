import { defineConfig } from "tsdown";
import { bundledLicences } from "../../scripts/bundled-licences.ts";

// Core and every library are bundled in, so the package installs alone.
const common = { platform: "node", target: "node20", dts: false, deps: { onlyBundle: false } } as const;

export default defineConfig([
  // CommonJS starts about 8 ms sooner than ESM.
  {
    ...common,
    entry: { tote: "src/main.ts" },
    format: "cjs",
    plugins: [bundledLicences("tote.licences.txt")],
  },
  {
    ...common,
    entry: { "strip-types": "src/entries/strip-types.ts" },
    format: "cjs",
    plugins: [bundledLicences("strip-types.licences.txt")],
  },
  {
    ...common,
    entry: { gradescope: "src/entries/gradescope.ts" },
    format: "cjs",
    plugins: [bundledLicences("gradescope.licences.txt")],
  },
  {
    ...common,
    entry: { submission: "src/entries/submission.ts" },
    format: "iife",
    outputOptions: { entryFileNames: "submission.js" },
    // Online judges cap the size of a source, often at 64 KB.
    minify: true,
    banner: "// Tote: the largest expected prize from football-pool tickets. Needs Node 18. MIT licence.",
  },
]);

// Bundles the service worker into the exported site, with the list of that site's files.
import { readdirSync } from "node:fs";
import { build } from "tsdown";
import { versionOf } from "./versions.ts";

const files = readdirSync("out", { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.(html|js|css)$/.test(path) && !/^(404|_not-found|offline)\b/.test(path))
  .sort()
  .map((path) => {
    const revision = versionOf(`out/${path}`);
    // The pages request each worker script with its version in the URL, so it is cached under that URL.
    return { url: path.endsWith("worker.js") ? `${path}?v=${revision}` : path, revision };
  });

await build({
  config: false,
  entry: { offline: "offline/service-worker.ts" },
  outDir: "out",
  outputOptions: { entryFileNames: "offline.js" },
  clean: false,
  format: "iife",
  platform: "browser",
  target: "es2023",
  define: { FILES: JSON.stringify(files), "process.env.NODE_ENV": '"production"' },
  deps: { alwaysBundle: [/^workbox-/], onlyBundle: false },
  minify: true,
  dts: false,
});

import type { NextConfig } from "next";
import { copyPyodide } from "./offline/pyodide.ts";
import { versionOf } from "./offline/versions.ts";

export default function config(phase: string): NextConfig {
  const isDevelopment = phase === "phase-development-server";
  return {
    output: isDevelopment ? undefined : "export",
    // The pages link to the files that the export makes.
    rewrites: isDevelopment ? async () => [{ source: "/:page.html", destination: "/:page" }] : undefined,
    env: {
      WORKER_VERSION: versionOf("public/worker.js"),
      JUDGE_WORKER_VERSION: versionOf("public/judge-worker.js"),
      JAVASCRIPT_WORKER_VERSION: versionOf("public/javascript-worker.js"),
      PYTHON_WORKER_VERSION: versionOf("public/python-worker.js"),
      PYODIDE: JSON.stringify(copyPyodide()),
    },
    // Relative addresses let one build work under any path of any static host.
    assetPrefix: isDevelopment ? undefined : "./",
    devIndicators: false,
    // Otherwise the development server writes a file into the checkout.
    agentRules: false,
    experimental: { agentUpgrade: false },
    // The typecheck task does this, once for the whole repository.
    typescript: { ignoreBuildErrors: true },
  };
}

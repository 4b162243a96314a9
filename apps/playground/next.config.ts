import type { NextConfig } from "next";
import { versionOf } from "./offline/versions.ts";

export default function config(phase: string): NextConfig {
  const isDevelopment = phase === "phase-development-server";
  return {
    output: isDevelopment ? undefined : "export",
    // The pages link to the files that the export makes.
    rewrites: isDevelopment ? async () => [{ source: "/:page.html", destination: "/:page" }] : undefined,
    env: { WORKER_VERSION: versionOf("public/worker.js") },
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

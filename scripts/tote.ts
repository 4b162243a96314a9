// Runs the CLI from a checkout: builds it if needed, then starts it in the user's current folder.
import { spawn, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");

const build = spawnSync(process.execPath, [turbo, "run", "build", "--filter=@tote-solver/cli"], {
  cwd: root,
  encoding: "utf8",
  // Standard input and output belong to the CLI.
  stdio: ["ignore", "pipe", "pipe"],
});
if (build.status !== 0) {
  process.stderr.write(`${build.stdout}${build.stderr}tote: the build failed\n`);
  process.exit(1);
}

const args = process.argv.slice(process.argv[2] === "--" ? 3 : 2);
const cli = spawn(process.execPath, [join(root, "packages/cli/dist/tote.cjs"), ...args], {
  cwd: process.env.INIT_CWD ?? process.cwd(),
  stdio: "inherit",
});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => cli.kill(signal));
cli.on("exit", (code) => {
  process.exitCode = code ?? 1;
});

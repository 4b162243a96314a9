// npm runs this when it installs the repository from git, and it must build the CLI. Under pnpm, turbo does
// the build. It is plain JavaScript because a global install runs it before any dependency is installed.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  /** @type {{ packageManager: string }} */
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // The outer npm's settings, such as --global, must not reach the inner tools. With CI=true, pnpm replaces
  // node_modules without asking.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|prefix|dry_run)$/i.test(name),
  );
  const env = { ...Object.fromEntries(inherited), CI: "true" };
  for (const command of ["install --frozen-lockfile", "run build"]) {
    execSync(`npx -y ${packageManager} --filter "@tote-solver/cli..." ${command}`, { stdio: "inherit", env });
  }
}

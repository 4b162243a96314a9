// Publishes the tarballs with npm itself, which handles two-factor login for a person and trusted publishing
// for a workflow. A version that is already published is skipped, so an interrupted release can be run again.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

for (const folder of ["core", "cli"]) {
  const { name, version } = JSON.parse(readFileSync(`packages/${folder}/package.json`, "utf8"));
  if (version === "0.0.0") {
    console.error(`${name} has no version yet; run "pnpm changeset version" first`);
    process.exit(1);
  }
  const known = spawnSync(`npm view "${name}@${version}" version`, { shell: true, encoding: "utf8" });
  if (known.stdout.trim() === version) {
    console.log(`${name} ${version} is already published`);
    continue;
  }
  const command = ["npm publish", `./tote-${folder}.tgz`, ...process.argv.slice(2)].join(" ");
  if (spawnSync(command, { shell: true, stdio: "inherit" }).status !== 0) process.exit(1);
}

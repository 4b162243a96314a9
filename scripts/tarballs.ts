// Packs both packages into the root of the checkout.
import { execSync } from "node:child_process";

for (const name of ["core", "cli"]) {
  execSync(`pnpm --filter ./packages/${name} pack --out tote-${name}.tgz`, { stdio: "pipe" });
  console.log(`wrote tote-${name}.tgz`);
}

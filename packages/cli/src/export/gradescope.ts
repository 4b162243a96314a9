import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, type Zippable } from "fflate";
import { readAsset } from "../assets.ts";
import { zipped } from "../io/zip.ts";

const BUNDLES = ["gradescope.cjs", "gradescope.licences.txt", "strip-types.cjs", "strip-types.licences.txt"];
const UNIX = 3;
const EXECUTABLE = { os: UNIX, attrs: 0o100755 * 2 ** 16 };

/** A zip for Gradescope, with the scripts and the parts of Tote that the autograder needs. */
export function gradescopeZip(seed: number, points: number | undefined): Uint8Array {
  const files: Zippable = {};
  for (const name of ["setup.sh", "run_autograder"]) {
    const script = readAsset(`gradescope/${name}`)
      .replaceAll("\r\n", "\n")
      .replace("--seed 1", `--seed ${seed}${points ? ` --points ${points}` : ""}`);
    files[name] = [strToU8(script), EXECUTABLE];
  }
  for (const name of BUNDLES) files[`tote/${name}`] = readFileSync(join(__dirname, name));
  return zipped(files);
}

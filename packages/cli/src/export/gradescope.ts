import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, type Zippable } from "fflate";
import { readAsset } from "../assets.ts";
import { zipped } from "../io/zip.ts";

const BUNDLES = ["gradescope.cjs", "gradescope.licences.txt", "strip-types.cjs", "strip-types.licences.txt"];
const ZIP_OS_UNIX = 3;
const EXECUTABLE_ATTRIBUTES = { os: ZIP_OS_UNIX, attrs: 0o100755 * 2 ** 16 };

/** Builds the autograder zip for the Gradescope grading service: its scripts and the needed parts of Tote. */
export function gradescopeZip(seed: number, points: number | undefined): Uint8Array {
  const files: Zippable = {};
  for (const name of ["setup.sh", "run_autograder"]) {
    const script = readAsset(`gradescope/${name}`)
      .replaceAll("\r\n", "\n")
      .replace("--seed 1", `--seed ${seed}${points ? ` --points ${points}` : ""}`);
    files[name] = [strToU8(script), EXECUTABLE_ATTRIBUTES];
  }
  for (const name of BUNDLES) files[`tote/${name}`] = readFileSync(join(__dirname, name));
  return zipped(files);
}

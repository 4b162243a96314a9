import { spawnSync } from "node:child_process";
import { test } from "vitest";

const PROBES = {
  gcc: ["gcc", "--version"],
  "g++": ["g++", "--version"],
  python3: ["python3", "--version"],
  javac: ["javac", "-version"],
  rustc: ["rustc", "--version"],
  go: ["go", "version"],
  fpc: ["fpc", "-iV"],
  mcs: ["mcs", "--version"],
  pypy3: ["pypy3", "--version"],
  "GNU time": ["time", "-f", "%M", "true"],
  bubblewrap: ["bwrap", "--unshare-all", "--ro-bind", "/", "/", "--proc", "/proc", "true"],
  script: ["script", "-qec", "true", "/dev/null"],
  unzip: ["unzip", "-v"],
  xz: ["xz", "--version"],
  xmllint: ["xmllint", "--version"],
  Linux: ["test", "-d", "/proc/self"],
};

const known = new Map();

function has(tool) {
  if (!known.has(tool)) {
    const [program, ...args] = PROBES[tool];
    known.set(tool, spawnSync(program, args).status === 0);
    if (known.get(tool)) return true;
    if (process.env.TOTE_REQUIRE_TOOLS) throw new Error(`${tool} is required, but does not work here`);
    process.stderr.write(`SKIPPED: the tests that need ${tool}, which does not work on this machine\n`);
  }
  return known.get(tool);
}

/** `test`, skipped with a plain word where a tool is missing. In CI a missing tool is a failure. */
export function testWith(...tools) {
  return test.skipIf(!tools.every(has));
}

import { spawnSync } from "node:child_process";
import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { folderWith } from "./cli.js";

const PROBES = {
  gcc: ["gcc", "--version"],
  "g++": ["g++", "--version"],
  "libc++": ["sh", "-c", "echo '#include <version>' | clang++ -stdlib=libc++ -fsyntax-only -xc++ -"],
  ps: ["ps", "-A"],
  busybox: ["busybox", "time", "true"],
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

export function pathOf(program) {
  return spawnSync("sh", ["-c", `which ${program}`], { encoding: "utf8" }).stdout.trim();
}

/** A folder for PATH. Each program in it is the text of a shell script, or `{ linkTo }` to a real one. */
export function binWith(programs) {
  const scripts = Object.entries(programs).filter(([, program]) => !program.linkTo);
  const bin = folderWith(Object.fromEntries(scripts.map(([name, text]) => [name, `#!/bin/sh\n${text}\n`])));
  for (const [name, { linkTo }] of Object.entries(programs)) {
    if (linkTo) symlinkSync(linkTo, join(bin, name));
    else chmodSync(join(bin, name), 0o755);
  }
  return bin;
}

/** The environment with these programs first on PATH. */
export function envWith(programs) {
  return { ...process.env, PATH: `${binWith(programs)}:${process.env.PATH}` };
}

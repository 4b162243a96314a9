// Lints the Python that Tote ships. It skips the programs in examples/ and in tests, which imitate students'
// code.
import { globSync, readFileSync } from "node:fs";
import { type Diagnostic, PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";

const ruff = new Workspace(
  { "line-length": 120, "target-version": "py312", lint: { select: ["E", "W", "F", "B", "I"] } },
  PositionEncoding.Utf16,
);

for (const path of globSync(["apps/*/src/**/*.py", "packages/*/assets/**/*.py"])) {
  for (const { code, message, start_location: place } of ruff.check(
    readFileSync(path, "utf8"),
  ) as Diagnostic[]) {
    console.error(`${path}:${place.row}: ${code}: ${message}`);
    process.exitCode = 1;
  }
}

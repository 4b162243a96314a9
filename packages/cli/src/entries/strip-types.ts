// The "compiler" for TypeScript submissions: each .ts, .cts or .mts file to its .js, .cjs or .mjs. No type check.
import { readFileSync, writeFileSync } from "node:fs";
import { compileFunction } from "node:vm";
import { transform } from "sucrase";

for (const file of process.argv.slice(2)) {
  try {
    const isModule = file.endsWith(".mts");
    const source = readFileSync(file, "utf8").replace(/(\bfrom\s*["']\.[^"'\n]*\.[cm]?)ts(?=["'])/g, "$1js");
    const { code } = transform(source, {
      transforms: isModule ? ["typescript"] : ["typescript", "imports"],
      disableESTransforms: true,
    });
    // Top-level await passes the stripping, but only a module can run it.
    if (!isModule) compileFunction(code.replace(/^#!.*/, ""));
    writeFileSync(file.replace(/ts$/, "js"), code);
  } catch (error) {
    console.error(`${file}: error: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

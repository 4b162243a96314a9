// The "compiler" for TypeScript submissions. It removes the types from each .ts, .cts or .mts file, and
// writes a .js, .cjs or .mjs file. It does not check the types.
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
    // Sucrase accepts top-level await, but CommonJS cannot run it. Compiling reports that error now.
    if (!isModule) compileFunction(code.replace(/^#!.*/, ""));
    writeFileSync(file.replace(/ts$/, "js"), code);
  } catch (error) {
    console.error(`${file}: error: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

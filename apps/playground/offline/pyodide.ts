import { copyFileSync, cpSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const FILES = [
  "pyodide.mjs",
  "pyodide.asm.mjs",
  "pyodide.asm.wasm",
  "pyodide-lock.json",
  "python_stdlib.zip",
];

/** Copies Pyodide and its licences into the site. Returns the folder's URL and each file's size in bytes. */
export function copyPyodide(): { folder: string; sizes: Record<string, number> } {
  const { version, homepage } = createRequire(`${process.cwd()}/`)("pyodide/package.json") as Record<
    string,
    string
  >;
  const folder = `pyodide/${version}/`;
  mkdirSync(`public/${folder}`, { recursive: true });
  for (const name of FILES) copyFileSync(`node_modules/pyodide/${name}`, `public/${folder}${name}`);
  cpSync("licences", `public/${folder}`, { recursive: true });
  writeFileSync(
    `public/${folder}NOTICE.txt`,
    `This folder holds Pyodide ${version}, unchanged. Its source is at ${homepage}\n` +
      "Pyodide is under the Mozilla Public License 2.0: see MPL-2.0.txt in this folder.\n" +
      "It contains CPython and its standard library, which are under the licence in Python.txt.\n",
  );
  return {
    folder,
    sizes: Object.fromEntries(FILES.map((name) => [name, statSync(`public/${folder}${name}`).size])),
  };
}

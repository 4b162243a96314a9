import { realpathSync } from "node:fs";
import { join } from "node:path";
import type { Launch } from "../sandbox/sandbox.ts";
import { lazily, type Tool } from "../sandbox/tools.ts";
import { type Language, linesIn, type Trace, using } from "./language.ts";

/** The Node that runs the judge. Only the program is shown, since it may lie inside a project. */
export const node = lazily(
  (): Tool => ({ path: realpathSync(process.execPath), needs: [realpathSync(process.execPath)] }),
);

const ECHO = 'console.log(Number(require("fs").readFileSync(0, "utf8")) + 1);\n';

/** The file that runs. Stripping the types keeps every line where it was. */
function scriptOf(file: string): string {
  return file.replace(/ts$/, "js");
}

function run(folder: string, file: string, memoryMiB: number): Launch {
  // The stack may use nearly all of the limit, where the system allows one that large.
  const stack = process.platform === "linux" ? [`--stack-size=${Math.floor(memoryMiB * 1000)}`] : [];
  const heap = [`--max-old-space-size=${Math.ceil(memoryMiB)}`, "--max-semi-space-size=16"];
  return using(node(), ...stack, ...heap, join(folder, scriptOf(file)));
}

/** "c" for CommonJS and "m" for a module. The likelier comes first, since its errors are the ones shown. */
function moduleKinds(source: string, extension: string): string[] {
  if (/^\.[cm]/.test(extension)) return [extension[1]!];
  return /^(import|export)\s/m.test(source) && !/\brequire\(/.test(source) ? ["m", "c"] : ["c", "m"];
}

function readTrace(stderr: string, file: string): Trace {
  return {
    line: linesIn(stderr, scriptOf(file))[0],
    cause: /^\w*Error\b.*/m.exec(stderr)?.[0],
    isAboutInput: /^Error: ENOENT/m.test(stderr),
  };
}

export const JAVASCRIPT: Language = {
  id: "javascript",
  name: "JavaScript",
  extensions: [".js", ".cjs", ".mjs"],
  tool: node,
  echoProgram: ECHO,
  fileNames: (source, extension) => moduleKinds(source, extension).map((kind) => `main.${kind}js`),
  compile: (file) => using(node(), "--check", file),
  run,
  readTrace,
};

export const TYPESCRIPT: Language = {
  ...JAVASCRIPT,
  id: "typescript",
  name: "TypeScript",
  extensions: [".ts", ".cts", ".mts"],
  fileNames: (source, extension) => moduleKinds(source, extension).map((kind) => `main.${kind}ts`),
  compile(file) {
    const stripper = join(__dirname, "strip-types.cjs");
    return { command: [node().path, stripper, file], needs: [...node().needs, stripper] };
  },
};

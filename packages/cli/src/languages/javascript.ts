import { realpathSync } from "node:fs";
import { extname, join } from "node:path";
import type { Launch } from "../sandbox/launch.ts";
import { lazily, type Tool } from "../sandbox/tools.ts";
import { type Language, type Layout, layoutOf, placesIn, type Trace, using } from "./language.ts";
import type { Sources } from "./source.ts";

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
  // A compiler thread can hang Node as it ends (nodejs/node 54918), which would look like a time-out.
  return using(node(), ...stack, ...heap, "--no-concurrent-recompilation", join(folder, scriptOf(file)));
}

/** "c" for CommonJS and "m" for a module. The likelier comes first, since its errors are the ones shown. */
function moduleKinds(source: string, extension: string): string[] {
  if (/^\.[cm]/.test(extension)) return [extension[1]!];
  return /^(import|export)\s/m.test(source) && !/\brequire\(/.test(source) ? ["m", "c"] : ["c", "m"];
}

function layouts(sources: Sources, ending: string): Layout[] {
  const [{ name, text }] = sources;
  // Only CommonJS finds "./util" without its ending, as TypeScript does.
  const isSplitTypeScript = sources.length > 1 && extname(name).toLowerCase() === ".ts";
  return (isSplitTypeScript ? ["c"] : moduleKinds(text, extname(name).toLowerCase())).map((kind) => ({
    ...layoutOf(sources, `main.${kind}${ending}`, () => ending === "ts"),
    extras: { "package.json": JSON.stringify({ type: kind === "m" ? "module" : "commonjs" }) },
  }));
}

function readTrace(stderr: string, files: readonly string[]): Trace {
  return {
    place: placesIn(stderr, files.map(scriptOf))[0],
    cause: /^\w*Error\b.*/m.exec(stderr)?.[0],
    isAboutInput: /^Error: ENOENT/m.test(stderr),
    missingPackage: /^Error.*: Cannot find (?:module|package) '([\w@][\w@/.-]*)'/m.exec(stderr)?.[1],
  };
}

export const JAVASCRIPT: Language = {
  id: "javascript",
  name: "JavaScript",
  extensions: [".js", ".cjs", ".mjs"],
  tool: node,
  echoProgram: ECHO,
  refersTo: (source, stem) => new RegExp(`["']\\.[^"'\\n]{0,300}/${stem}(\\.[cm]?[jt]s)?["']`).test(source),
  layouts: (sources) => layouts(sources, "js"),
  compile: ({ units }) => using(node(), "--check", ...units),
  run,
  readTrace,
};

export const TYPESCRIPT: Language = {
  ...JAVASCRIPT,
  id: "typescript",
  name: "TypeScript",
  extensions: [".ts", ".cts", ".mts"],
  layouts: (sources) => layouts(sources, "ts"),
  compile({ units }) {
    const stripper = join(__dirname, "strip-types.cjs");
    return { command: [node().path, stripper, ...units], needs: [...node().needs, stripper] };
  },
};

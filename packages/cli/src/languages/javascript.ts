import { realpathSync } from "node:fs";
import { extname, isAbsolute, join, normalize } from "node:path";
import type { Launch } from "../sandbox/launch.ts";
import { lazily, type Tool } from "../sandbox/tools.ts";
import { type Language, type Layout, launchOf, layoutOf, locationsIn, type Trace } from "./language.ts";
import type { Sources } from "./source.ts";

/**
 * The Node that runs the judge. Only its own files are made readable, because its folder may be inside a
 * user's project.
 */
export const node = lazily((): Tool => {
  const path = realpathSync(process.execPath);
  return { path, readablePaths: [path, ...loadedLibraries()] };
});

/** Some builds of Node, such as conda's, keep their shared libraries outside the system's folders. */
function loadedLibraries(): string[] {
  if (process.platform !== "linux") return [];
  const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
  return sharedObjects.filter((path) => isAbsolute(path)).map((path) => normalize(path));
}

const ECHO = 'console.log(Number(require("fs").readFileSync(0, "utf8")) + 1);\n';

/** The name of the JavaScript file that is run. Stripping TypeScript's types does not change line numbers. */
function scriptOf(file: string): string {
  return file.replace(/ts$/, "js");
}

function run(folder: string, file: string, memoryMiB: number): Launch {
  // The stack may use nearly all of the memory limit. Only Linux allows a stack that large.
  const stack = process.platform === "linux" ? [`--stack-size=${Math.floor(memoryMiB * 1000)}`] : [];
  const heap = [`--max-old-space-size=${Math.ceil(memoryMiB)}`, "--max-semi-space-size=16"];
  // A background compiler thread can make Node hang at exit (nodejs/node 54918), which would look like a
  // time-out.
  return launchOf(node(), ...stack, ...heap, "--no-concurrent-recompilation", join(folder, scriptOf(file)));
}

/**
 * "c" is CommonJS and "m" is an ES module. The more likely kind comes first, because its errors are the ones
 * shown.
 */
function moduleKindsToTry(source: string, extension: string): string[] {
  if (/^\.[cm]/.test(extension)) return [extension[1]!];
  return /^(import|export)\s/m.test(source) && !/\brequire\(/.test(source) ? ["m", "c"] : ["c", "m"];
}

function layouts(sources: Sources, ending: string): Layout[] {
  const [{ name, text }] = sources;
  // TypeScript lets a program import "./util" with no extension. In Node, only CommonJS allows that.
  const isSplitTypeScript = sources.length > 1 && extname(name).toLowerCase() === ".ts";
  return (isSplitTypeScript ? ["c"] : moduleKindsToTry(text, extname(name).toLowerCase())).map((kind) => ({
    ...layoutOf(sources, `main.${kind}${ending}`, () => ending === "ts"),
    extraFiles: { "package.json": JSON.stringify({ type: kind === "m" ? "module" : "commonjs" }) },
  }));
}

function readTrace(stderr: string, files: readonly string[]): Trace {
  return {
    location: locationsIn(stderr, files.map(scriptOf))[0],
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
  compile: ({ units }) => launchOf(node(), "--check", ...units),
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
    return { command: [node().path, stripper, ...units], readablePaths: [...node().readablePaths, stripper] };
  },
};

import { realpathSync } from "node:fs";
import { extname, isAbsolute, join, normalize } from "node:path";
import type { Launch } from "../sandbox/launch.ts";
import { lazily, type Tool } from "../sandbox/tools.ts";
import { type CrashTrace, type Language, type Layout, launchOf, layoutOf, locationsIn } from "./language.ts";
import type { Sources } from "./source.ts";

/**
 * The Node executable that is running Tote. A submission may read only that executable and its libraries,
 * because the folder around it may be inside a user's project.
 */
export const nodeTool = lazily((): Tool => {
  const path = realpathSync(process.execPath);
  return { path, readablePaths: [path, ...loadedLibraries()] };
});

/** Lists Node's shared libraries. Some builds, such as conda's, keep them outside the system's folders. */
function loadedLibraries(): string[] {
  if (process.platform !== "linux") return [];
  const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
  return sharedObjects.filter((path) => isAbsolute(path)).map((path) => normalize(path));
}

const ADD_ONE_PROGRAM = 'console.log(Number(require("fs").readFileSync(0, "utf8")) + 1);\n';

/** Returns the name of the .js file that is run for a source file. Both have the same line numbers. */
function jsFileNameOf(file: string): string {
  return file.replace(/ts$/, "js");
}

function run(folder: string, file: string, memoryMiB: number): Launch {
  // Let the stack use nearly all of the memory limit. Only Linux allows a stack that large.
  const stackOptions = process.platform === "linux" ? [`--stack-size=${Math.floor(memoryMiB * 1000)}`] : [];
  const heapOptions = [`--max-old-space-size=${Math.ceil(memoryMiB)}`, "--max-semi-space-size=16"];
  // A background compiler thread can hang Node at exit (nodejs/node 54918), and so cause a time-out.
  return launchOf(
    nodeTool(),
    ...stackOptions,
    ...heapOptions,
    "--no-concurrent-recompilation",
    join(folder, jsFileNameOf(file)),
  );
}

/**
 * Returns the kinds of module to try: "c" for CommonJS and "m" for an ES module. The more likely kind is
 * first, because only the first kind's errors are shown if both fail.
 */
function moduleKindsToTry(source: string, extension: string): string[] {
  if (/^\.[cm]/.test(extension)) return [extension[1]!];
  return /^(import|export)\s/m.test(source) && !/\brequire\(/.test(source) ? ["m", "c"] : ["c", "m"];
}

function layouts(sources: Sources, baseExtension: string): Layout[] {
  const [{ name, text }] = sources;
  // TypeScript lets a program import "./util" with no extension. In Node, only CommonJS allows that.
  const isMultiFileTypeScript = sources.length > 1 && extname(name).toLowerCase() === ".ts";
  return (isMultiFileTypeScript ? ["c"] : moduleKindsToTry(text, extname(name).toLowerCase())).map(
    (kind) => ({
      ...layoutOf(sources, `main.${kind}${baseExtension}`, () => baseExtension === "ts"),
      extraFiles: { "package.json": JSON.stringify({ type: kind === "m" ? "module" : "commonjs" }) },
    }),
  );
}

function parseTrace(stderr: string, files: readonly string[]): CrashTrace {
  return {
    location: locationsIn(stderr, files.map(jsFileNameOf))[0],
    cause: /^\w*Error\b.*/m.exec(stderr)?.[0],
    isAboutInput: /^Error: ENOENT/m.test(stderr),
    missingPackage: /^Error.*: Cannot find (?:module|package) '([\w@][\w@/.-]*)'/m.exec(stderr)?.[1],
  };
}

export const JAVASCRIPT: Language = {
  id: "javascript",
  name: "JavaScript",
  extensions: [".js", ".cjs", ".mjs"],
  tool: nodeTool,
  addOneProgram: ADD_ONE_PROGRAM,
  refersTo: (source, stem) => new RegExp(`["']\\.[^"'\\n]{0,300}/${stem}(\\.[cm]?[jt]s)?["']`).test(source),
  layouts: (sources) => layouts(sources, "js"),
  compile: ({ filesToCompile }) => launchOf(nodeTool(), "--check", ...filesToCompile),
  run,
  parseTrace,
};

export const TYPESCRIPT: Language = {
  ...JAVASCRIPT,
  id: "typescript",
  name: "TypeScript",
  extensions: [".ts", ".cts", ".mts"],
  layouts: (sources) => layouts(sources, "ts"),
  compile({ filesToCompile }) {
    const typeStripperPath = join(__dirname, "strip-types.cjs");
    return {
      command: [nodeTool().path, typeStripperPath, ...filesToCompile],
      readablePaths: [...nodeTool().readablePaths, typeStripperPath],
    };
  },
};

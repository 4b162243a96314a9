import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { Failure } from "../failure.ts";
import {
  findWorkingTool,
  installationPaths,
  isExecutable,
  lazily,
  queryTool,
  type Tool,
} from "../sandbox/tools.ts";
import { EXE_SUFFIX, type Language, type Layout, launchOf, locationsIn } from "./language.ts";
import { type Sources, withoutCommentsAndLiterals } from "./source.ts";

const PUBLIC_TYPE =
  /\bpublic\s+(?:(?:final|abstract|strictfp|sealed)\s+)*(?:class|interface|enum|record)\s+([\p{L}\p{N}_$]{1,100})/u;

/**
 * These options make Java write UTF-8, and not the system's code page. There are three because the property's
 * name depends on Java's version.
 */
const UTF_8_OPTIONS = ["file", "sun.stderr", "stderr"].map((stream) => `-D${stream}.encoding=UTF-8`);
const COMPILER_UTF_8_OPTIONS = UTF_8_OPTIONS.map((option) => `-J${option}`);

/** Finds javac. The `java` program that runs the result is in the same folder. */
const compiler = lazily(() =>
  findWorkingTool(["javac"], "a JDK, such as the default-jdk package", realCompilerOf),
);

/** Finds the real javac. The one on PATH may be only a wrapper, so this asks it where its JDK is. */
function realCompilerOf(javac: Tool): Tool {
  const settings = queryTool(javac, [...COMPILER_UTF_8_OPTIONS, "-J-XshowSettings:properties", "-J-version"]);
  const home = settings.map((line) => /^\s*java\.home = (.+)/.exec(line)?.[1]).find(Boolean) ?? "";
  // Up to Java 8, java.home is a folder inside the JDK.
  const root = [home, dirname(home)].find((folder) =>
    isExecutable(join(folder, "bin", `javac${EXE_SUFFIX}`)),
  );
  if (!root) throw new Failure("javac is not part of a JDK");
  return { path: join(root, "bin", `javac${EXE_SUFFIX}`), readablePaths: installationPaths(root) };
}

export const JAVA: Language = {
  id: "java",
  name: "Java",
  extensions: [".java"],
  tool: compiler,
  addOneProgram:
    "public class Main { public static void main(String[] args) { System.out.println(new java.util.Scanner(System.in).nextInt() + 1); } }\n",
  hasEntryPoint: (source) => /\bvoid\s+main\s*\(/.test(withoutCommentsAndLiterals(source)),
  refersTo: (source, stem) =>
    new RegExp(`\\b(new ${stem}\\b|${stem}\\.)`).test(withoutCommentsAndLiterals(source)) &&
    !new RegExp(`\\bclass ${stem}\\b`).test(source),
  layouts: (sources) => [javaLayout(sources)],
  compile: ({ filesToCompile }) =>
    launchOf(
      compiler(),
      "-J-XX:+UseSerialGC",
      "-J-XX:TieredStopAtLevel=1",
      ...COMPILER_UTF_8_OPTIONS,
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-d",
      ".",
      ...filesToCompile,
    ),
  run(folder, file, memoryMiB) {
    const { path, readablePaths } = compiler();
    const heapMiB = Math.ceil(memoryMiB);
    // -Xmn8m makes the garbage collector run often, so that little garbage counts against the memory limit.
    const memoryOptions = [
      `-Xss${Math.min(heapMiB, 1024)}m`,
      `-Xmx${heapMiB}m`,
      "-Xms16m",
      "-Xmn8m",
      "-XX:+UseSerialGC",
      "-XX:-UsePerfData",
    ];
    const runtime = { path: join(dirname(path), `java${EXE_SUFFIX}`), readablePaths };
    return launchOf(
      runtime,
      ...memoryOptions,
      ...UTF_8_OPTIONS,
      "-DONLINE_JUDGE=true",
      "-cp",
      folder,
      javaMainClass(folder, file),
    );
  },
  missingDependencyIn: (output) =>
    /error: package ((?:com|org|edu|net|io)\.[\w.]+) does not exist/.exec(output)?.[1],
  parseTrace: (stderr, files) => ({
    location: locationsIn(stderr, files)[0],
    cause: /^Exception in thread ".*?" (?:[a-z]+\.)*(.+)/m.exec(stderr)?.[1],
    isAboutInput:
      /NumberFormatException|FileNotFoundException|NoSuchFileException|\.Scanner\.|\.StringTokenizer\./.test(
        stderr,
      ),
  }),
};

/**
 * Names each file after its public class, as javac requires. The submitted name may be different, because
 * course systems such as Canvas rename files.
 */
function javaLayout(sources: Sources): Layout {
  const fileNames = sources.map(({ name, text }, index) => {
    const ownName = sources.length === 1 ? "Main" : basename(name, extname(name)).replace(/^[-@]/, "_");
    // Each file gets its own folder, because two packages may have classes with the same name.
    return `${index > 0 ? `${index}/` : ""}${publicTypeIn(text) ?? ownName}.java`;
  });
  return { fileNames, filesToCompile: fileNames };
}

function publicTypeIn(source: string): string | undefined {
  let depth = 0;
  const topLevelParts = withoutCommentsAndLiterals(source)
    .split(/([{}])/)
    .filter((part) => {
      depth += Number(part === "{") - Number(part === "}");
      return depth === 0;
    });
  return PUBLIC_TYPE.exec(topLevelParts.join(" "))?.[1];
}

/** Returns the full name of a compiled class with a main method. It prefers the one named like `file`. */
function javaMainClass(folder: string, file: string): string {
  const preferredName = basename(file, ".java");
  // Search each class file for the name "main". It is stored as the byte 1, a two-byte length, and the text.
  const classesWithMain = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter(
      (path) => path.endsWith(".class") && readFileSync(join(folder, path)).includes("\x01\x00\x04main"),
    )
    .map((path) => path.slice(0, -".class".length))
    .sort();
  return (
    classesWithMain.find((path) => basename(path) === preferredName) ??
    classesWithMain[0] ??
    preferredName
  ).replace(/[\\/]/g, ".");
}

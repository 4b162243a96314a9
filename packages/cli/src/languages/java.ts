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
 * By default, Java writes redirected output in the system's code page. The property's name depends on Java's
 * version.
 */
const UTF_8_OPTIONS = ["file", "sun.stderr", "stderr"].map((stream) => `-D${stream}.encoding=UTF-8`);
const COMPILER_UTF_8_OPTIONS = UTF_8_OPTIONS.map((option) => `-J${option}`);

/** The `java` program is in the same folder as this compiler. */
const compiler = lazily(() =>
  findWorkingTool(["javac"], "a JDK, such as the default-jdk package", realCompilerOf),
);

/** The javac on PATH may be a shim, so this asks it where its JDK is. */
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
  echoProgram:
    "public class Main { public static void main(String[] args) { System.out.println(new java.util.Scanner(System.in).nextInt() + 1); } }\n",
  isEntry: (source) => /\bvoid\s+main\s*\(/.test(withoutCommentsAndLiterals(source)),
  refersTo: (source, stem) =>
    new RegExp(`\\b(new ${stem}\\b|${stem}\\.)`).test(withoutCommentsAndLiterals(source)) &&
    !new RegExp(`\\bclass ${stem}\\b`).test(source),
  layouts: (sources) => [javaLayout(sources)],
  compile: ({ units }) =>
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
      ...units,
    ),
  run(folder, file, memoryMiB) {
    const { path, readablePaths } = compiler();
    const mib = Math.ceil(memoryMiB);
    // With a small young generation, little garbage builds up to count against the memory limit.
    const memory = [
      `-Xss${Math.min(mib, 1024)}m`,
      `-Xmx${mib}m`,
      "-Xms16m",
      "-Xmn8m",
      "-XX:+UseSerialGC",
      "-XX:-UsePerfData",
    ];
    const runtime = { path: join(dirname(path), `java${EXE_SUFFIX}`), readablePaths };
    return launchOf(
      runtime,
      ...memory,
      ...UTF_8_OPTIONS,
      "-DONLINE_JUDGE=true",
      "-cp",
      folder,
      javaMainClass(folder, file),
    );
  },
  missingDependencyIn: (output) =>
    /error: package ((?:com|org|edu|net|io)\.[\w.]+) does not exist/.exec(output)?.[1],
  readTrace: (stderr, files) => ({
    location: locationsIn(stderr, files)[0],
    cause: /^Exception in thread ".*?" (?:[a-z]+\.)*(.+)/m.exec(stderr)?.[1],
    isAboutInput:
      /NumberFormatException|FileNotFoundException|NoSuchFileException|\.Scanner\.|\.StringTokenizer\./.test(
        stderr,
      ),
  }),
};

/** javac requires a file to be named after its public class, but course systems rename the files in a download. */
function javaLayout(sources: Sources): Layout {
  const names = sources.map(({ name, text }, index) => {
    const ownName = sources.length === 1 ? "Main" : basename(name, extname(name)).replace(/^[-@]/, "_");
    // Each file gets its own folder, because two packages may have classes with the same name.
    return `${index > 0 ? `${index}/` : ""}${publicTypeIn(text) ?? ownName}.java`;
  });
  return { names, units: names };
}

function publicTypeIn(source: string): string | undefined {
  let depth = 0;
  const topLevel = withoutCommentsAndLiterals(source)
    .split(/([{}])/)
    .filter((part) => {
      depth += Number(part === "{") - Number(part === "}");
      return depth === 0;
    });
  return PUBLIC_TYPE.exec(topLevel.join(" "))?.[1];
}

/** The qualified name of a compiled class that has a main method. The entry file's public class is preferred. */
function javaMainClass(folder: string, file: string): string {
  const preferred = basename(file, ".java");
  // A class file stores the name "main" as tag 1, the length 4 in two bytes, and the letters.
  const withMain = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter(
      (path) => path.endsWith(".class") && readFileSync(join(folder, path)).includes("\x01\x00\x04main"),
    )
    .map((path) => path.slice(0, -".class".length))
    .sort();
  return (withMain.find((path) => basename(path) === preferred) ?? withMain[0] ?? preferred).replace(
    /[\\/]/g,
    ".",
  );
}

import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { Failure } from "../failure.ts";
import { ask, findWorking, isExecutable, lazily, partsOfInstallation, type Tool } from "../sandbox/tools.ts";
import { EXE, type Language, type Layout, placesIn, using } from "./language.ts";
import { codeIn, type Sources } from "./source.ts";

const PUBLIC_TYPE =
  /\bpublic\s+(?:(?:final|abstract|strictfp|sealed)\s+)*(?:class|interface|enum|record)\s+([\p{L}\p{N}_$]{1,100})/u;

/** Left alone, Java writes to a file in the system's code page. The property's name has changed twice. */
const IN_UTF_8 = ["file", "sun.stderr", "stderr"].map((stream) => `-D${stream}.encoding=UTF-8`);
const COMPILER_IN_UTF_8 = IN_UTF_8.map((option) => `-J${option}`);

/** The compiler; the runtime lies beside it. */
const compiler = lazily(() =>
  findWorking(["javac"], "a JDK, such as the default-jdk package", compilerBehind),
);

function compilerBehind(javac: Tool): Tool {
  const settings = ask(javac, [...COMPILER_IN_UTF_8, "-J-XshowSettings:properties", "-J-version"]);
  const home = settings.map((line) => /^\s*java\.home = (.+)/.exec(line)?.[1]).find(Boolean) ?? "";
  // Up to Java 8 the home is a folder inside the JDK.
  const root = [home, dirname(home)].find((folder) => isExecutable(join(folder, "bin", `javac${EXE}`)));
  if (!root) throw new Failure("javac has no JDK behind it");
  return { path: join(root, "bin", `javac${EXE}`), needs: partsOfInstallation(root) };
}

export const JAVA: Language = {
  id: "java",
  name: "Java",
  extensions: [".java"],
  tool: compiler,
  echoProgram:
    "public class Main { public static void main(String[] args) { System.out.println(new java.util.Scanner(System.in).nextInt() + 1); } }\n",
  isEntry: (source) => /\bvoid\s+main\s*\(/.test(codeIn(source)),
  refersTo: (source, stem) =>
    new RegExp(`\\b(new ${stem}\\b|${stem}\\.)`).test(codeIn(source)) &&
    !new RegExp(`\\bclass ${stem}\\b`).test(source),
  layouts: (sources) => [javaLayout(sources)],
  compile: ({ units }) =>
    using(
      compiler(),
      "-J-XX:+UseSerialGC",
      "-J-XX:TieredStopAtLevel=1",
      ...COMPILER_IN_UTF_8,
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-d",
      ".",
      ...units,
    ),
  run(folder, file, memoryMiB) {
    const { path, needs } = compiler();
    const mib = Math.ceil(memoryMiB);
    // A small young generation keeps garbage from being charged as memory in use.
    const memory = [
      `-Xss${Math.min(mib, 1024)}m`,
      `-Xmx${mib}m`,
      "-Xms16m",
      "-Xmn8m",
      "-XX:+UseSerialGC",
      "-XX:-UsePerfData",
    ];
    const runtime = { path: join(dirname(path), `java${EXE}`), needs };
    return using(
      runtime,
      ...memory,
      ...IN_UTF_8,
      "-DONLINE_JUDGE=true",
      "-cp",
      folder,
      javaMainClass(folder, file),
    );
  },
  missingDependencyIn: (output) =>
    /error: package ((?:com|org|edu|net|io)\.[\w.]+) does not exist/.exec(output)?.[1],
  readTrace: (stderr, files) => ({
    place: placesIn(stderr, files)[0],
    cause: /^Exception in thread ".*?" (?:[a-z]+\.)*(.+)/m.exec(stderr)?.[1],
    isAboutInput:
      /NumberFormatException|FileNotFoundException|NoSuchFileException|\.Scanner\.|\.StringTokenizer\./.test(
        stderr,
      ),
  }),
};

/** javac wants a file named after its public class, which a learning platform's download never is. */
function javaLayout(sources: Sources): Layout {
  const names = sources.map(({ name, text }, index) => {
    const ownName = sources.length === 1 ? "Main" : basename(name, extname(name)).replace(/^[-@]/, "_");
    // A folder for each, as two packages may have a class of the same name.
    return `${index > 0 ? `${index}/` : ""}${publicTypeIn(text) ?? ownName}.java`;
  });
  return { names, units: names };
}

function publicTypeIn(source: string): string | undefined {
  let depth = 0;
  const topLevel = codeIn(source)
    .split(/([{}])/)
    .filter((part) => {
      depth += Number(part === "{") - Number(part === "}");
      return depth === 0;
    });
  return PUBLIC_TYPE.exec(topLevel.join(" "))?.[1];
}

/** The compiled class that has a main method, with its package; the public class if that has one. */
function javaMainClass(folder: string, file: string): string {
  const preferred = basename(file, ".java");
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

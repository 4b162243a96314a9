import { dirname, join } from "node:path";
import { newTempFolder } from "../sandbox/scratch.ts";
import { findWorkingTool, lazily, queryTool, type Tool } from "../sandbox/tools.ts";
import {
  EXE_SUFFIX,
  EXECUTABLE_NAME,
  executableLauncher,
  type Language,
  launchOf,
  layoutOf,
  locationsIn,
} from "./language.ts";
import { withoutCommentsAndLiterals } from "./source.ts";

const compiler = lazily((): Tool => {
  const [root] = findWorkingTool(["go"], "Go, such as the golang-go package", (go) =>
    queryTool(go, ["env", "GOROOT"]),
  );
  return { path: join(root!, "bin", `go${EXE_SUFFIX}`), readablePaths: [root!] };
});

const cacheFolder = lazily(() => newTempFolder("go-cache"));

export const GO: Language = {
  id: "go",
  name: "Go",
  extensions: [".go"],
  tool: compiler,
  addOneProgram:
    'package main\n\nimport "fmt"\n\nfunc main() { var n int; fmt.Scan(&n); fmt.Println(n + 1) }\n',
  hasEntryPoint: (source) => /\bfunc\s+main\s*\(/.test(withoutCommentsAndLiterals(source)),
  layouts: (sources) => [
    layoutOf(sources, "main.go", ({ name }) => dirname(name) === dirname(sources[0].name)),
  ],
  // cgo (Go's support for C code) is off, so no student's code runs during the build. All submissions can
  // therefore safely share one build cache.
  compile: ({ filesToCompile }) => ({
    ...launchOf(compiler(), "build", "-o", EXECUTABLE_NAME, ...filesToCompile),
    cacheFolder: cacheFolder(),
    environment: { GOCACHE: cacheFolder(), CGO_ENABLED: "0", GO111MODULE: "off", GOTOOLCHAIN: "local" },
  }),
  run: executableLauncher(compiler),
  missingDependencyIn: (output) => /cannot find package "([^"\n]*\/[^"\n]*)"/.exec(output)?.[1],
  parseTrace: (stderr, files) => ({
    location: locationsIn(stderr, files)[0],
    cause: /^(?:panic|fatal error): (?:runtime error: )?(.+)/m.exec(stderr)?.[1],
    isAboutInput: /^panic: (strconv\.|open )/m.test(stderr),
  }),
};

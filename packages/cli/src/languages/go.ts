import { dirname, join } from "node:path";
import { newFolder } from "../sandbox/scratch.ts";
import { ask, findWorking, lazily, type Tool } from "../sandbox/tools.ts";
import { EXE, type Language, layoutOf, PROGRAM, placesIn, runProgram, using } from "./language.ts";
import { codeIn } from "./source.ts";

const compiler = lazily((): Tool => {
  const [root] = findWorking(["go"], "Go, such as the golang-go package", (go) => ask(go, ["env", "GOROOT"]));
  return { path: join(root!, "bin", `go${EXE}`), needs: [root!] };
});

const cache = lazily(() => newFolder("go-cache"));

export const GO: Language = {
  id: "go",
  name: "Go",
  extensions: [".go"],
  tool: compiler,
  echoProgram:
    'package main\n\nimport "fmt"\n\nfunc main() { var n int; fmt.Scan(&n); fmt.Println(n + 1) }\n',
  isEntry: (source) => /\bfunc\s+main\s*\(/.test(codeIn(source)),
  layouts: (sources) => [
    layoutOf(sources, "main.go", ({ name }) => dirname(name) === dirname(sources[0].name)),
  ],
  // Without cgo no student's code runs while compiling, so the class can share the compiled library.
  compile: ({ units }) => ({
    ...using(compiler(), "build", "-o", PROGRAM, ...units),
    cache: cache(),
    environment: { GOCACHE: cache(), CGO_ENABLED: "0", GO111MODULE: "off", GOTOOLCHAIN: "local" },
  }),
  run: runProgram(compiler),
  missingDependencyIn: (output) => /cannot find package "([^"\n]*\/[^"\n]*)"/.exec(output)?.[1],
  readTrace: (stderr, files) => ({
    place: placesIn(stderr, files)[0],
    cause: /^(?:panic|fatal error): (?:runtime error: )?(.+)/m.exec(stderr)?.[1],
    isAboutInput: /^panic: (strconv\.|open )/m.test(stderr),
  }),
};

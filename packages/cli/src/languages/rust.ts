import { join } from "node:path";
import { ask, findWorking, lazily, partsOfInstallation, type Tool } from "../sandbox/tools.ts";
import { EXE, type Language, layoutOf, PROGRAM, placesIn, runProgram, using } from "./language.ts";
import { codeIn } from "./source.ts";

/** It finds its own linker, which on Windows is not on PATH. One that is missing shows when the toolchain is proved. */
const compiler = lazily((): Tool => {
  const [root] = findWorking(["rustc"], "Rust, such as the rustc package", (rustc) =>
    ask(rustc, ["--print", "sysroot"]),
  );
  return { path: join(root!, "bin", `rustc${EXE}`), needs: partsOfInstallation(root!) };
});

export const RUST: Language = {
  id: "rust",
  name: "Rust",
  extensions: [".rs"],
  tool: compiler,
  echoProgram:
    'fn main() { let mut s = String::new(); std::io::stdin().read_line(&mut s).unwrap(); print!("{}", s.trim().parse::<i32>().unwrap() + 1); }\n',
  isEntry: (source) => /\bfn\s+main\s*\(/.test(codeIn(source)),
  layouts: (sources) => [layoutOf(sources, "main.rs")],
  compile: ({ units }) =>
    using(
      compiler(),
      "-O",
      "--crate-name=main",
      "--edition=2021",
      "--cfg",
      "ONLINE_JUDGE",
      "-o",
      PROGRAM,
      ...units,
    ),
  run: runProgram(compiler),
  missingDependencyIn(output, sources) {
    const [, crate] =
      /(?:missing crate|can't find crate for|undeclared crate or module|unlinked crate) `(\w+)`/.exec(
        output,
      ) ?? [];
    const hasLibrary = sources.some(({ name }) => /(^|\/)lib\.rs$/.test(name));
    return crate && (hasLibrary ? `Cargo, to build lib.rs or ${crate} as a crate` : crate);
  },
  readTrace(stderr, files) {
    // The message came before the place up to Rust 1.72, and has followed it since.
    const [, before, after] = /panicked at (?:'(.*)', .*|.*:\n(.*))/.exec(stderr) ?? [];
    return {
      place: placesIn(stderr, files)[0],
      cause: before ?? after,
      isAboutInput: /Parse(Int|Float)Error|NotFound/.test(stderr),
    };
  },
};

import { join } from "node:path";
import { findWorkingTool, installationPaths, lazily, queryTool, type Tool } from "../sandbox/tools.ts";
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

/**
 * Finds rustc. It does not look for a linker, because rustc finds one itself, even outside PATH on Windows.
 * If the linker is missing, `checkToolchain` reports that later.
 */
const compiler = lazily((): Tool => {
  const [root] = findWorkingTool(["rustc"], "Rust, such as the rustc package", (rustc) =>
    queryTool(rustc, ["--print", "sysroot"]),
  );
  return { path: join(root!, "bin", `rustc${EXE_SUFFIX}`), readablePaths: installationPaths(root!) };
});

export const RUST: Language = {
  id: "rust",
  name: "Rust",
  extensions: [".rs"],
  tool: compiler,
  addOneProgram:
    'fn main() { let mut s = String::new(); std::io::stdin().read_line(&mut s).unwrap(); print!("{}", s.trim().parse::<i32>().unwrap() + 1); }\n',
  hasEntryPoint: (source) => /\bfn\s+main\s*\(/.test(withoutCommentsAndLiterals(source)),
  layouts: (sources) => [layoutOf(sources, "main.rs")],
  compile: ({ filesToCompile }) =>
    launchOf(
      compiler(),
      "-O",
      "--crate-name=main",
      "--edition=2021",
      "--cfg",
      "ONLINE_JUDGE",
      "-o",
      EXECUTABLE_NAME,
      ...filesToCompile,
    ),
  run: executableLauncher(compiler),
  missingDependencyIn(output, sources) {
    const [, crate] =
      /(?:missing crate|can't find crate for|undeclared crate or module|unlinked crate) `(\w+)`/.exec(
        output,
      ) ?? [];
    const hasLibrary = sources.some(({ name }) => /(^|\/)lib\.rs$/.test(name));
    return crate && (hasLibrary ? `Cargo, to build lib.rs or ${crate} as a crate` : crate);
  },
  parseTrace(stderr, files) {
    // Up to Rust 1.72 the message comes before the location. In later versions it comes after.
    const [, oldStyleMessage, newStyleMessage] = /panicked at (?:'(.*)', .*|.*:\n(.*))/.exec(stderr) ?? [];
    return {
      location: locationsIn(stderr, files)[0],
      cause: oldStyleMessage ?? newStyleMessage,
      isAboutInput: /Parse(Int|Float)Error|NotFound/.test(stderr),
    };
  },
};

import { findTool, lazily } from "../sandbox/tools.ts";
import {
  EXECUTABLE_NAME,
  executableLauncher,
  foldersOf,
  type Language,
  launchOf,
  layoutOf,
  locationsIn,
} from "./language.ts";

const compiler = lazily(() => findTool(["fpc"], "Free Pascal, such as the fp-compiler package"));

/** The meanings of Free Pascal's common run-time error numbers. */
const RUNTIME_ERRORS: Record<string, string> = {
  2: "file not found",
  103: "file not open",
  106: "a number in the input has another form than the one read",
  200: "division by zero",
  201: "an index or a value outside its range",
  202: "the stack overflowed",
  205: "floating-point overflow",
  207: "an invalid floating-point operation",
  215: "arithmetic overflow",
  216: "an access to memory that the program does not own",
};

/**
 * Builds the compiler's command. With -l-, -v0 and -ve, it prints only errors. A .dpr file is a Delphi
 * project, so it needs Delphi mode.
 */
function compileWith(...options: string[]): Language["compile"] {
  return (layout) => {
    const file = layout.filesToCompile[0]!;
    const modeOptions = file.endsWith(".dpr") ? ["-Mdelphi"] : [];
    return launchOf(
      compiler(),
      ...options,
      ...modeOptions,
      "-Sg",
      "-l-",
      "-v0",
      "-ve",
      "-dONLINE_JUDGE",
      ...foldersOf(layout).map((folder) => `-Fu${folder}`),
      "-FE.",
      `-o${EXECUTABLE_NAME}`,
      file,
    );
  };
}

export const PASCAL: Language = {
  id: "pascal",
  name: "Pascal",
  extensions: [".pas", ".dpr", ".pp"],
  isOptional: true,
  tool: compiler,
  addOneProgram: "var n: longint; begin read(n); writeln(n + 1) end.\n",
  companionExtensions: [".inc"],
  commentPattern: /\/\/.*|\{(?!\$)[^}]*\}|\(\*[\s\S]*?\*\)/,
  hasEntryPoint: (source) => !/^[ \t]*unit\s+[\w.]+\s*;/im.test(source),
  layouts: (sources) => [layoutOf(sources, /\.dpr$/i.test(sources[0].name) ? "main.dpr" : "main.pas")],
  compile: compileWith("-O2"),
  run: executableLauncher(compiler),
  withRuntimeChecks: { compile: compileWith("-Cr", "-Co", "-gl"), run: executableLauncher(compiler) },
  parseTrace(stderr, files) {
    const [, errorNumber = ""] = /^Runtime error (\d+)/m.exec(stderr) ?? [];
    return {
      location: locationsIn(stderr.replace(/line (\d+) of (.+)/g, "$2:$1"), files)[0],
      cause: /^E\w+: .*/m.exec(stderr)?.[0] ?? RUNTIME_ERRORS[errorNumber],
      isAboutInput: ["2", "106"].includes(errorNumber) || /^EInOutError/m.test(stderr),
    };
  },
};

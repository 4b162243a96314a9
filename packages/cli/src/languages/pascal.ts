import { findTool, lazily } from "../sandbox/tools.ts";
import {
  EXECUTABLE_NAME,
  foldersOf,
  type Language,
  launchOf,
  layoutOf,
  locationsIn,
  runExecutable,
} from "./language.ts";

const compiler = lazily(() => findTool(["fpc"], "Free Pascal, such as the fp-compiler package"));

/** The run-time library's error numbers that a student is likely to meet. */
const ERRORS: Record<string, string> = {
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

/** The options -l-, -v0 and -ve print errors only, with no banner. A .dpr file is a Delphi project. */
function compileWith(...options: string[]): Language["compile"] {
  return (layout) => {
    const file = layout.units[0]!;
    const mode = file.endsWith(".dpr") ? ["-Mdelphi"] : [];
    return launchOf(
      compiler(),
      ...options,
      ...mode,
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
  echoProgram: "var n: longint; begin read(n); writeln(n + 1) end.\n",
  companionExtensions: [".inc"],
  comment: /\/\/.*|\{(?!\$)[^}]*\}|\(\*[\s\S]*?\*\)/,
  isEntry: (source) => !/^[ \t]*unit\s+[\w.]+\s*;/im.test(source),
  layouts: (sources) => [layoutOf(sources, /\.dpr$/i.test(sources[0].name) ? "main.dpr" : "main.pas")],
  compile: compileWith("-O2"),
  run: runExecutable(compiler),
  checked: { compile: compileWith("-Cr", "-Co", "-gl"), run: runExecutable(compiler) },
  readTrace(stderr, files) {
    const [, number = ""] = /^Runtime error (\d+)/m.exec(stderr) ?? [];
    return {
      location: locationsIn(stderr.replace(/line (\d+) of (.+)/g, "$2:$1"), files)[0],
      cause: /^E\w+: .*/m.exec(stderr)?.[0] ?? ERRORS[number],
      isAboutInput: ["2", "106"].includes(number) || /^EInOutError/m.test(stderr),
    };
  },
};

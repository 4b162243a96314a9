import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { findTool, lazily, type Tool, which } from "../sandbox/tools.ts";
import { type Language, launchOf, layoutOf, locationsIn } from "./language.ts";
import { withoutCommentsAndLiterals } from "./source.ts";

const INSTALL_ADVICE = "Mono's C# compiler, such as the mono-mcs package";
const ASSEMBLY_NAME = "program.exe";

const SYNTAX_AFTER_CSHARP_7 =
  /\bnamespace [\w.]+;|\b(using var|global using|is not|record \w+ ?\()|\bnew\(|\bswitch\s*\{|\[\^\d|\bstring\? |\)!\./;

const runtime = lazily(() => findTool(["mono"], INSTALL_ADVICE));
const compiler = lazily((): Tool => {
  // On Windows, the compiler mcs is a batch file, which only a shell can start. So run mcs.exe with Mono
  // directly, as the batch file would.
  const mono = which("mono");
  const assembly = mono && join(realpathSync(mono), "../../lib/mono/4.5/mcs.exe");
  if (assembly && !which("mcs") && existsSync(assembly)) return { ...runtime(), args: [assembly] };
  const { path, readablePaths } = findTool(["mcs"], INSTALL_ADVICE);
  return { path, readablePaths: [...readablePaths, ...runtime().readablePaths] };
});

function commandsWith(compileOption: string, ...runOptions: string[]): Pick<Language, "compile" | "run"> {
  return {
    compile: ({ filesToCompile }) =>
      launchOf(
        compiler(),
        compileOption,
        "-unsafe",
        "-define:ONLINE_JUDGE",
        "-r:System.Numerics",
        `-out:${ASSEMBLY_NAME}`,
        ...filesToCompile,
      ),
    run: (folder) => launchOf(runtime(), ...runOptions, join(folder, ASSEMBLY_NAME)),
  };
}

export const CSHARP: Language = {
  id: "csharp",
  name: "C#",
  extensions: [".cs"],
  isOptional: true,
  tool: compiler,
  addOneProgram:
    "class P { static void Main() { System.Console.WriteLine(int.Parse(System.Console.ReadLine()) + 1); } }\n",
  hasEntryPoint: (source) => /\bMain\s*\(/.test(withoutCommentsAndLiterals(source)),
  layouts: (sources) => [layoutOf(sources, "main.cs", () => true)],
  ...commandsWith("-optimize+"),
  withRuntimeChecks: commandsWith("-debug", "--debug"),
  missingDependencyIn(_output, sources) {
    const code = sources.map(({ text }) => withoutCommentsAndLiterals(text)).join("\n");
    // Code with no Main, or with no mention of System, also needs a newer C#, where both are optional.
    const needsNewerCsharp =
      SYNTAX_AFTER_CSHARP_7.test(code) || !/\bMain\s*\(/.test(code) || !/\bSystem\b/.test(code);
    return needsNewerCsharp ? "a newer C# than Mono's version 7" : undefined;
  },
  parseTrace: (stderr, files) => ({
    location: locationsIn(stderr, files)[0],
    cause: /^(?:\w+\.)+(\w+Exception\b.*)/m.exec(stderr)?.[1],
    isAboutInput: /^System\.(FormatException|IO\.(File|Directory)NotFoundException)/m.test(stderr),
  }),
};

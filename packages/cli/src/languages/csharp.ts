import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { findTool, lazily, type Tool, which } from "../sandbox/tools.ts";
import { type Language, layoutOf, placesIn, using } from "./language.ts";
import { codeIn } from "./source.ts";

const ADVICE = "Mono's C# compiler, such as the mono-mcs package";
const ASSEMBLY = "program.exe";

const NEWER_SYNTAX =
  /\bnamespace [\w.]+;|\b(using var|global using|is not|record \w+ ?\()|\bnew\(|\bswitch\s*\{|\[\^\d|\bstring\? |\)!\./;

const runtime = lazily(() => findTool(["mono"], ADVICE));
const compiler = lazily((): Tool => {
  // On Windows mcs is a batch file, which only a shell can start. It runs this.
  const mono = which("mono");
  const assembly = mono && join(realpathSync(mono), "../../lib/mono/4.5/mcs.exe");
  if (assembly && !which("mcs") && existsSync(assembly)) return { ...runtime(), args: [assembly] };
  const { path, needs } = findTool(["mcs"], ADVICE);
  return { path, needs: [...needs, ...runtime().needs] };
});

function built(compileOption: string, ...runOptions: string[]): Pick<Language, "compile" | "run"> {
  return {
    compile: ({ units }) =>
      using(
        compiler(),
        compileOption,
        "-unsafe",
        "-define:ONLINE_JUDGE",
        "-r:System.Numerics",
        `-out:${ASSEMBLY}`,
        ...units,
      ),
    run: (folder) => using(runtime(), ...runOptions, join(folder, ASSEMBLY)),
  };
}

export const CSHARP: Language = {
  id: "csharp",
  name: "C#",
  extensions: [".cs"],
  isOptional: true,
  tool: compiler,
  echoProgram:
    "class P { static void Main() { System.Console.WriteLine(int.Parse(System.Console.ReadLine()) + 1); } }\n",
  isEntry: (source) => /\bMain\s*\(/.test(codeIn(source)),
  layouts: (sources) => [layoutOf(sources, "main.cs", () => true)],
  ...built("-optimize+"),
  checked: built("-debug", "--debug"),
  missingDependencyIn(_output, sources) {
    const code = sources.map(({ text }) => codeIn(text)).join("\n");
    // Newer projects also start without a Main, and take System for granted.
    const isNewer = NEWER_SYNTAX.test(code) || !/\bMain\s*\(/.test(code) || !/\bSystem\b/.test(code);
    return isNewer ? "a newer C# than Mono's version 7" : undefined;
  },
  readTrace: (stderr, files) => ({
    place: placesIn(stderr, files)[0],
    cause: /^(?:\w+\.)+(\w+Exception\b.*)/m.exec(stderr)?.[1],
    isAboutInput: /^System\.(FormatException|IO\.(File|Directory)NotFoundException)/m.test(stderr),
  }),
};

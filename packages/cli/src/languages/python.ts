import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../failure.ts";
import type { Launch } from "../sandbox/launch.ts";
import {
  ask,
  findWorking,
  isExecutable,
  lazily,
  partsOfInstallation,
  type Tool,
  toolAt,
} from "../sandbox/tools.ts";
import { type Language, layoutOf, placesIn, type Trace } from "./language.ts";

/** Answered in bytes, since on Windows a pipe gets the system's code page. Python 2 fails on it. */
const QUESTION = `import os, site, sys
paths = [sys.executable, sys.prefix, sys.base_prefix]
if site.ENABLE_USER_SITE: paths += [site.getuserbase(), site.getusersitepackages()]
sys.stdout.buffer.write(os.fsencode(chr(10).join(paths)))`;

/** Starts an interpreter so that it finds the packages that it finds for the user, `pip install --user` included. */
export function pythonLaunch(
  names: readonly string[],
  advice = "Python 3, such as the python3 package",
): Launch {
  const [path = "", prefix = "", basePrefix = "", userBase, userPackages] = findWorking(
    names,
    advice,
    (python) => {
      const answer = ask(python, ["-c", QUESTION]);
      if (!isExecutable(answer[0]!))
        throw new Failure(`${python.path} does not work (${answer[0] || "it printed nothing"})`);
      return answer;
    },
  );
  const hasUserPackages = userBase !== undefined && userPackages !== undefined && existsSync(userPackages);
  return {
    command: [path],
    needs: [
      ...toolAt(path).needs,
      ...[prefix, basePrefix].flatMap(partsOfInstallation),
      ...(hasUserPackages ? [userPackages] : []),
    ],
    // For the locks of multiprocessing.
    usesSharedMemory: true,
    environment: {
      // Importing numpy would otherwise spin a thread on every core, and that time would be charged.
      OPENBLAS_NUM_THREADS: "1",
      PYTHONUTF8: "1",
      ...(hasUserPackages ? { PYTHONUSERBASE: userBase } : {}),
    },
  };
}

function readTrace(stderr: string, files: readonly string[]): Trace {
  const cause = stderr.match(/^[\w.]+(Error|Exception)\b.*/gm)?.at(-1);
  return {
    place: placesIn(stderr, files, '", line ').at(-1),
    cause,
    missingPackage: /^ModuleNotFoundError: No module named '([\w.]+)'/.exec(cause ?? "")?.[1],
    isAboutInput: /^(EOFError|FileNotFoundError|ValueError: (invalid literal|could not convert))/.test(
      cause ?? "",
    ),
  };
}

function isInPackage(source: string): boolean {
  return /^from \./m.test(source);
}

function interpreted(id: string, name: string, start: () => Launch): Language {
  const launch = (...args: string[]): Launch => ({ ...start(), command: [...start().command, ...args] });
  return {
    id,
    name,
    extensions: [".py"],
    comment: /#.*|(?<=(?:^|\n)[ \t]*)(?:"""[\s\S]*?"""|'''[\s\S]*?''')/,
    tool: (): Tool => ({ path: start().command[0]!, needs: start().needs }),
    echoProgram: "print(int(input()) + 1)\n",
    refersTo: (source, stem) =>
      new RegExp(`^[ \\t]*(from|import)\\b[^\\n#]{0,300}\\b${stem}\\b`, "m").test(source),
    isInPackage,
    layouts: (sources) => [layoutOf(sources, "main.py")],
    // Isolated, or a student's file could stand in for a module that the check itself loads.
    compile: ({ units }) => launch("-I", "-X", "utf8", "-m", "py_compile", ...units),
    run(folder, file) {
      const path = join(folder, file);
      const asModule = file.includes("/") && isInPackage(readFileSync(path, "utf8"));
      const script = launch(
        "-B",
        ...(asModule ? ["-m", file.slice(0, -".py".length).replaceAll("/", ".")] : [path]),
      );
      return { ...script, environment: { ...script.environment, PYTHONPATH: folder } };
    },
    readTrace,
  };
}

export const PYTHON: Language = {
  ...interpreted(
    "python",
    "Python",
    lazily(() => pythonLaunch(["python3", "python", "py"])),
  ),
  speedAdvice:
    'Plain Python cannot fill so many in time. PyPy runs such loops many times faster, and a first line of "# pypy" asks for it.',
};

export const PYPY: Language = interpreted(
  "pypy",
  "PyPy",
  lazily(() => pythonLaunch(["pypy3", "pypy"], "PyPy 3, such as the pypy3 package")),
);

/** By a first line such as "#!/usr/bin/env pypy3" or "# pypy". */
export function asksForPypy(source: string): boolean {
  return /^#.*\bpypy/i.test(source);
}

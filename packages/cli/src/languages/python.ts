import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../failure.ts";
import type { Launch } from "../sandbox/launch.ts";
import {
  findWorkingTool,
  installationPaths,
  isExecutable,
  lazily,
  queryTool,
  type Tool,
  toolAt,
} from "../sandbox/tools.ts";
import { type CrashTrace, type Language, layoutOf, locationsIn } from "./language.ts";

/**
 * Prints the interpreter's paths. It writes bytes, because on Windows text in a pipe uses the system's code
 * page. Python 2 fails on this script, and so is rejected.
 */
const PRINT_PATHS_SCRIPT = `import os, site, sys
paths = [sys.executable, sys.prefix, sys.base_prefix]
if site.ENABLE_USER_SITE: paths += [site.getuserbase(), site.getusersitepackages()]
sys.stdout.buffer.write(os.fsencode(chr(10).join(paths)))`;

/** Returns the command that starts Python with the user's packages, even those of `pip install --user`. */
export function pythonLaunch(
  names: readonly string[],
  installAdvice = "Python 3, such as the python3 package",
): Launch {
  const [path = "", prefix = "", basePrefix = "", userBase, userPackages] = findWorkingTool(
    names,
    installAdvice,
    (python) => {
      const lines = queryTool(python, ["-c", PRINT_PATHS_SCRIPT]);
      if (!isExecutable(lines[0]!))
        throw new Failure(`${python.path} does not work (${lines[0] || "it printed nothing"})`);
      return lines;
    },
  );
  const hasUserPackages = userBase !== undefined && userPackages !== undefined && existsSync(userPackages);
  return {
    command: [path],
    readablePaths: [
      ...toolAt(path).readablePaths,
      ...[prefix, basePrefix].flatMap(installationPaths),
      ...(hasUserPackages ? [userPackages] : []),
    ],
    // The multiprocessing module keeps its locks in /dev/shm.
    usesSharedMemory: true,
    environment: {
      // Without this setting, numpy starts a busy thread on every core, and uses up the CPU time limit.
      OPENBLAS_NUM_THREADS: "1",
      PYTHONUTF8: "1",
      ...(hasUserPackages ? { PYTHONUSERBASE: userBase } : {}),
    },
  };
}

function parseTrace(stderr: string, files: readonly string[]): CrashTrace {
  const cause = stderr.match(/^[\w.]+(Error|Exception)\b.*/gm)?.at(-1);
  return {
    location: locationsIn(stderr, files, '", line ').at(-1),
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

function pythonLanguage(id: string, name: string, interpreter: () => Launch): Language {
  const launch = (...args: string[]): Launch => ({
    ...interpreter(),
    command: [...interpreter().command, ...args],
  });
  return {
    id,
    name,
    extensions: [".py"],
    commentPattern: /#.*|(?<=(?:^|\n)[ \t]*)(?:"""[\s\S]*?"""|'''[\s\S]*?''')/,
    tool: (): Tool => ({ path: interpreter().command[0]!, readablePaths: interpreter().readablePaths }),
    addOneProgram: "print(int(input()) + 1)\n",
    refersTo: (source, stem) =>
      new RegExp(`^[ \\t]*(from|import)\\b[^\\n#]{0,300}\\b${stem}\\b`, "m").test(source),
    isInPackage,
    layouts: (sources) => [layoutOf(sources, "main.py")],
    // -I (isolated mode) stops Python from importing a student's file in place of a standard module.
    compile: ({ filesToCompile }) => launch("-I", "-X", "utf8", "-m", "py_compile", ...filesToCompile),
    run(folder, file) {
      const path = join(folder, file);
      const runsAsModule = file.includes("/") && isInPackage(readFileSync(path, "utf8"));
      const scriptLaunch = launch(
        "-B",
        ...(runsAsModule ? ["-m", file.slice(0, -".py".length).replaceAll("/", ".")] : [path]),
      );
      return { ...scriptLaunch, environment: { ...scriptLaunch.environment, PYTHONPATH: folder } };
    },
    parseTrace,
  };
}

export const PYTHON: Language = {
  ...pythonLanguage(
    "python",
    "Python",
    lazily(() => pythonLaunch(["python3", "python", "py"])),
  ),
  speedAdvice:
    'Plain Python cannot fill so many in time. PyPy runs such loops many times faster, and a first line of "# pypy" asks for it.',
};

export const PYPY: Language = pythonLanguage(
  "pypy",
  "PyPy",
  lazily(() => pythonLaunch(["pypy3", "pypy"], "PyPy 3, such as the pypy3 package")),
);

/** Whether the first line is a comment such as "#!/usr/bin/env pypy3" or "# pypy". */
export function asksForPypy(source: string): boolean {
  return /^#.*\bpypy/i.test(source);
}

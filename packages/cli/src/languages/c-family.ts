import { extname } from "node:path";
import { lazily } from "../sandbox/tools.ts";
import { findCompiler } from "./c-compiler.ts";
import { CLANG_CAVEAT, FALLBACK_HEADER_FOLDER, fallbackHeadersFor, gccOnlyFeatureIn } from "./clang.ts";
import {
  type CrashTrace,
  EXECUTABLE_NAME,
  executableLauncher,
  foldersOf,
  type Language,
  type Layout,
  launchOf,
  layoutOf,
  locationsIn,
  type PortabilityIssue,
} from "./language.ts";
import { type Sources, textOf, withoutCommentsAndLiterals } from "./source.ts";

const RUNTIME_CHECK_OPTIONS = [
  "-O0",
  "-g1",
  "-fsanitize=address,undefined",
  "-fno-sanitize-recover=all",
  "-D_GLIBCXX_DEBUG",
  "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE",
];
/**
 * These options make stack traces short. Tote keeps only part of a long standard error, and that part must
 * include the line of the student's code.
 */
const SANITIZER_OPTIONS = {
  ASAN_OPTIONS: "detect_leaks=0:handle_abort=1:print_legend=0:stack_trace_format='%s:%l'",
  UBSAN_OPTIONS: "print_stacktrace=1:stack_trace_format='%s:%l'",
};

const PORTABILITY_ISSUES: readonly PortabilityIssue[] = [
  {
    pattern: /%I64(?=[diu])/g,
    advice: "Only Windows reads %I64d as 64 bits; here it reads 32. Write %lld instead.",
    replacement: "%ll",
  },
  {
    pattern: /(?<=#\s*include\s*["<])(stdafx|pch)\.h/g,
    advice: "$& exists only inside a Visual Studio project. Remove that #include.",
  },
  {
    pattern: /\b(f?scanf|f?printf|fopen|freopen)_s\b/g,
    advice: "$& is Microsoft's own. Use $1, without the _s.",
  },
  {
    pattern: /(?<=#\s*include\s*["<])(conio|windows|tchar|intrin)\.h/gi,
    advice: "$& exists only on Windows. Remove it, and the calls that need it.",
  },
  { pattern: /\b__int64\b/g, advice: "__int64 is Microsoft's own. Write long long." },
];

/** Each row has a pattern for standard error, and the cause to report. The first matching row is used. */
const CRASH_CAUSES: readonly (readonly [RegExp, string])[] = [
  [/runtime error: (.+)/, "$1"],
  [
    /attempt to subscript container with out-of-bounds index (-?\d+),\s+but\s+container\s+only\s+holds\s+(\d+)/,
    "index $1 of a container that holds $2 elements",
  ],
  [/^Error: ([^.]+)\./m, "$1"],
  [/terminate called after throwing an instance of '(.+)'\s+what\(\):\s+(.+)/, "$1: $2"],
  [
    /AddressSanitizer: (global|heap|stack|dynamic-stack)-buffer-(over|under)flow/,
    "an index outside its array",
  ],
  [/terminating (?:with|due to) uncaught exception of type (.+)/, "$1"],
  [/AddressSanitizer: stack-overflow/, "the stack overflowed"],
  [/AddressSanitizer: SEGV/, "an access to memory that the program does not own"],
  [/(Assertion .+ failed|Assertion failed: .+)/, "$1"],
  [/AddressSanitizer: ([a-z-]{5,})/, "$1"],
];

function parseTrace(stderr: string, files: readonly string[]): CrashTrace {
  const [pattern, wording] = CRASH_CAUSES.find(([pattern]) => pattern.test(stderr)) ?? [];
  const cause = pattern?.exec(stderr)?.[0].replace(pattern, wording!).replace(/\s+/g, " ");
  return { location: locationsIn(stderr, files)[0], cause };
}

const HEADER_EXTENSIONS = [".h", ".hpp", ".hh", ".hxx", ".inc", ".inl", ".tpp"];

function cLayout(sources: Sources, singleFileName: string): Layout {
  const includedNames = sources.flatMap(
    ({ text }) => text.match(/(?<=#[ \t]*include[ \t]{0,9}")[^"\n]+/g) ?? [],
  );
  const isIncludedAs = (name: string, spelling: string): boolean =>
    `/${name.toLowerCase()}`.endsWith(
      `/${spelling
        .toLowerCase()
        .replaceAll("\\", "/")
        .replace(/^(\.\.?\/)+/, "")}`,
    );
  const layout = layoutOf(
    sources,
    singleFileName,
    ({ name }) =>
      !HEADER_EXTENSIONS.includes(extname(name).toLowerCase()) &&
      !includedNames.some((spelling) => isIncludedAs(name, spelling)),
  );
  // On Windows and macOS, #include "Util.h" also finds util.h, but on Linux it does not. So this adds a small
  // Util.h that only includes the real header.
  const forwardingHeaders = includedNames.flatMap((spelling) => {
    const name = layout.fileNames.slice(1).find((name) => isIncludedAs(name, spelling));
    return name && !name.endsWith(spelling) && /^[\w\\/-]+\.\w+$/.test(spelling) && !/^[\\/]/.test(spelling)
      ? [[spelling, `#include "${name}"\n`]]
      : [];
  });
  return {
    ...layout,
    extraFiles: { ...fallbackHeadersFor(textOf(sources)), ...Object.fromEntries(forwardingHeaders) },
  };
}

/** Returns the parts of a Language that C and C++ have in common. */
function cLanguage(
  { toolVariable, names, advice }: { toolVariable: string; names: string[]; advice: string },
  file: string,
  standard: string,
): Omit<Language, "id" | "name" | "extensions"> {
  const tool = lazily(() => findCompiler(toolVariable, names, advice));
  const compileWith =
    (...options: string[]): Language["compile"] =>
    (layout) => {
      const folders = foldersOf(layout).map((folder) => `-I./${folder}`);
      return launchOf(
        tool(),
        ...options,
        ...folders,
        "-idirafter",
        FALLBACK_HEADER_FOLDER,
        standard,
        "-DONLINE_JUDGE",
        "-o",
        EXECUTABLE_NAME,
        ...layout.filesToCompile,
        ...tool().options,
      );
    };
  return {
    tool,
    toolVariable,
    addOneProgram:
      '#include <stdio.h>\nint main(void) { int n; return scanf("%d", &n) != 1 || printf("%d", n + 1) < 0; }\n',
    hasEntryPoint: (source) => /\bmain\s*\(/.test(withoutCommentsAndLiterals(source)),
    layouts: (sources) => [cLayout(sources, file)],
    compile: compileWith("-O2"),
    run: executableLauncher(tool),
    withRuntimeChecks: {
      compile: compileWith(...RUNTIME_CHECK_OPTIONS),
      run: executableLauncher(tool, SANITIZER_OPTIONS),
    },
    parseTrace,
    portabilityIssues: PORTABILITY_ISSUES,
    buildCaveat: () => (tool().isClang ? CLANG_CAVEAT : undefined),
    // A missing header is a missing dependency only if its name has a folder (<boost/x.hpp>) or is in quotes
    // ("util.h"). Any other missing header is misspelt, or exists only on another system.
    missingDependencyIn(output, sources) {
      const gccFeature = tool().isClang && gccOnlyFeatureIn(output, textOf(sources));
      if (gccFeature) return `GCC (for ${gccFeature})`;
      const [, header] = /fatal error: '?([\w./+-]+?)(?:: No such file|' file not found)/.exec(output) ?? [];
      if (!header || /^(bits\/|stdafx|pch)/.test(header)) return undefined;
      return header.includes("/") || sources.some(({ text }) => text.includes(`"${header}"`))
        ? header
        : undefined;
    },
  };
}

export const C: Language = {
  id: "c",
  name: "C",
  extensions: [".c"],
  companionExtensions: HEADER_EXTENSIONS,
  ...cLanguage(
    { toolVariable: "CC", names: ["gcc", "clang", "cc"], advice: "a C compiler, such as the gcc package" },
    "main.c",
    "-std=gnu17",
  ),
};

export const CPP: Language = {
  id: "cpp",
  name: "C++",
  extensions: [".cpp", ".cc", ".cxx", ".c++"],
  companionExtensions: [...HEADER_EXTENSIONS, ".c"],
  ...cLanguage(
    {
      toolVariable: "CXX",
      names: ["g++", "clang++", "c++"],
      advice: "a C++ compiler, such as the g++ package",
    },
    "main.cpp",
    "-std=gnu++2a",
  ),
};

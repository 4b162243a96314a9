import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { Failure, tryTo } from "../failure.ts";
import { withUnixLineEnds } from "../io/printable.ts";
import type { Launch } from "../sandbox/launch.ts";
import type { Limits } from "../sandbox/measurement.ts";
import { withProgram } from "../sandbox/program.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { newTempFolder, tryRemove } from "../sandbox/scratch.ts";
import type { Language, Layout } from "./language.ts";
import {
  inputNamesIn,
  MAX_SOURCE_BYTES,
  type SourceFile,
  type Sources,
  textOf,
  USUAL_INPUT_NAMES,
} from "./source.ts";
import type { Submission } from "./submissions.ts";

export interface BuiltProgram {
  launch: Launch;
  sources: readonly SourceFile[];
  /** The file name under which each source was compiled. Stack traces use these names. */
  fileNames: readonly string[];
  /** Removes the build's folder. */
  discard(): void;
}

export type BuildResult = BuiltProgram | { compilerOutput: string; sources: readonly SourceFile[] };

const COMPILER_LIMITS: Limits = {
  cpuMs: 60_000,
  wallMs: 120_000,
  memoryKiB: 2 << 20,
  outputBytes: 256 << 20,
  diskBytes: 1 << 30,
  files: 20_000,
};

const toolchainChecks = new Map<Language, Promise<void>>();

/** Compiles a submission. If the compiler itself is broken, it throws and returns no compile error. */
export async function build(
  submission: Submission,
  sandbox: Sandbox,
  memoryMiB: number,
): Promise<BuildResult> {
  if ("launch" in submission) {
    return {
      launch: { ...submission.launch, inputNames: USUAL_INPUT_NAMES },
      sources: [],
      fileNames: [],
      discard() {},
    };
  }
  const { language, readSources } = submission;
  const sources = readSources();
  if (!sources)
    return { compilerOutput: `the source is larger than ${MAX_SOURCE_BYTES >> 20} MiB`, sources: [] };
  const buildResult = await buildSources(language, sources, sandbox, memoryMiB);
  if ("compilerOutput" in buildResult) await checkToolchain(language, sandbox);
  return buildResult;
}

/**
 * Tries each layout (a way to name and arrange the source files) until one compiles. If none does, it returns
 * the errors from the first layout.
 */
export async function buildSources(
  language: Language,
  sources: Sources,
  sandbox: Sandbox,
  memoryMiB: number,
): Promise<BuildResult> {
  let firstErrors: string | undefined;
  for (const layout of language.layouts(sources)) {
    const { fileNames } = layout;
    const folder = newTempFolder("build");
    tryTo("lay out the sources", () => writeSources(folder, layout, sources));
    const errors = await runCompiler(language.compile(layout), folder, sandbox);
    if (errors === undefined) {
      const launch = language.run(folder, fileNames[0]!, memoryMiB);
      const inputNames = inputNamesIn(textOf(sources));
      return {
        launch: { ...launch, readablePaths: [...launch.readablePaths, folder], inputNames },
        sources,
        fileNames,
        discard: () => tryRemove(folder),
      };
    }
    tryRemove(folder);
    // Show the student's own file names in the errors.
    firstErrors ??= fileNames.reduce(
      (text, name, index) => text.replaceAll(name, () => sources[index]!.name),
      errors.replaceAll(folder + sep, ""),
    );
  }
  return { compilerOutput: firstErrors!.replace(/^(.{200}).+/gm, "$1..."), sources };
}

function writeSources(folder: string, { fileNames, extraFiles = {} }: Layout, sources: Sources): void {
  const files = [
    ...fileNames.map((name, index) => [name, sources[index]!.text] as const),
    ...Object.entries(extraFiles),
  ];
  for (const [name, text] of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    // On a file system that ignores letter case, two names can mean the same file. The first one is kept.
    if (!existsSync(path)) writeFileSync(path, text);
  }
}

/**
 * Checks that the language's tools work, by building and running a small, correct program. Throws if they do
 * not. Call it before blaming a student for a failure.
 */
export function checkToolchain(language: Language, sandbox: Sandbox): Promise<void> {
  if (!toolchainChecks.has(language)) toolchainChecks.set(language, runAddOneProgram(language, sandbox));
  return toolchainChecks.get(language)!;
}

async function runAddOneProgram(language: Language, sandbox: Sandbox): Promise<void> {
  const fail = (action: string, cause: string): never => {
    const lines = cause.split("\n").filter((line) => line.trim() !== "");
    throw new Failure(
      `${language.tool().path} cannot ${action} ${language.name} program: ${lines.slice(0, 3).join(" ")}`,
    );
  };
  const addOneSource = { name: `echo${language.extensions[0]}`, text: language.addOneProgram };
  const buildResult = await buildSources(language, [addOneSource], sandbox, 256);
  if ("compilerOutput" in buildResult) return fail("compile even an empty", buildResult.compilerOutput);
  const { output, stderr, status, startError } = await withProgram(
    buildResult.launch,
    sandbox,
    COMPILER_LIMITS,
    (program) => program.run("41\n"),
  );
  buildResult.discard();
  if (status !== 0 || Buffer.from(output).toString().trim() !== "42") {
    fail(
      "run even a one-line",
      startError ?? (stderr.trim() || `it exited with ${status}, and did not print the right number`),
    );
  }
}

/** Runs the compiler. Returns its error messages, or undefined if it succeeds. */
async function runCompiler(launch: Launch, folder: string, sandbox: Sandbox): Promise<string | undefined> {
  const executor = sandbox.createExecutor(launch, folder, COMPILER_LIMITS);
  try {
    const { status, stoppedBy, startError, stdout, stderr } = await executor.run();
    if (startError) throw new Failure(startError);
    if (stoppedBy) return `the compiler was stopped at its ${stoppedBy} limit`;
    if (status === 0) return undefined;
    // Free Pascal prints its errors on standard output.
    return (
      stderr.trim() ||
      withUnixLineEnds(stdout.subarray(0, 4000)).trim() ||
      `the compiler exited with ${status}`
    );
  } finally {
    executor.close();
  }
}

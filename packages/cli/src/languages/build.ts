import { writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { Failure } from "../failure.ts";
import type { Limits } from "../sandbox/measurement.ts";
import { withProgram } from "../sandbox/program.ts";
import type { Launch, Sandbox } from "../sandbox/sandbox.ts";
import { newFolder, remove } from "../sandbox/scratch.ts";
import type { Language } from "./language.ts";
import { inputNamesIn, LONGEST_SOURCE, readSource, USUAL_INPUT_NAMES } from "./source.ts";
import type { Submission } from "./submissions.ts";

export interface Built {
  launch: Launch;
  /** The name under which the source was compiled, as traces give it. */
  file: string;
  discard(): void;
}

export type Build = Built | { compilerOutput: string };

const COMPILER_LIMITS: Limits = {
  cpuMs: 60_000,
  wallMs: 120_000,
  memoryKiB: 2 << 20,
  outputBytes: 256 << 20,
  diskBytes: 1 << 30,
  files: 20_000,
};

const proofs = new Map<Language, Promise<void>>();

/** Compiles a submission. A broken toolchain throws, so that it is never blamed on the student. */
export async function build(submission: Submission, sandbox: Sandbox, memoryMiB: number): Promise<Build> {
  if ("launch" in submission) {
    return { launch: { ...submission.launch, inputNames: USUAL_INPUT_NAMES }, file: "", discard() {} };
  }
  const { language, path } = submission;
  const source = readSource(path);
  if (source === undefined)
    return { compilerOutput: `the source is larger than ${LONGEST_SOURCE >> 20} MiB` };
  const built = await buildSource(language, source, path, sandbox, memoryMiB);
  if ("compilerOutput" in built) await proveToolchain(language, sandbox);
  return built;
}

/** `path` gives the source's ending, and its name in the compiler's messages. */
export async function buildSource(
  language: Language,
  source: string,
  path: string,
  sandbox: Sandbox,
  memoryMiB: number,
): Promise<Build> {
  let firstErrors: string | undefined;
  for (const file of language.fileNames(source, extname(path).toLowerCase())) {
    const folder = newFolder("build");
    writeFileSync(join(folder, file), source);
    const errors = await compile(language.compile(file), folder, sandbox);
    if (errors === undefined) {
      const launch = language.run(folder, file, memoryMiB);
      return {
        launch: { ...launch, needs: [...launch.needs, folder], inputNames: inputNamesIn(source) },
        file,
        discard: () => remove(folder),
      };
    }
    remove(folder);
    firstErrors ??= errors.replaceAll(join(folder, file), file).replaceAll(file, () => basename(path));
  }
  return { compilerOutput: firstErrors!.replace(/^(.{200}).+/gm, "$1...") };
}

/** Throws unless a program that reads and prints can be built and run here. Call it before blaming a student. */
export function proveToolchain(language: Language, sandbox: Sandbox): Promise<void> {
  if (!proofs.has(language)) proofs.set(language, prove(language, sandbox));
  return proofs.get(language)!;
}

async function prove(language: Language, sandbox: Sandbox): Promise<void> {
  const fail = (action: string, cause: string): never => {
    const lines = cause.split("\n").filter((line) => line.trim() !== "");
    throw new Failure(
      `${language.tool().path} cannot ${action} ${language.name} program: ${lines.slice(0, 3).join(" ")}`,
    );
  };
  const built = await buildSource(
    language,
    language.echoProgram,
    `echo${language.extensions[0]}`,
    sandbox,
    256,
  );
  if ("compilerOutput" in built) return fail("compile even an empty", built.compilerOutput);
  const { output, stderr, status } = await withProgram(built.launch, sandbox, COMPILER_LIMITS, (program) =>
    program.run("41\n"),
  );
  built.discard();
  if (status !== 0 || Buffer.from(output).toString().trim() !== "42") {
    fail(
      "run even a one-line",
      stderr.trim() || `it exited with ${status}, and did not print the right number`,
    );
  }
}

/** The compiler's complaint, if it has one. */
async function compile(launch: Launch, folder: string, sandbox: Sandbox): Promise<string | undefined> {
  const box = sandbox.open(launch, folder, COMPILER_LIMITS);
  try {
    const { status, stoppedBy, stdout, stderr } = await box.run();
    if (stoppedBy) return `the compiler was stopped at its ${stoppedBy} limit`;
    if (status === 0) return undefined;
    // Free Pascal complains on standard output.
    return (
      stderr.trim() ||
      Buffer.from(stdout.subarray(0, 4000)).toString().trim() ||
      `the compiler exited with ${status}`
    );
  } finally {
    box.close();
  }
}

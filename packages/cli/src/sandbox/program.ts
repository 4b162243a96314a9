import { closeSync, constants, fstatSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../failure.ts";
import { errorCode } from "../io/error-code.ts";
import type { Launch } from "./launch.ts";
import type { Box, Limits, Measurement } from "./measurement.ts";
import type { Sandbox } from "./sandbox.ts";
import { emptyFolder, newFolder, remove } from "./scratch.ts";

export type Run = Omit<Measurement, "stdout"> & {
  /** output.txt, in any letter case, if the program wrote any; and else its standard output. */
  output: Uint8Array;
  /** If there was no output: a file that it wrote instead, and that file's text if it is short. */
  otherFile?: { name: string; text: string };
};

const INPUT = "input.txt";
const OUTPUT = "output.txt";
const LONGEST_OTHER_FILE = 2000;

interface Seat {
  box: Box;
  folder: string;
  sharedMemory?: string;
}

/** A built submission, which can run several inputs at once. Each run starts in a folder with only its input. */
export class Program {
  private readonly idle: Seat[] = [];
  private readonly launch: Launch;
  private readonly sandbox: Sandbox;
  private readonly limits: Limits;

  constructor(launch: Launch, sandbox: Sandbox, limits: Limits) {
    this.launch = launch;
    this.sandbox = sandbox;
    this.limits = limits;
  }

  async run(input: string): Promise<Run> {
    const seat = this.idle.pop() ?? this.newSeat();
    const inputNames = [...new Set([INPUT, ...(this.launch.inputNames ?? [])])];
    for (const name of inputNames)
      attempt("write a test's input", () => writeInput(join(seat.folder, name), input));
    const { stdout, ...measurement } = await seat.box.run(INPUT);
    const names = filesIn(seat.folder).filter((name) => !inputNames.includes(name));
    const outputs = names
      .filter((name) => name.toLowerCase() === OUTPUT)
      .sort()
      .reverse();
    const written = outputs
      .map((name) => readOutputFile(join(seat.folder, name), this.limits.outputBytes))
      .find((bytes) => bytes?.length);
    const other =
      written || stdout.length > 0
        ? undefined
        : otherFileIn(
            seat.folder,
            names.filter((name) => !outputs.includes(name)),
          );
    if (emptyFolder(seat.folder) && (!seat.sharedMemory || emptyFolder(seat.sharedMemory)))
      this.idle.push(seat);
    else seat.box.close();
    if (written === "too-large") return { ...measurement, stoppedBy: "output", output: new Uint8Array(0) };
    return { ...measurement, output: written ?? stdout, otherFile: other };
  }

  close(): void {
    for (const { box, folder, sharedMemory } of this.idle.splice(0)) {
      box.close();
      remove(folder);
      if (sharedMemory) remove(sharedMemory);
    }
  }

  private newSeat(): Seat {
    const folder = newFolder("run");
    const sharedMemory = this.launch.usesSharedMemory ? newFolder("shm") : undefined;
    return { box: this.sandbox.open(this.launch, folder, this.limits, sharedMemory), folder, sharedMemory };
  }
}

export async function withProgram<T>(
  launch: Launch,
  sandbox: Sandbox,
  limits: Limits,
  use: (program: Program) => Promise<T>,
): Promise<T> {
  const program = new Program(launch, sandbox, limits);
  try {
    return await use(program);
  } finally {
    program.close();
  }
}

function writeInput(path: string, input: string): void {
  try {
    writeFileSync(path, input, { flag: "wx" });
  } catch (error) {
    // Where letter case does not matter, the first spelling serves for all.
    if (errorCode(error) !== "EEXIST" || path.endsWith(INPUT)) throw error;
  }
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // The program may have locked its own folder, and output.txt may still open.
    return [OUTPUT];
  }
}

function otherFileIn(folder: string, names: readonly string[]): Run["otherFile"] {
  for (const name of names.filter((name) => !name.startsWith("."))) {
    const bytes = readOutputFile(join(folder, name), LONGEST_OTHER_FILE);
    if (bytes) return { name, text: bytes === "too-large" ? "" : Buffer.from(bytes).toString() };
  }
  return undefined;
}

/** Only a plain file counts: a link could lead the judge to the answer, and a pipe could make it wait. */
function readOutputFile(path: string, mostBytes: number): Uint8Array | "too-large" | undefined {
  let descriptor: number;
  try {
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
  try {
    const status = fstatSync(descriptor);
    if (!status.isFile()) return undefined;
    return status.size > mostBytes ? "too-large" : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

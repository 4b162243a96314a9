import { closeSync, constants, fstatSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tryTo } from "../failure.ts";
import { errorCode } from "../io/error-code.ts";
import type { Launch } from "./launch.ts";
import type { Executor, Limits, Measurement } from "./measurement.ts";
import type { Sandbox } from "./sandbox.ts";
import { clearFolder, newTempFolder, tryRemove } from "./scratch.ts";

export type Run = Omit<Measurement, "stdout"> & {
  /** The content of output.txt, in any letter case. If that file is missing or empty, the standard output. */
  output: Uint8Array;
  /** Set if there is no output, but the program wrote another file. `text` is empty if that file is long. */
  otherFile?: { name: string; text: string };
};

const INPUT_FILE = "input.txt";
const OUTPUT_FILE = "output.txt";
const MAX_OTHER_FILE_BYTES = 2000;

/** A place to run the program: an executor and its folders. It runs one input at a time, and is reused. */
interface RunSlot {
  executor: Executor;
  folder: string;
  sharedMemoryFolder?: string;
}

/** A compiled submission. Several runs may happen at once, each in a folder that holds only its input. */
export class Program {
  private readonly idleSlots: RunSlot[] = [];
  private readonly launch: Launch;
  private readonly sandbox: Sandbox;
  private readonly limits: Limits;

  constructor(launch: Launch, sandbox: Sandbox, limits: Limits) {
    this.launch = launch;
    this.sandbox = sandbox;
    this.limits = limits;
  }

  async run(input: string): Promise<Run> {
    const slot = this.idleSlots.pop() ?? this.newSlot();
    const inputNames = [...new Set([INPUT_FILE, ...(this.launch.inputNames ?? [])])];
    for (const name of inputNames)
      tryTo("write a test's input", () => writeInput(join(slot.folder, name), input));
    const { stdout, ...measurement } = await slot.executor.run(INPUT_FILE);
    const names = filesIn(slot.folder).filter((name) => !inputNames.includes(name));
    const outputNames = names
      .filter((name) => name.toLowerCase() === OUTPUT_FILE)
      // Reverse order puts "output.txt" before other spellings, such as "OUTPUT.TXT".
      .sort()
      .reverse();
    const outputFile = outputNames
      .map((name) => readOutputFile(join(slot.folder, name), this.limits.outputBytes))
      .find((bytes) => bytes?.length);
    const otherFile =
      outputFile || stdout.length > 0
        ? undefined
        : otherFileIn(
            slot.folder,
            names.filter((name) => !outputNames.includes(name)),
          );
    // Reuse the slot only if its folders can be emptied, so that no file passes from one test to the next.
    if (clearFolder(slot.folder) && (!slot.sharedMemoryFolder || clearFolder(slot.sharedMemoryFolder)))
      this.idleSlots.push(slot);
    else slot.executor.close();
    if (outputFile === "too-large") return { ...measurement, stoppedBy: "output", output: new Uint8Array(0) };
    return { ...measurement, output: outputFile ?? stdout, otherFile };
  }

  close(): void {
    for (const { executor, folder, sharedMemoryFolder } of this.idleSlots.splice(0)) {
      executor.close();
      tryRemove(folder);
      if (sharedMemoryFolder) tryRemove(sharedMemoryFolder);
    }
  }

  private newSlot(): RunSlot {
    const folder = newTempFolder("run");
    const sharedMemoryFolder = this.launch.usesSharedMemory ? newTempFolder("shm") : undefined;
    return {
      executor: this.sandbox.createExecutor(this.launch, folder, this.limits, sharedMemoryFolder),
      folder,
      sharedMemoryFolder,
    };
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
    // If the file system ignores letter case, INPUT.TXT exists once input.txt is written. Ignore that error.
    if (errorCode(error) !== "EEXIST" || path.endsWith(INPUT_FILE)) throw error;
  }
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // The program may have made its folder unreadable. It may still be possible to open output.txt.
    return [OUTPUT_FILE];
  }
}

function otherFileIn(folder: string, names: readonly string[]): Run["otherFile"] {
  for (const name of names.filter((name) => !name.startsWith("."))) {
    const bytes = readOutputFile(join(folder, name), MAX_OTHER_FILE_BYTES);
    if (bytes) return { name, text: bytes === "too-large" ? "" : Buffer.from(bytes).toString() };
  }
  return undefined;
}

/**
 * Reads a file that the program wrote, but only if it is a regular file. A symbolic link could point to the
 * expected answer, and a named pipe could block the judge.
 */
function readOutputFile(path: string, maxBytes: number): Uint8Array | "too-large" | undefined {
  let descriptor: number;
  try {
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return undefined;
    return stats.size > maxBytes ? "too-large" : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

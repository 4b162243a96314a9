import { realpathSync } from "node:fs";
import { Failure, printNote } from "../failure.ts";
import { indented } from "../io/printable.ts";
import { bubblewrapArguments } from "./bubblewrap.ts";
import { environmentFor, type Launch } from "./launch.ts";
import type { Machine } from "./machine.ts";
import type { Executor, Limits } from "./measurement.ts";
import { scratchRoot } from "./scratch.ts";
import { ShellExecutor } from "./shell-executor.ts";
import { which } from "./tools.ts";
import { WindowsExecutor } from "./windows-executor.ts";

/** Creates executors, which run a command under limits. They use the bubblewrap sandbox if it works here. */
export class Sandbox {
  readonly checksMemory: boolean;
  private readonly bwrapPath: string | undefined;
  private readonly gnuTime: string | undefined;
  private readonly hiddenPaths: string[];

  /** A program in the sandbox cannot see `hiddenPaths`, even if they are inside a folder that it may read. */
  constructor(machine: Machine, hiddenPaths: readonly string[]) {
    const { mode, confinementProblem: problem, gnuTime, checksMemory, measurementNote } = machine;
    const remedy = problem?.remedy ? indented(problem.remedy) : "";
    if (problem && mode === "require")
      throw new Failure(`cannot confine submissions: ${problem.cause}`, remedy);
    if (problem)
      printNote(
        `this run is unconfined (${problem.cause}): submissions can use your files and the network`,
        remedy,
      );
    if (measurementNote) printNote(measurementNote);
    this.checksMemory = checksMemory;
    this.bwrapPath = problem ? undefined : which("bwrap");
    this.gnuTime = gnuTime;
    this.hiddenPaths = [...new Set([scratchRoot(), ...hiddenPaths].map((path) => realpathSync(path)))];
  }

  get isConfined(): boolean {
    return this.bwrapPath !== undefined;
  }

  createExecutor(launch: Launch, folder: string, limits: Limits, sharedMemoryFolder?: string): Executor {
    const { bwrapPath, gnuTime, hiddenPaths } = this;
    const readablePaths = gnuTime ? [...launch.readablePaths, gnuTime] : launch.readablePaths;
    const settings = {
      command: launch.command,
      folder,
      countedFolders: sharedMemoryFolder ? [folder, sharedMemoryFolder] : [folder],
      limits,
      sandboxCommand: bwrapPath
        ? [
            bwrapPath,
            ...bubblewrapArguments({ ...launch, readablePaths }, hiddenPaths, folder, sharedMemoryFolder),
          ]
        : [],
      gnuTime,
      environment: environmentFor(launch, folder),
    };
    return process.platform === "win32" ? new WindowsExecutor(settings) : new ShellExecutor(settings);
  }
}

import { realpathSync } from "node:fs";
import { Failure, note } from "../failure.ts";
import { indented } from "../io/printable.ts";
import { bubblewrapArguments } from "./bubblewrap.ts";
import { environmentFor, type Launch } from "./launch.ts";
import type { Machine } from "./machine.ts";
import type { Executor, Limits } from "./measurement.ts";
import { scratchRoot } from "./scratch.ts";
import { ShellExecutor } from "./shell-executor.ts";
import { which } from "./tools.ts";
import { WindowsExecutor } from "./windows-executor.ts";

/** Creates executors, which are confined by bubblewrap where it works. */
export class Sandbox {
  readonly checksMemory: boolean;
  private readonly bwrap: string | undefined;
  private readonly gnuTime: string | undefined;
  private readonly hidden: string[];

  /** A confined program cannot see any `hidden` file or folder, even one inside a folder that it may read. */
  constructor(machine: Machine, hidden: readonly string[]) {
    const { mode, confinementProblem: problem, gnuTime, checksMemory, measurementNote } = machine;
    const remedy = problem?.remedy ? indented(problem.remedy) : "";
    if (problem && mode === "require")
      throw new Failure(`cannot confine submissions: ${problem.cause}`, remedy);
    if (problem)
      note(
        `this run is unconfined (${problem.cause}): submissions can use your files and the network`,
        remedy,
      );
    if (measurementNote) note(measurementNote);
    this.checksMemory = checksMemory;
    this.bwrap = problem ? undefined : which("bwrap");
    this.gnuTime = gnuTime;
    this.hidden = [...new Set([scratchRoot(), ...hidden].map((path) => realpathSync(path)))];
  }

  get isConfined(): boolean {
    return this.bwrap !== undefined;
  }

  open(launch: Launch, folder: string, limits: Limits, sharedMemory?: string): Executor {
    const { bwrap, gnuTime, hidden } = this;
    const readablePaths = gnuTime ? [...launch.readablePaths, gnuTime] : launch.readablePaths;
    const settings = {
      command: launch.command,
      folder,
      countedFolders: sharedMemory ? [folder, sharedMemory] : [folder],
      limits,
      sandboxCommand: bwrap
        ? [bwrap, ...bubblewrapArguments({ ...launch, readablePaths }, hidden, folder, sharedMemory)]
        : [],
      gnuTime,
      environment: environmentFor(launch, folder),
    };
    return process.platform === "win32" ? new WindowsExecutor(settings) : new ShellExecutor(settings);
  }
}

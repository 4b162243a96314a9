import { realpathSync } from "node:fs";
import { Failure, note } from "../failure.ts";
import { indented } from "../io/printable.ts";
import { bubblewrapArguments } from "./bubblewrap.ts";
import { environmentFor, type Launch } from "./launch.ts";
import type { Machine } from "./machine.ts";
import type { Box, Limits } from "./measurement.ts";
import { scratchRoot } from "./scratch.ts";
import { ShellBox } from "./shell-box.ts";
import { which } from "./tools.ts";
import { WindowsBox } from "./windows-box.ts";

/** Opens boxes: confined by bubblewrap where that works. */
export class Sandbox {
  readonly checksMemory: boolean;
  private readonly bwrap: string | undefined;
  private readonly gnuTime: string | undefined;
  private readonly hidden: string[];

  /** No `hidden` file or folder can be seen, even if it lies inside a folder that a program needs. */
  constructor({ mode, fault, gnuTime, checksMemory, caveat }: Machine, hidden: readonly string[]) {
    const remedy = fault?.remedy ? indented(fault.remedy) : "";
    if (fault && mode === "require") throw new Failure(`cannot confine submissions: ${fault.cause}`, remedy);
    if (fault)
      note(`this run is unconfined (${fault.cause}): submissions can use your files and the network`, remedy);
    if (caveat) note(caveat);
    this.checksMemory = checksMemory;
    this.bwrap = fault ? undefined : which("bwrap");
    this.gnuTime = gnuTime;
    this.hidden = [...new Set([scratchRoot(), ...hidden].map((path) => realpathSync(path)))];
  }

  get isConfined(): boolean {
    return this.bwrap !== undefined;
  }

  open(launch: Launch, folder: string, limits: Limits, sharedMemory?: string): Box {
    const { bwrap, gnuTime, hidden } = this;
    const needs = gnuTime ? [...launch.needs, gnuTime] : launch.needs;
    const plan = {
      command: launch.command,
      folder,
      written: sharedMemory ? [folder, sharedMemory] : [folder],
      limits,
      confinement: bwrap
        ? [bwrap, ...bubblewrapArguments({ ...launch, needs }, hidden, folder, sharedMemory)]
        : [],
      gnuTime,
      environment: environmentFor(launch, folder),
    };
    return process.platform === "win32" ? new WindowsBox(plan) : new ShellBox(plan);
  }
}

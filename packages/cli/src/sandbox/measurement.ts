export interface Limits {
  cpuMs: number;
  /** The limit on elapsed time. It is higher than `cpuMs`, and stops programs that sleep or block. */
  wallMs: number;
  memoryKiB: number;
  /** The size limit for each output stream, and for each file that the program writes. */
  outputBytes: number;
  /** The size limit for all of a program's files together, including the input file. */
  diskBytes: number;
  files: number;
}

/** This limit stops a program that creates processes endlessly. Threads do not count. */
export const MAX_PROCESSES = 64;

/** The resources that a program and its child processes are using at one moment. */
export interface Usage {
  processCount: number;
  cpuMs: number;
  memoryKiB: number;
}

/** The kind of time that the time limit applies to on this system. */
export const TIME_LIMIT_KIND: string = process.platform === "win32" ? "wall time" : "CPU time";

export interface Measurement {
  /** The exit code. If signal n killed the program, it is 128 + n, as in a shell. */
  status: number;
  /** The limit that made the judge stop the program, if any. */
  stoppedBy?: "cpu" | "wall" | "memory" | "output" | "disk" | "processes";
  /** The program reached the wall-time limit with almost no CPU time used. Undefined if that is not known. */
  wasAsleep?: boolean;
  /** Why the system could not start the program. */
  startError?: string;
  cpuMs: number;
  wallMs: number;
  /** The peak memory use, or 0 if it could not be measured. */
  memoryKiB: number;
  stdout: Uint8Array;
  /** The standard error. If it was long, only its start and end are kept. */
  stderr: string;
}

/** Runs one command again and again in one folder, under limits. */
export interface Executor {
  /** Runs the command once. `inputFile` is in the working folder, and is used as standard input. */
  run(inputFile?: string): Promise<Measurement>;
  /** Kills every process that the executor started. */
  close(): void;
}

export interface ExecutorSettings {
  command: readonly string[];
  folder: string;
  /** The folders whose contents count towards the disk limits. */
  countedFolders: readonly string[];
  environment: Record<string, string>;
  limits: Limits;
  /** The sandbox (bubblewrap) command that goes before `command`. Empty if no sandbox is used. */
  sandboxCommand: readonly string[];
  gnuTime: string | undefined;
}

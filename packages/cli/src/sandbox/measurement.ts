export interface Limits {
  cpuMs: number;
  /** Higher than the CPU limit. It stops programs that sleep or block. */
  wallMs: number;
  memoryKiB: number;
  /** For each stream and each file. */
  outputBytes: number;
  /** For all of a program's files together, including the input. */
  diskBytes: number;
  files: number;
}

/** Stops a fork bomb. Threads do not count. */
export const MAX_PROCESSES = 64;

/** What a program and its children use at one moment. */
export interface Usage {
  processes: number;
  cpuMs: number;
  memoryKiB: number;
}

/** The kind of time that the time limit applies to on this system. */
export const TIME_LIMIT_KIND: string = process.platform === "win32" ? "wall time" : "CPU time";

/** What one run of a program did. */
export interface Measurement {
  /** As a shell reports it: 128 + n for signal n. */
  status: number;
  /** The limit that made the judge stop the program, if any. */
  stoppedBy?: "cpu" | "wall" | "memory" | "output" | "disk" | "processes";
  /** The program reached the wall-time limit with almost no CPU time used. Undefined if that is not known. */
  wasAsleep?: boolean;
  /** Why the system could not start the program. */
  startError?: string;
  cpuMs: number;
  wallMs: number;
  /** The peak; 0 where it could not be measured. */
  memoryKiB: number;
  stdout: Uint8Array;
  /** Without its middle, if it was long. */
  stderr: string;
}

/** Runs one command again and again in one folder, under limits. */
export interface Executor {
  /** `input` is the name of the file in that folder to give as standard input. */
  run(input?: string): Promise<Measurement>;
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
  /** The bubblewrap command that goes before `command`. Empty if the program is not confined. */
  sandboxCommand: readonly string[];
  gnuTime: string | undefined;
}

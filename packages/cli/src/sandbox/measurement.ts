export interface Limits {
  cpuMs: number;
  /** Looser than the CPU limit: it is there for programs that sleep or block. */
  wallMs: number;
  memoryKiB: number;
  /** For each stream and each file. */
  outputBytes: number;
  /** For all of its files together, the input included. */
  diskBytes: number;
  files: number;
}

/** Stops a fork bomb. Threads do not count. */
export const MOST_PROCESSES = 64;

/** What a program and its children use at one moment. */
export interface Usage {
  processes: number;
  cpuMs: number;
  memoryKiB: number;
}

/** What the time limit counts on this system. */
export const TIME_LIMIT_KIND: string = process.platform === "win32" ? "wall time" : "CPU time";

/** What one run of a program did. */
export interface Measurement {
  /** As a shell reports it: 128 + n for signal n. */
  status: number;
  /** The limit for which the judge stopped it, if it did. */
  stoppedBy?: "cpu" | "wall" | "memory" | "output" | "disk" | "processes";
  /** It met the wall limit, and was seen to use hardly any CPU time. */
  wasAsleep?: boolean;
  /** Why the system would not run it at all. */
  startError?: string;
  cpuMs: number;
  wallMs: number;
  /** The peak; 0 where it could not be measured. */
  memoryKiB: number;
  stdout: Uint8Array;
  /** Its start and its end, if it was long. */
  stderr: string;
}

/** Runs one command again and again in one folder, under limits. */
export interface Box {
  /** `input` is the name of the file in that folder to give as standard input. */
  run(input?: string): Promise<Measurement>;
  /** Ends every process that it started. */
  close(): void;
}

export interface BoxPlan {
  command: readonly string[];
  folder: string;
  /** The folders whose contents count as its own. */
  written: readonly string[];
  environment: Record<string, string>;
  limits: Limits;
  /** Words that come before the command and confine it. */
  confinement: readonly string[];
  gnuTime: string | undefined;
}

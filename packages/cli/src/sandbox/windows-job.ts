/*
 * Node can neither measure a child on Windows nor find what the child starts. A job object does both, and it is
 * reached through Koffi, an optional dependency that is installed only there.
 */
import { createRequire } from "node:module";
import type { Usage } from "./measurement.ts";
import { lazily } from "./tools.ts";

type Call = (...args: (number | Buffer | null)[]) => number;

interface Koffi {
  load(library: string): { func(name: string, result: string, parameters: string[]): Call };
}

const HANDLE = "intptr_t";
const BYTES = "void *";

const kernel = lazily(() => {
  try {
    const koffi: Koffi = createRequire(__filename)(`@koromix/koffi-win32-${process.arch}`);
    const library = koffi.load("kernel32.dll");
    const call = (name: string, result: string, ...parameters: string[]): Call =>
      library.func(name, result, parameters);
    return {
      createJob: call("CreateJobObjectW", HANDLE, BYTES, BYTES),
      setLimits: call("SetInformationJobObject", "int", HANDLE, "int", BYTES, "uint32_t"),
      query: call("QueryInformationJobObject", "int", HANDLE, "int", BYTES, "uint32_t", BYTES),
      assign: call("AssignProcessToJobObject", "int", HANDLE, HANDLE),
      terminate: call("TerminateJobObject", "int", HANDLE, "uint32_t"),
      openProcess: call("OpenProcess", HANDLE, "uint32_t", "int", "uint32_t"),
      memoryOf: call("K32GetProcessMemoryInfo", "int", HANDLE, BYTES, "uint32_t"),
      close: call("CloseHandle", "int", HANDLE),
    };
  } catch {
    return undefined;
  }
});

/** To terminate, read memory, set quotas and query. */
const ACCESS = 0x1 | 0x10 | 0x100 | 0x400;
/** No dialog on a crash, and no survivor even if the judge is killed. */
const LIMIT_FLAGS = 0x400 | 0x2000;

// The 64-bit layouts of three Windows structures.
const EXTENDED_LIMITS = { kind: 9, size: 144, flags: 16 };
const PROCESS_LIST = { kind: 3, size: 8 + 8 * 1024, count: 4, ids: 8 };
const MEMORY_COUNTERS = { size: 72, peakResident: 8, resident: 16 };

/** A process and all that it starts. */
export class Job {
  private readonly kernel = kernel()!;
  private readonly handle: number;
  /** An open handle keeps a process's peak readable after it has ended. */
  private readonly processes = new Map<number, number>();

  static isAvailable(): boolean {
    return kernel() !== undefined;
  }

  constructor(root: number) {
    this.handle = this.kernel.createJob(null, null);
    const limits = Buffer.alloc(EXTENDED_LIMITS.size);
    limits.writeUInt32LE(LIMIT_FLAGS, EXTENDED_LIMITS.flags);
    this.kernel.setLimits(this.handle, EXTENDED_LIMITS.kind, limits, limits.length);
    this.kernel.assign(this.handle, this.open(root));
  }

  /** Memory is the largest peak of one process, or what all hold now. */
  usage(): Omit<Usage, "cpuMs"> {
    const list = Buffer.alloc(PROCESS_LIST.size);
    this.kernel.query(this.handle, PROCESS_LIST.kind, list, list.length, null);
    const running = Array.from({ length: list.readUInt32LE(PROCESS_LIST.count) }, (_, index) =>
      this.open(list.readUInt32LE(PROCESS_LIST.ids + 8 * index)),
    );
    let largestPeak = 0;
    let allResident = 0;
    for (const handle of this.processes.values()) {
      const counters = Buffer.alloc(MEMORY_COUNTERS.size);
      this.kernel.memoryOf(handle, counters, counters.length);
      largestPeak = Math.max(largestPeak, Number(counters.readBigUInt64LE(MEMORY_COUNTERS.peakResident)));
      if (running.includes(handle)) allResident += Number(counters.readBigUInt64LE(MEMORY_COUNTERS.resident));
    }
    return { processes: running.length, memoryKiB: Math.round(Math.max(largestPeak, allResident) / 1024) };
  }

  kill(): void {
    this.kernel.terminate(this.handle, 1);
  }

  close(): void {
    this.kill();
    for (const handle of [...this.processes.values(), this.handle]) this.kernel.close(handle);
  }

  private open(id: number): number {
    if (!this.processes.has(id)) this.processes.set(id, this.kernel.openProcess(ACCESS, 0, id));
    return this.processes.get(id)!;
  }
}

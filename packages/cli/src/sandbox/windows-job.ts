/*
 * On Windows, Node cannot measure a child process or find its descendants. A Windows job object does both.
 * Tote calls that API through Koffi, an optional dependency that is installed only on Windows.
 */
import { createRequire } from "node:module";
import type { Usage } from "./measurement.ts";
import { lazily } from "./tools.ts";

type NativeFunction = (...args: (number | Buffer | null)[]) => number;

interface Koffi {
  load(library: string): { func(name: string, result: string, parameters: string[]): NativeFunction };
}

const HANDLE = "intptr_t";
const POINTER = "void *";

/** The functions of kernel32.dll, or undefined if Koffi is not installed. */
const kernel = lazily(() => {
  try {
    const koffi: Koffi = createRequire(__filename)(`@koromix/koffi-win32-${process.arch}`);
    const library = koffi.load("kernel32.dll");
    const declareFunction = (name: string, result: string, ...parameters: string[]): NativeFunction =>
      library.func(name, result, parameters);
    return {
      createJob: declareFunction("CreateJobObjectW", HANDLE, POINTER, POINTER),
      setLimits: declareFunction("SetInformationJobObject", "int", HANDLE, "int", POINTER, "uint32_t"),
      query: declareFunction("QueryInformationJobObject", "int", HANDLE, "int", POINTER, "uint32_t", POINTER),
      assign: declareFunction("AssignProcessToJobObject", "int", HANDLE, HANDLE),
      terminate: declareFunction("TerminateJobObject", "int", HANDLE, "uint32_t"),
      openProcess: declareFunction("OpenProcess", HANDLE, "uint32_t", "int", "uint32_t"),
      memoryOf: declareFunction("K32GetProcessMemoryInfo", "int", HANDLE, POINTER, "uint32_t"),
      close: declareFunction("CloseHandle", "int", HANDLE),
    };
  } catch {
    return undefined;
  }
});

/** PROCESS_TERMINATE, PROCESS_VM_READ, PROCESS_SET_QUOTA and PROCESS_QUERY_INFORMATION. */
const PROCESS_ACCESS = 0x1 | 0x10 | 0x100 | 0x400;
/**
 * With 0x400, a crash opens no dialog box. With 0x2000, the job's processes are killed when Tote ends, even
 * if Tote itself is killed.
 */
const LIMIT_FLAGS = 0x400 | 0x2000;

// The 64-bit layouts of three Windows structures. `kind` is the number by which the API knows the structure,
// `size` is in bytes, and the other fields are byte offsets.
const EXTENDED_LIMITS = { kind: 9, size: 144, flags: 16 };
const PROCESS_LIST = { kind: 3, size: 8 + 8 * 1024, count: 4, ids: 8 };
const MEMORY_COUNTERS = { size: 72, peakResident: 8, resident: 16 };

/** A Windows job object, which holds a process and its descendants. */
export class WindowsJob {
  private readonly kernel = kernel()!;
  private readonly handle: number;
  /** Handles stay open, so that a process's peak memory is still readable after the process has ended. */
  private readonly handleByPid = new Map<number, number>();

  static isAvailable(): boolean {
    return kernel() !== undefined;
  }

  constructor(rootPid: number) {
    this.handle = this.kernel.createJob(null, null);
    const limits = Buffer.alloc(EXTENDED_LIMITS.size);
    limits.writeUInt32LE(LIMIT_FLAGS, EXTENDED_LIMITS.flags);
    this.kernel.setLimits(this.handle, EXTENDED_LIMITS.kind, limits, limits.length);
    this.kernel.assign(this.handle, this.handleOf(rootPid));
  }

  /** The job's memory is max(the highest peak of any one process, the current total of all processes). */
  usage(): Omit<Usage, "cpuMs"> {
    const list = Buffer.alloc(PROCESS_LIST.size);
    this.kernel.query(this.handle, PROCESS_LIST.kind, list, list.length, null);
    const runningHandles = Array.from({ length: list.readUInt32LE(PROCESS_LIST.count) }, (_, index) =>
      this.handleOf(list.readUInt32LE(PROCESS_LIST.ids + 8 * index)),
    );
    let largestPeakBytes = 0;
    let totalResidentBytes = 0;
    for (const handle of this.handleByPid.values()) {
      const counters = Buffer.alloc(MEMORY_COUNTERS.size);
      this.kernel.memoryOf(handle, counters, counters.length);
      largestPeakBytes = Math.max(
        largestPeakBytes,
        Number(counters.readBigUInt64LE(MEMORY_COUNTERS.peakResident)),
      );
      if (runningHandles.includes(handle))
        totalResidentBytes += Number(counters.readBigUInt64LE(MEMORY_COUNTERS.resident));
    }
    return {
      processCount: runningHandles.length,
      memoryKiB: Math.round(Math.max(largestPeakBytes, totalResidentBytes) / 1024),
    };
  }

  kill(): void {
    this.kernel.terminate(this.handle, 1);
  }

  close(): void {
    this.kill();
    for (const handle of [...this.handleByPid.values(), this.handle]) this.kernel.close(handle);
  }

  private handleOf(pid: number): number {
    if (!this.handleByPid.has(pid))
      this.handleByPid.set(pid, this.kernel.openProcess(PROCESS_ACCESS, 0, pid));
    return this.handleByPid.get(pid)!;
  }
}

import { constants } from "node:os";
import { checkAnswer, type Observation, type TestCase } from "@tote-solver/core/judging";
import { decodeNumberText } from "../io/input.ts";
import { type Limits, MAX_PROCESSES, TIME_LIMIT_KIND } from "../sandbox/measurement.ts";
import type { Run } from "../sandbox/program.ts";
import type { TestResult, Verdict } from "./results.ts";

/** A test's result. `observation` is the data for comparing the program's output with known mistakes. */
export interface JudgedRun {
  result: TestResult;
  observation?: Observation;
}

/**
 * Matches the errors that languages print when the heap is full. The heap is limited to the memory limit, so
 * such a crash gets the verdict MLE (memory limit exceeded).
 */
const OUT_OF_MEMORY_ERROR =
  /java\.lang\.OutOfMemoryError|System\.OutOfMemoryException|JavaScript heap out of memory|^MemoryError|std::bad_alloc/m;
const WINDOWS_CRASHES = new Map([
  [0xc0000005, "an access to memory that the program does not own"],
  [0xc000001d, "an illegal instruction"],
  [0xc0000094, "a division by zero"],
  [0xc00000fd, "the stack overflowed"],
  [0xc0000374, "the heap was corrupted"],
  [0xc0000409, "aborted"],
]);
const MAX_OBSERVED_OUTPUT_BYTES = 2000;
const MAX_QUOTED_LENGTH = 200;

export function judgeRun(run: Run, test: TestCase, limits: Limits): JudgedRun {
  const [verdict, message] = limitVerdict(run, limits) ?? crashVerdict(run) ?? outputVerdict(run, test);
  const { name, problem, answer } = test;
  const result = {
    name,
    verdict,
    cpuMs: Math.round(run.cpuMs),
    wallMs: Math.round(run.wallMs),
    memoryKiB: run.memoryKiB,
    message,
  };
  if (verdict === "RE") return { result, observation: { problem, answer } };
  if ((verdict !== "AC" && verdict !== "WA") || run.output.length > MAX_OBSERVED_OUTPUT_BYTES)
    return { result };
  return { result, observation: { problem, answer, output: decodeNumberText(run.output) } };
}

/** Returns a verdict and a message if the run exceeded a limit, and otherwise undefined. */
export function limitVerdict(run: Run, limits: Limits): ["OLE" | "RE" | "MLE" | "TLE", string] | undefined {
  const memoryLimit = `${limits.memoryKiB / 1024} MiB`;
  if (run.stoppedBy === "output") return ["OLE", `wrote more than ${limits.outputBytes >> 20} MiB`];
  if (run.stoppedBy === "disk")
    return [
      "OLE",
      `wrote more than ${limits.files} files, or more than ${limits.diskBytes >> 20} MiB in all`,
    ];
  if (run.stoppedBy === "processes") return ["RE", `started more than ${MAX_PROCESSES} processes`];
  if (run.memoryKiB > limits.memoryKiB) return ["MLE", `used more than ${memoryLimit} of memory`];
  if (run.cpuMs > limits.cpuMs)
    return ["TLE", `used more than ${limits.cpuMs / 1000} s of ${TIME_LIMIT_KIND}`];
  if (run.stoppedBy === "wall")
    return [
      "TLE",
      `was still running after ${limits.wallMs / 1000} s${run.wasAsleep ? ", asleep or waiting" : ""}`,
    ];
  if (run.status !== 0 && OUT_OF_MEMORY_ERROR.test(run.stderr))
    return ["MLE", `asked for more than ${memoryLimit} of memory`];
  return undefined;
}

/** A program that was awake and within its CPU limit can reach the wall-time limit only on a busy machine. */
export function timedOutOnBusyMachine({ stoppedBy, wasAsleep, cpuMs }: Run, limits: Limits): boolean {
  return stoppedBy === "wall" && wasAsleep === false && cpuMs <= limits.cpuMs;
}

export function crashVerdict({ status, stderr, startError }: Run): ["RE", string] | undefined {
  if (status === 0) return undefined;
  if (startError) return ["RE", startError];
  const ending = describeStatus(status);
  const cause = mainErrorLine(stderr);
  return ["RE", cause ? `${ending}: ${cause}` : ending];
}

function describeStatus(status: number): string {
  if (process.platform === "win32") return WINDOWS_CRASHES.get(status) ?? `exit code ${status}`;
  const signal = Object.entries(constants.signals).find(([, number]) => number === status - 128)?.[0];
  return signal ? `killed by ${signal}` : `exit code ${status}`;
}

function outputVerdict({ output, otherFile }: Run, { answer }: TestCase): [Verdict, string] {
  const { verdict, message } = checkAnswer(output, answer);
  if (verdict === "FAIL") throw new Error(message);
  if (otherFile)
    return [
      verdict,
      `${message}; it wrote ${otherFile.name}, but only standard output and output.txt are read`,
    ];
  return [verdict, verdict === "AC" ? "" : message];
}

/** Finds the line that gives the cause in the error output of a compiler or a crashed program. */
export function mainErrorLine(text: string): string {
  // Skip blank lines and the heading "Unhandled Exception:". Mono (C#) gives the cause on the next line.
  const lines = text.split("\n").filter((line) => !["", "Unhandled Exception:"].includes(line.trim()));
  const errorLine = lines.find((line) =>
    /^(?!\s|#).*(error\b.*:|Error\b|Fatal:|Exception\b|panic|Assertion|\.go:\d)/.test(line.slice(0, 300)),
  );
  // Going through a Buffer copies the string. A plain slice would keep the whole text in memory.
  return Buffer.from((errorLine ?? lines.at(-1) ?? "").trim().slice(0, MAX_QUOTED_LENGTH)).toString();
}

import { type Finding, MISTAKES, type Mistake } from "@tote-solver/core/judging";

export type Verdict = "AC" | "WA" | "PE" | "TLE" | "MLE" | "OLE" | "RE" | "CE";

export const VERDICT_NAMES: Record<Verdict, string> = {
  AC: "accepted",
  WA: "wrong answer",
  PE: "presentation error",
  TLE: "time limit exceeded",
  MLE: "memory limit exceeded",
  OLE: "output limit exceeded",
  RE: "run-time error",
  CE: "compile error",
};

export const MEMORY_UNCHECKED_NOTE = "Memory was not checked, as this machine could not measure it.";

export const NON_OPTIMAL_ANSWERS_NOTE =
  "Tote looks for no cause of a failure here: some of these tests' answers are not the optimum, and its advice would lead to the optimum.";

export interface TestResult {
  name: string;
  verdict: Verdict;
  cpuMs: number;
  wallMs: number;
  memoryKiB: number;
  /** Why the test failed. Empty if it passed. */
  message: string;
}

export interface SubmissionResult {
  path: string;
  /** The verdict of the first failing test, or AC. */
  verdict: Verdict;
  passed: number;
  total: number;
  mistake?: Mistake;
  compilerOutput?: string;
  /** Empty if the program is accepted, or with --no-findings. */
  findings: Finding[];
  tests: TestResult[];
}

/** The results of `tote judge`, and the conditions under which they were measured. */
export interface JudgeResults {
  isConfined: boolean;
  isMemoryChecked: boolean;
  /** True if the teacher's answer file for some test differs from the optimal answer. */
  hasNonOptimalAnswers: boolean;
  cpuLimitMs: number;
  /** The languages that have a time limit of their own. */
  otherCpuLimits: { language: string; cpuMs: number }[];
  memoryLimitKiB: number;
  submissions: SubmissionResult[];
}

export function firstFailure({ tests }: Pick<SubmissionResult, "tests">): TestResult | undefined {
  return tests.find(({ verdict }) => verdict !== "AC");
}

export function maxOverTests({ tests }: SubmissionResult, field: "cpuMs" | "memoryKiB"): number {
  return tests.reduce((max, test) => Math.max(max, test[field]), 0);
}

/**
 * Whether the program reads its input wrongly. Callers then name no known mistake, because such a program's
 * outputs can match a known mistake by accident.
 */
export function hasReadingFault(findings: readonly Finding[]): boolean {
  return findings.some(({ stage }) => stage === "reading");
}

/** Returns the known mistake that matches the program's outputs, and any mistakes in its findings. */
export function mistakesOf({ mistake, findings }: SubmissionResult): Mistake[] {
  return MISTAKES.filter(
    (knownMistake) =>
      knownMistake === mistake || findings.some((finding) => finding.mistake === knownMistake.id),
  );
}

/** Groups the submissions by the known mistakes that they make, with the most common mistake first. */
export function commonMistakes(
  submissions: readonly SubmissionResult[],
): { mistake: Mistake; paths: string[] }[] {
  const pathsByMistake = new Map<Mistake, string[]>();
  for (const submission of submissions) {
    for (const mistake of mistakesOf(submission))
      pathsByMistake.set(mistake, [...(pathsByMistake.get(mistake) ?? []), submission.path]);
  }
  return [...pathsByMistake]
    .map(([mistake, paths]) => ({ mistake, paths }))
    .sort((a, b) => b.paths.length - a.paths.length);
}

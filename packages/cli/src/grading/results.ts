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

export const MEMORY_UNCHECKED = "Memory was not checked, as this machine could not measure it.";

export const NO_FINDINGS =
  "Tote looks for no cause of a failure here: some of these tests' answers are not the optimum, and its advice would lead to the optimum.";

export interface TestResult {
  name: string;
  verdict: Verdict;
  cpuMs: number;
  wallMs: number;
  memoryKiB: number;
  /** Empty when accepted. */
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
  /** Empty when it is accepted, or when findings are off. */
  findings: Finding[];
  tests: TestResult[];
}

/** The results of `tote judge`, and the conditions under which they were measured. */
export interface Grades {
  isConfined: boolean;
  isMemoryChecked: boolean;
  /** Some test's answer file differs from the optimum. See `Suite`. */
  hasOwnAnswers: boolean;
  cpuLimitMs: number;
  /** The languages that have a time limit of their own. */
  otherCpuLimits: { language: string; cpuMs: number }[];
  memoryLimitKiB: number;
  submissions: SubmissionResult[];
}

export function firstFailure({ tests }: Pick<SubmissionResult, "tests">): TestResult | undefined {
  return tests.find(({ verdict }) => verdict !== "AC");
}

export function largest({ tests }: SubmissionResult, figure: "cpuMs" | "memoryKiB"): number {
  return tests.reduce((max, test) => Math.max(max, test[figure]), 0);
}

/** If so, no known mistake is named: a program that misreads its input can match one that it does not make. */
export function hasReadingFault(findings: readonly Finding[]): boolean {
  return findings.some(({ stage }) => stage === "reading");
}

/** The known mistakes that the tests' outputs show, and those that a finding names. */
export function mistakesOf({ mistake, findings }: SubmissionResult): Mistake[] {
  return MISTAKES.filter(
    (known) => known === mistake || findings.some((finding) => finding.mistake === known.id),
  );
}

/** The diagnosed mistakes, with the most common first. */
export function commonMistakes(
  submissions: readonly SubmissionResult[],
): { mistake: Mistake; paths: string[] }[] {
  const groups = new Map<Mistake, string[]>();
  for (const submission of submissions) {
    for (const mistake of mistakesOf(submission))
      groups.set(mistake, [...(groups.get(mistake) ?? []), submission.path]);
  }
  return [...groups]
    .map(([mistake, paths]) => ({ mistake, paths }))
    .sort((a, b) => b.paths.length - a.paths.length);
}

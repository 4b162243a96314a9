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
  /** That of the first failing test. */
  verdict: Verdict;
  passed: number;
  total: number;
  mistake?: Mistake;
  compilerOutput?: string;
  /** Empty when it is accepted, or when findings are off. */
  findings: Finding[];
  tests: TestResult[];
}

export interface Grades {
  isConfined: boolean;
  isMemoryChecked: boolean;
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
  return tests.reduce((most, test) => Math.max(most, test[figure]), 0);
}

/** A misread input can give the outputs of a known mistake that the program does not make. */
export function hasReadingFault(findings: readonly Finding[]): boolean {
  return findings.some(({ stage }) => stage === "reading");
}

/** Those named from the tests' outputs, and those named by a finding. */
export function mistakesOf({ mistake, findings }: SubmissionResult): Mistake[] {
  return MISTAKES.filter(
    (known) => known === mistake || findings.some((finding) => finding.mistake === known.id),
  );
}

/** The diagnosed mistakes, commonest first. */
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

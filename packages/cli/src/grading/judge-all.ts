import { diagnose, type Finding } from "@tote-solver/core/judging";
import pLimit from "p-limit";
import type { Submission } from "../languages/submissions.ts";
import { type Examined, examine, type Sitting } from "./examine.ts";
import { firstFailure, misreads, type SubmissionResult } from "./results.ts";

/** `onResult` gets each verdict as soon as it is known, and then again with its findings. */
export async function judgeAll(
  submissions: readonly Submission[],
  sitting: Sitting,
  onResult: (result: SubmissionResult, index: number) => void,
): Promise<void> {
  const groups = sitting.tests.map((test) => [test]);
  // Only a few submissions are open at a time, so that memory and disk use stay flat.
  const turns = pLimit(sitting.cores.count);
  const judged = turns.map(submissions, (submission, index) =>
    examine(submission, groups, sitting, async (examined) => {
      const result = verdictOf(submission.path, examined);
      onResult(result, index);
      const findings = await examined.explain();
      onResult(
        sitting.hasOwnAnswers ? { ...result, findings } : withCauses(result, examined, findings),
        index,
      );
    }),
  );
  await judged.finally(() => turns.clearQueue());
}

function verdictOf(path: string, { judgedTests, compilerOutput }: Examined): SubmissionResult {
  const tests = judgedTests.map(({ result }) => result);
  const verdict = firstFailure({ tests })?.verdict ?? "AC";
  const passed = tests.filter((test) => test.verdict === "AC").length;
  return {
    path,
    verdict,
    passed,
    total: tests.length,
    mistake: undefined,
    compilerOutput,
    findings: [],
    tests,
  };
}

function withCauses(
  result: SubmissionResult,
  { judgedTests }: Examined,
  findings: Finding[],
): SubmissionResult {
  if (result.verdict === "AC" || misreads(findings)) return { ...result, findings };
  return {
    ...result,
    mistake: diagnose(judgedTests.flatMap(({ observation }) => observation ?? [])),
    findings,
  };
}

import { diagnose, type Finding } from "@tote-solver/core/judging";
import pLimit from "p-limit";
import type { Submission } from "../languages/submissions.ts";
import { firstFailure, hasReadingFault, type SubmissionResult } from "./results.ts";
import { type JudgingContext, type TestedSubmission, withTestedSubmission } from "./test-submission.ts";

/** Calls `onResult` twice for each submission: first with the verdict, and later with the findings too. */
export async function judgeAll(
  submissions: readonly Submission[],
  context: JudgingContext,
  onResult: (result: SubmissionResult, index: number) => void,
): Promise<void> {
  const groups = context.tests.map((test) => [test]);
  // Only a few submissions are in progress at a time, to limit memory and disk use.
  const queue = pLimit(context.cores.count);
  const allJudged = queue.map(submissions, (submission, index) =>
    withTestedSubmission(submission, groups, context, async (tested) => {
      const result = resultWithoutFindings(submission.path, tested);
      onResult(result, index);
      const findings = await tested.explainFailures();
      onResult(
        context.hasNonOptimalAnswers
          ? { ...result, findings }
          : withFindingsAndMistake(result, tested, findings),
        index,
      );
    }),
  );
  await allJudged.finally(() => queue.clearQueue());
}

function resultWithoutFindings(
  path: string,
  { judgedTests, compilerOutput }: TestedSubmission,
): SubmissionResult {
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

function withFindingsAndMistake(
  result: SubmissionResult,
  { judgedTests }: TestedSubmission,
  findings: Finding[],
): SubmissionResult {
  if (result.verdict === "AC" || hasReadingFault(findings)) return { ...result, findings };
  return {
    ...result,
    mistake: diagnose(judgedTests.flatMap(({ observation }) => observation ?? [])),
    findings,
  };
}

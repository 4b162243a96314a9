import { type Finding, type GroupMark, markGroups } from "@tote-solver/core/judging";
import { Failure } from "../failure.ts";
import type { Verdict } from "../grading/results.ts";
import { ExperimentRunners } from "../grading/runners.ts";
import {
  type JudgingContext,
  type TestedSubmission,
  withTestedSubmission,
} from "../grading/test-submission.ts";
import type { Language } from "../languages/language.ts";
import type { Sources } from "../languages/source.ts";
import type { Scheme } from "./scheme.ts";

/**
 * The result of testing one program. It does not depend on the student, or on the weights of the test groups.
 * It is stored as JSON, so do not rename its fields.
 */
export interface Assessment {
  verdict: Verdict;
  compilerOutput?: string;
  findings: Finding[];
  /** The result for each group of tests, in the same order as `Scheme.groups`. */
  groups: GroupResult[];
  /** After a compile error: why the cause may be this machine's compiler, and not the program. */
  buildCaveat?: string;
  /** Present if this machine could not measure the program's memory. */
  memoryChecked?: false;
  /** Present if a test exceeded the wall-clock limit only because the machine was busy. */
  wasStarved?: true;
  /** Present if the teacher's tests have non-optimal answers, so Tote did not try to explain the failures. */
  hasNonOptimalAnswers?: true;
}

export interface GroupResult extends GroupMark {
  /** The failed tests. A secret test has no `message`, because the message could reveal its data. */
  failed: { name: string; verdict: Verdict; message?: string }[];
  /** The tests that were skipped because the group had already failed. */
  notRun?: string[];
}

/** Whether judging the program again could give a different or more complete result. */
export function isProvisional({ wasStarved, findings }: Assessment): boolean {
  return wasStarved || findings.some(({ isCutShort }) => isCutShort);
}

export type AssessmentOutcome = { assessment: Assessment } | { reason: string };

/** Builds and tests a program. Returns a `reason` if this machine cannot judge it. */
export async function assess(
  name: string,
  { language, sources }: { language: Language; sources: Sources },
  scheme: Scheme,
  context: JudgingContext,
): Promise<AssessmentOutcome> {
  const testsByGroup = scheme.groups.map(({ tests }) => tests);
  try {
    // Throws if the compiler or interpreter is missing.
    language.tool();
    return await withTestedSubmission(
      { path: name, language, readSources: () => sources },
      testsByGroup,
      context,
      async (tested) => {
        const { judgedTests, compilerOutput } = tested;
        const startError = judgedTests.find((judged) => judged.startError)?.startError;
        if (startError) return { reason: startError };
        const failedTests = judgedTests.filter(({ result }) => result.verdict !== "AC");
        const missingDependency = compilerOutput
          ? language.missingDependencyIn?.(compilerOutput, sources)
          : failedTests.length === judgedTests.length && failedTests[0]?.missingPackage;
        if (missingDependency)
          return { reason: `it needs ${missingDependency}, which is not available here` };
        const groups = (await groupMarksFor(tested, scheme, context)).map((groupMark, index) => ({
          ...groupMark,
          failed: failedTests
            .filter(({ test }) => testsByGroup[index]!.includes(test))
            .map(({ test, result: { verdict, message } }) => ({
              name: test.name,
              verdict,
              ...(verdict === "CE" || context.isSecret(test) ? {} : { message }),
            })),
          notRun: testsByGroup[index]!.flatMap((test) =>
            judgedTests.some((run) => run.test === test) ? [] : test.name,
          ),
        }));
        const assessment: Assessment = {
          verdict: failedTests[0]?.result.verdict ?? "AC",
          compilerOutput,
          buildCaveat: compilerOutput && language.buildCaveat?.(),
          findings: await tested.explainFailures(),
          groups,
          memoryChecked: context.sandbox.checksMemory ? undefined : false,
          wasStarved: failedTests.some((test) => test.timedOutOnBusyMachine) || undefined,
          hasNonOptimalAnswers: (context.hasNonOptimalAnswers && failedTests.length > 0) || undefined,
        };
        return { assessment };
      },
    );
  } catch (error) {
    if (error instanceof Failure) return { reason: error.message };
    throw error;
  }
}

/** Decides which groups the program earns. With the built-in tests, this may run it on extra inputs. */
async function groupMarksFor(
  { judgedTests, subject }: TestedSubmission,
  scheme: Scheme,
  context: JudgingContext,
): Promise<GroupMark[]> {
  const judgedByTest = new Map(judgedTests.map((judged) => [judged.test, judged]));
  if (!scheme.isBuiltIn || !subject || judgedTests.every(({ failedTrial }) => !failedTrial)) {
    return scheme.groups.map(({ name, tests }) => ({
      name,
      isEarned: tests.every((test) => judgedByTest.get(test)?.result.verdict === "AC"),
      chargedTo: [],
    }));
  }
  const tests = context.tests.map((test) => ({ ...test, failure: judgedByTest.get(test)?.failedTrial }));
  const runners = new ExperimentRunners(subject);
  context.onExperiment(subject.submission.path, "the marks");
  return context.cores
    .one(() => markGroups(runners.runnerFor(subject.builtProgram), tests))
    .finally(() => runners.close());
}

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

/** What a program has shown, apart from whose it is and from the weights. It is stored as it stands. */
export interface Assessment {
  verdict: Verdict;
  compilerOutput?: string;
  findings: Finding[];
  /** In the order of the scheme's. */
  groups: GroupResult[];
  /** After a compile error, why the toolchain may be to blame. */
  buildCaveat?: string;
  /** Present if it ran where memory could not be measured. */
  memoryChecked?: false;
  /** Present if a test met the limit on the clock only because the machine was busy. */
  wasStarved?: true;
  /** Present if findings were left out, because the tests' answers are not the optimum. */
  hasOwnAnswers?: true;
}

export interface GroupResult extends GroupMark {
  /** The message of a secret test could give it away, so it has none. */
  failed: { name: string; verdict: Verdict; message?: string }[];
  /** The tests that were left out after the group was lost. */
  notRun?: string[];
}

/** Whether another run could tell more. */
export function isProvisional({ wasStarved, findings }: Assessment): boolean {
  return wasStarved || findings.some(({ isCutShort }) => isCutShort);
}

export type Assessed = { assessment: Assessment } | { reason: string };

/** `reason` says why the machine, and not the student, stands in the way of a mark. */
export async function assess(
  name: string,
  { language, sources }: { language: Language; sources: Sources },
  scheme: Scheme,
  context: JudgingContext,
): Promise<Assessed> {
  const testsByGroup = scheme.groups.map(({ tests }) => tests);
  try {
    language.tool();
    return await withTestedSubmission(
      { path: name, language, read: () => sources },
      testsByGroup,
      context,
      async (tested) => {
        const { judgedTests, compilerOutput } = tested;
        const startError = judgedTests.find((judged) => judged.startError)?.startError;
        if (startError) return { reason: startError };
        const failed = judgedTests.filter(({ result }) => result.verdict !== "AC");
        const missing = compilerOutput
          ? language.missingDependencyIn?.(compilerOutput, sources)
          : failed.length === judgedTests.length && failed[0]?.missingPackage;
        if (missing) return { reason: `it needs ${missing}, which is not available here` };
        const groups = (await marksFor(tested, scheme, context)).map((mark, index) => ({
          ...mark,
          failed: failed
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
          verdict: failed[0]?.result.verdict ?? "AC",
          compilerOutput,
          buildCaveat: compilerOutput && language.buildCaveat?.(),
          findings: await tested.explain(),
          groups,
          memoryChecked: context.sandbox.checksMemory ? undefined : false,
          wasStarved: failed.some(({ wasStarved }) => wasStarved) || undefined,
          hasOwnAnswers: (context.hasOwnAnswers && failed.length > 0) || undefined,
        };
        return { assessment };
      },
    );
  } catch (error) {
    if (error instanceof Failure) return { reason: error.message };
    throw error;
  }
}

async function marksFor(
  { judgedTests, subject }: TestedSubmission,
  scheme: Scheme,
  context: JudgingContext,
): Promise<GroupMark[]> {
  const judgedOf = new Map(judgedTests.map((judged) => [judged.test, judged]));
  if (!scheme.isBuiltIn || !subject || judgedTests.every(({ failure }) => !failure)) {
    return scheme.groups.map(({ name, tests }) => ({
      name,
      isEarned: tests.every((test) => judgedOf.get(test)?.result.verdict === "AC"),
      chargedTo: [],
    }));
  }
  const tests = context.tests.map((test) => ({ ...test, failure: judgedOf.get(test)?.failure }));
  const runners = new ExperimentRunners(subject);
  context.onExperiment(subject.submission.path, "the marks");
  return context.cores.one(() => markGroups(runners.of(subject.built), tests)).finally(() => runners.close());
}

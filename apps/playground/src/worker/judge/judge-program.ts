/* Judges a whole program as `tote judge` and `tote grade` do: runs the tests, marks them and finds faults. */
import { formatAnswer, formatProblem, InputError, solve } from "@tote-solver/core";
import {
  checkAnswer,
  explainMark,
  type Finding,
  findFaults,
  generateTests,
  markGroups,
  runSuite,
  type TestCase,
  type Trial,
  tableCellOf,
  testGroups,
} from "@tote-solver/core/judging";
import { type RunResult, SOURCE_FILE_NAMES } from "../../sandbox/protocol.ts";
import { readProblem } from "../read-problem.ts";
import type { LinkedFinding, OnceReport, Report, SuiteReport, TaskContext, Verdict } from "./protocol.ts";

const FAILURE_VERDICTS = { crashed: "RE", time: "TLE", memory: "MLE", output: "OLE" } as const;
const LIMIT_ENDINGS: readonly RunResult["ending"][] = ["time", "memory", "recursion"];
/** A test that exceeds one of these sizes is in the full-size group, which is the last of the five. */
const MEDIUM_TEST_LIMITS = { matches: 40, budget: 240 };

type JudgedTest = TestCase & { runResult: RunResult; trial: Trial; verdict: Verdict; message: string };

let cachedTests: TestCase[] | undefined;

/** If the program wrote text to output.txt, that text is the trial's output. */
function trialOf(
  { ending, output: printed, errors, files, fault }: RunResult,
  sourceFileName: string,
): Trial {
  const [name, text] = Object.entries(files).find(([file]) => file.toLowerCase() === "output.txt") ??
    Object.entries(files)[0] ?? ["standard error", errors];
  const output = name.toLowerCase() === "output.txt" && text.trim() ? text : printed;
  if (ending === "time" || ending === "memory" || ending === "output") return { ending, output };
  if (ending !== "finished") {
    const location = fault?.line === undefined ? undefined : `${sourceFileName}:${fault.line}`;
    return {
      ending: "crashed",
      output,
      crash: { cause: fault?.cause, location, isAboutInput: fault?.isAboutInput },
    };
  }
  return output.trim() ? { ending, output } : { ending, output, elsewhere: { place: name, text } };
}

function verdictOf({ ending, output }: Trial, answer: string): { verdict: Verdict; message: string } {
  if (ending !== "finished") return { verdict: FAILURE_VERDICTS[ending], message: "" };
  const { verdict, message } = checkAnswer(output, answer);
  if (verdict === "FAIL") throw new Error(message);
  return { verdict, message };
}

/** Adds a link to the table cell that the finding is about. */
function withLink(finding: Finding): LinkedFinding {
  const target = tableCellOf(finding);
  if (!target) return finding;
  const place = { view: target.table, [target.table]: target.cell };
  return { ...finding, link: { input: finding.input!, place } };
}

export async function judgeSuite({ language, run, reportProgress }: TaskContext): Promise<Report> {
  reportProgress("Making the tests", 0);
  cachedTests ??= generateTests();
  const tests = cachedTests;
  const sourceFileName = SOURCE_FILE_NAMES[language];
  const report: SuiteReport = {
    kind: "suite",
    groups: testGroups().map((group) => ({ ...group, tests: group.tests.map((name) => ({ name })) })),
  };
  const judgeTest = async (test: TestCase): Promise<JudgedTest> => {
    const runResult = await run({ input: test.input });
    const trial = trialOf(runResult, sourceFileName);
    return { ...test, runResult, trial, ...verdictOf(trial, test.answer) };
  };

  // Runs the first test alone. It is tiny, so if it exceeds the time or output limit, the other tests would
  // too. We then stop, to save the learner a long wait.
  reportProgress(`Test 1 of ${tests.length}`, 0, report);
  const firstResult = await judgeTest(tests[0]!);
  if (firstResult.runResult.ending === "syntax") return { kind: "once", runResult: firstResult.runResult };
  if (firstResult.verdict === "TLE" || firstResult.verdict === "OLE")
    return { ...report, verdict: firstResult.verdict, failure: failureOf(firstResult), isStoppedEarly: true };

  const reportedTests = new Map(
    report.groups.flatMap((group) => group.tests.map((test) => [test.name, test])),
  );
  let startedCount = 0;
  const results = await runSuite(
    report.groups.map((group) => tests.filter(({ name }) => group.tests.some((test) => test.name === name))),
    async (test) => {
      reportProgress(`Test ${++startedCount} of ${tests.length}`, startedCount / tests.length, report);
      const judgedTest = await judgeTest(test);
      reportedTests.get(test.name)!.verdict = judgedTest.verdict;
      return judgedTest;
    },
  );
  const failures = tests.flatMap((test) => results.get(test) ?? []).filter(({ verdict }) => verdict !== "AC");

  reportProgress("Marking the groups", undefined, report);
  const runOnInput = async (input: string): Promise<Trial> => trialOf(await run({ input }), sourceFileName);
  const marks = await markGroups(
    runOnInput,
    tests.map((test) => ({ ...test, failure: failures.find(({ name }) => name === test.name)?.trial })),
  );
  const unexpectedFailures = failures.filter(
    (failure) => language !== "python" || !isExpectedForPlainPython(failure),
  );
  const reportedFailure = unexpectedFailures[0] ?? failures[0];
  const failsOnlyOnLimits = failures.length > 0 && unexpectedFailures.length === 0;
  const findings = await findFaults(runOnInput, unexpectedFailures, {
    onProgress: (activity) => reportProgress(`Looking for the cause: ${activity}`, undefined, report),
  });
  return {
    ...report,
    groups: report.groups.map((group, index) => ({
      ...group,
      mark: { isEarned: marks[index]!.isEarned, note: explainMark(marks[index]!, findings) },
    })),
    verdict: reportedFailure?.verdict ?? "AC",
    failure: reportedFailure && failureOf(reportedFailure),
    findings: findings.map(withLink),
    failsOnlyOnLimits,
  };
}

/**
 * Whether the run exceeded the time, memory or recursion limit on a full-size test. Even a correct Python
 * program does that if it uses only the standard library.
 */
function isExpectedForPlainPython({ problem, runResult }: JudgedTest): boolean {
  const isFullSize =
    problem.matches.length > MEDIUM_TEST_LIMITS.matches || problem.budget > MEDIUM_TEST_LIMITS.budget;
  return isFullSize && LIMIT_ENDINGS.includes(runResult.ending);
}

function failureOf({ name, message, runResult }: JudgedTest): SuiteReport["failure"] {
  return { name, message, runResult };
}

/** If the learner's input is valid, the program gets it in the strict format of the contest's tests. */
export async function judgeOnOwnInput(typedInput: string, { run }: TaskContext): Promise<OnceReport> {
  try {
    const problem = readProblem(typedInput);
    const answer = formatAnswer(solve(problem));
    const runResult = await run({ input: formatProblem(problem) });
    const { verdict, message } = verdictOf(trialOf(runResult, ""), answer);
    return { kind: "once", runResult, check: { answer, isRight: verdict === "AC", message } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: "once", runResult: await run({ input: typedInput }), inputError: error.message };
  }
}

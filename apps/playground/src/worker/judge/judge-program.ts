/* Judges a whole program with core's tests, checker, marks and findings, as `tote judge` and `tote grade` do. */
import { formatAnswer, formatProblem, InputError, parseProblem, solve } from "@tote-solver/core";
import {
  checkAnswer,
  type Finding,
  findFaults,
  generateTests,
  markGroups,
  type TestCase,
  type Trial,
  testGroups,
} from "@tote-solver/core/judging";
import type { Outcome } from "../../sandbox/protocol.ts";
import { readProblem } from "../workbench.ts";
import type { Bench, OnceReport, Report, SuiteReport, Verdict } from "./protocol.ts";

const MOST_EXPERIMENT_MS = 30_000;
const FAILURES = { crashed: "RE", time: "TLE", memory: "MLE", output: "OLE" } as const;

let suite: TestCase[] | undefined;

function trialOf({ ending, output: printed, errors, files, fault }: Outcome, source: string): Trial {
  const [name, text] = Object.entries(files).find(([file]) => file.toLowerCase() === "output.txt") ??
    Object.entries(files)[0] ?? ["standard error", errors];
  const output = name.toLowerCase() === "output.txt" && text.trim() ? text : printed;
  if (ending === "time" || ending === "memory" || ending === "output") return { ending, output };
  if (ending !== "finished") {
    const location = fault?.line === undefined ? undefined : `${source}:${fault.line}`;
    return {
      ending: "crashed",
      output,
      crash: { cause: fault?.cause, location, isAboutInput: fault?.isAboutInput },
    };
  }
  return output.trim() ? { ending, output } : { ending, output, elsewhere: { place: name, text } };
}

function verdictOf({ ending, output }: Trial, answer: string): { verdict: Verdict; message: string } {
  if (ending !== "finished") return { verdict: FAILURES[ending], message: "" };
  const { verdict, message } = checkAnswer(output, answer);
  if (verdict === "FAIL") throw new Error(message);
  return { verdict, message };
}

/** The cell that a finding is about: its one ticket's chance, or else the last of the budget table. */
function linked(finding: Finding): NonNullable<SuiteReport["findings"]>[number] {
  const { input, stage } = finding;
  if (input === undefined) return finding;
  const { matches, ticketTypes, budget } = parseProblem(input);
  const type = ticketTypes.find(({ cost }) => cost <= budget) ?? ticketTypes[0]!;
  const place =
    stage === "marking"
      ? { marking: [matches.length, type.doubles, type.triples] }
      : { view: "budget", budget: [ticketTypes.length, budget] };
  return { ...finding, link: { input, place } };
}

export async function judgeSuite({ language, run, tell }: Bench): Promise<Report> {
  tell("Making the tests", 0);
  suite ??= generateTests();
  const tests = suite;
  const source = language === "python" ? "main.py" : "main.js";
  const report: SuiteReport = {
    kind: "suite",
    groups: testGroups().map((group) => ({ ...group, tests: group.tests.map((name) => ({ name })) })),
  };
  const failed = new Map<string, { trial: Trial; outcome: Outcome; verdict: Verdict; message: string }>();
  const expectedSlow = new Set<string>();
  let count = 0;
  for (const group of report.groups) {
    for (const result of group.tests) {
      const { name, input, answer } = tests.find((test) => test.name === result.name)!;
      tell(`Test ${++count} of ${tests.length}`, count / tests.length, report);
      const outcome = await run({ input });
      if (outcome.ending === "syntax") return { kind: "once", outcome };
      const trial = trialOf(outcome, source);
      const judged = verdictOf(trial, answer);
      result.verdict = judged.verdict;
      if (judged.verdict !== "AC") failed.set(name, { trial, outcome, ...judged });
      if (judged.verdict !== "TLE" && judged.verdict !== "OLE") continue;
      // The first test is tiny, so every other run would be the same long wait.
      if (count === 1)
        return {
          ...report,
          verdict: judged.verdict,
          failure: { name, message: "", outcome },
          isCutShort: true,
        };
      // The tests of a group grow, so the rest would only be more waiting.
      if (judged.verdict === "TLE" && language === "python" && group.name === "full-size")
        expectedSlow.add(name);
      break;
    }
  }
  const failures = tests.flatMap(({ name, problem }) =>
    failed.has(name) ? { name, problem, ...failed.get(name)! } : [],
  );
  const telling = failures.filter(({ name }) => !expectedSlow.has(name));
  const first = telling[0] ?? failures[0];
  report.verdict = failures[0]?.verdict ?? "AC";
  report.failure = first && { name: first.name, message: first.message, outcome: first.outcome };
  report.isOnlySlow = failures.length > 0 && telling.length === 0;

  // The marks and the findings ask many of the same questions.
  const trials = new Map<string, Trial>();
  const experiment = async (input: string): Promise<Trial> => {
    if (!trials.has(input)) trials.set(input, trialOf(await run({ input }), source));
    return trials.get(input)!;
  };
  const findings = await findFaults(experiment, telling, {
    onProgress: (activity) => tell(`Looking for the cause: ${activity}`, undefined, report),
    signal: AbortSignal.timeout(MOST_EXPERIMENT_MS),
  });
  report.findings = findings.map(linked);
  tell("Marking the groups", undefined, report);
  const marks = await markGroups(
    experiment,
    tests.map(({ name, problem }) => ({ name, problem, failure: failed.get(name)?.trial })),
  );
  for (const group of report.groups) group.mark = marks.find(({ name }) => name === group.name);
  return report;
}

/** The program gets the input in the strict format, as it would from a judge. */
export async function judgeOnce(typed: string, { run }: Bench): Promise<OnceReport> {
  try {
    const problem = readProblem(typed);
    const answer = formatAnswer(solve(problem));
    const outcome = await run({ input: formatProblem(problem) });
    const { verdict, message } = verdictOf(trialOf(outcome, ""), answer);
    return { kind: "once", outcome, check: { answer, isRight: verdict === "AC", message } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: "once", outcome: await run({ input: typed }), refusal: error.message };
  }
}

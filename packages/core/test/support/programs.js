// Programs as a judge sees them: functions from an input to a trial.
import { checkAnswer, generateTests, markGroups, runSuite, testGroups } from "../../src/judging/index.ts";
import { runSolution, WRONG_SOLUTIONS } from "./wrong-solutions.js";

export const finished = (output) => ({ ending: "finished", output });
export const sizesOf = (input) => input.split("\n")[0].split(" ").map(Number);
export const bugNamed = (name) => WRONG_SOLUTIONS[name][0];

export const orCrash = (program) => (input) => {
  try {
    return program(input);
  } catch {
    return { ending: "crashed", output: "" };
  }
};

/** The textbook solution with some stages changed. `changes.stopsAt` may end a run early, for example with "time". */
export const solving = (changes) =>
  orCrash((input) => {
    const ending = changes.stopsAt?.(input);
    return ending ? { ending, output: "" } : finished(runSolution(changes, input));
  });

/** The largest tests are left to the CLI's tests, which compile real programs. */
export const quickTests = (seed) =>
  generateTests(seed).filter(({ problem }) => problem.ticketTypes.length * problem.budget <= 3e6);

export const isAccepted = ({ ending, output }, answer) =>
  ending === "finished" && checkAnswer(output, answer).verdict === "AC";

export const lostIn = (marks) => marks.flatMap(({ name, isEarned }) => (isEarned ? [] : name)).join(" ");

export async function gradeOf(program, tests, split = (group) => [group]) {
  const groups = testGroups();
  const lists = groups.map((group) => tests.filter(({ name }) => group.tests.includes(name)));
  const results = await runSuite(lists.flatMap(split), async ({ input }) => ({ trial: program(input) }));
  const judged = tests.map((test) => {
    const trial = results.get(test)?.trial;
    return trial && !isAccepted(trial, test.answer) ? { ...test, failure: trial } : test;
  });
  const marks = await markGroups(async (input) => program(input), judged);
  return {
    marks,
    failures: judged.flatMap(({ problem, failure }) => (failure ? { problem, trial: failure } : [])),
    score: marks.reduce((sum, { isEarned }, index) => sum + (isEarned ? groups[index].weight : 0), 0),
    lost: lostIn(marks),
  };
}

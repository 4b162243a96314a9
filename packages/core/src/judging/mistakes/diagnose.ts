import { InputError } from "../../input-error.ts";
import type { Problem } from "../../problem/model.ts";
import { checkProblem } from "../../problem/rules.ts";
import { checkAnswer } from "../check.ts";
import { LARGEST_INT32 } from "../contest.ts";
import { readPrintedNumber } from "../printed-number.ts";
import { CATALOGUE, MISTAKES, type Mistake } from "./catalogue.ts";
import { type Bug, simulate } from "./simulate.ts";
import { agreesWith, type Output, showsRounding, showsSinglePrecision } from "./symptoms.ts";

/** What a program did on one test. Leave out tests on which it ran out of time or memory. */
export interface Observation {
  problem: Problem;
  /** The right answer. */
  answer: string;
  /** What the program printed; absent if it crashed. */
  output?: string;
}

/**
 * A mistake may leave this share of the wrong outputs unexplained, because of ties in a sort or a second
 * small bug.
 */
const UNEXPLAINED_SHARE = 0.1;
/** A single wrong output is enough evidence only if it has this many digits, too many to match by luck. */
const CONVINCING_DIGITS = 7;

/**
 * Caches each bug's answer, because all students are judged on the same problems. An answer is undefined if
 * the problem is too large to simulate.
 */
const predictions = new WeakMap<Problem, Map<Bug, number | undefined>>();

/**
 * Returns the known mistake that explains a program's outputs, both right and wrong. Returns `undefined` if
 * no mistake does, or if two do equally well. Put small problems first, because they rule out most mistakes
 * quickly. Results are cached for each `problem` object, so do not change one between calls.
 *
 * @throws {InputError} if a problem breaks a rule or a limit.
 */
export function diagnose(observations: readonly Observation[]): Mistake | undefined {
  for (const { problem } of observations) checkProblem(problem);
  const outputs = observations.flatMap(readOutput);
  const wrongOutputs = outputs.filter(({ isAccepted }) => !isAccepted);
  const crashes = observations.filter(({ output }) => output === undefined);
  if (wrongOutputs.length === 0)
    return crashesOnLargePrizes(crashes, outputs) ? byId("prize-32-bit") : undefined;
  if (showsRounding(outputs)) return isEnoughEvidence(wrongOutputs) ? byId("too-few-digits") : undefined;
  if (showsSinglePrecision(outputs)) return byId("single-precision");

  // An output that is only a rounded right answer is no evidence for any other mistake.
  const miscalculated = wrongOutputs.filter((output) => !agreesWith(output, output.answer));
  if (!isEnoughEvidence(miscalculated)) return undefined;
  const [best, runnerUp] = CATALOGUE.map(({ id, bugs }) => ({
    id,
    unexplained: Math.min(...bugs.map((bug) => countUnexplained(bug, outputs, miscalculated))),
  })).sort((a, b) => (a.unexplained < b.unexplained ? -1 : Number(a.unexplained > b.unexplained)));
  return best!.unexplained < runnerUp!.unexplained ? byId(best!.id) : undefined;
}

/** Parses the printed number. Returns [] after a crash, or if the output is not exactly one number. */
function readOutput({ problem, answer, output = "" }: Observation): Output[] {
  const printed = readPrintedNumber(output);
  if (typeof printed === "string") return [];
  const isAccepted = checkAnswer(printed.text, answer).verdict === "AC";
  return [{ problem, printed, value: Number(printed.text), answer: Number(answer), isAccepted }];
}

function isEnoughEvidence(wrongOutputs: readonly Output[]): boolean {
  return (
    wrongOutputs.length >= 2 || wrongOutputs.some(({ printed }) => printed.digits.length >= CONVINCING_DIGITS)
  );
}

/** How many outputs the bug does not explain, or Infinity if that is too many. */
function countUnexplained(bug: Bug, outputs: readonly Output[], miscalculated: readonly Output[]): number {
  let unexplainedCount = 0;
  for (const output of outputs) {
    const predicted = predict(bug, output.problem);
    // If the problem is too large to simulate, a miscalculated output counts as unexplained, and any other as
    // explained.
    const isExplained =
      predicted === undefined ? !miscalculated.includes(output) : agreesWith(output, predicted);
    if (!isExplained && ++unexplainedCount > UNEXPLAINED_SHARE * miscalculated.length) return Infinity;
  }
  return unexplainedCount;
}

function predict(bug: Bug, problem: Problem): number | undefined {
  const answerByBug = predictions.get(problem) ?? new Map<Bug, number | undefined>();
  predictions.set(problem, answerByBug);
  if (!answerByBug.has(bug)) {
    try {
      answerByBug.set(bug, simulate(bug, problem).expectedPrize);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      answerByBug.set(bug, undefined);
    }
  }
  return answerByBug.get(bug);
}

/**
 * Whether the program crashes exactly when the prize needs more than 32 bits, as in a language that checks
 * for overflow.
 */
function crashesOnLargePrizes(crashes: readonly Observation[], acceptedOutputs: readonly Output[]): boolean {
  const hasLargePrize = ({ problem }: { problem: Problem }): boolean => problem.prize > LARGEST_INT32;
  const mostMatchesPassed = Math.max(...acceptedOutputs.map(({ problem }) => problem.matches.length));
  // The number of matches is not the cause if the program solved a problem with more matches.
  const sizeIsRuledOut = crashes.some(({ problem }) => problem.matches.length < mostMatchesPassed);
  return (
    crashes.length >= 3 &&
    sizeIsRuledOut &&
    crashes.every(hasLargePrize) &&
    !acceptedOutputs.some(hasLargePrize)
  );
}

function byId(id: string): Mistake | undefined {
  return MISTAKES.find((mistake) => mistake.id === id);
}

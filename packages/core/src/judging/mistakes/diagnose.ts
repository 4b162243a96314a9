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

/** Ties in a sort, or a second small bug, may leave this share of the outputs unexplained. */
const UNEXPLAINED_SHARE = 0.1;
/** One wrong output is proof only if it has too many digits to match by luck. */
const DIGITS_BEYOND_LUCK = 7;

/** A whole class is judged on the same problems, so each bug's answer is cached. Undefined means too large to simulate. */
const predictions = new WeakMap<Problem, Map<Bug, number | undefined>>();

/**
 * The known mistake that explains a program's outputs, both right and wrong, or `undefined` if none does
 * or two do equally well. Put small problems first: they rule most mistakes out cheaply. Results are
 * remembered for each `problem` object, so do not change one between calls.
 *
 * @throws {InputError} if a problem breaks a rule or a limit.
 */
export function diagnose(observations: readonly Observation[]): Mistake | undefined {
  for (const { problem } of observations) checkProblem(problem);
  const outputs = observations.flatMap(readOutput);
  const wrong = outputs.filter(({ isAccepted }) => !isAccepted);
  const crashes = observations.filter(({ output }) => output === undefined);
  if (wrong.length === 0) return crashesOnLargePrizes(crashes, outputs) ? byId("prize-32-bit") : undefined;
  if (showsRounding(outputs)) return isEnoughEvidence(wrong) ? byId("too-few-digits") : undefined;
  if (showsSinglePrecision(outputs)) return byId("single-precision");

  // An output that is only a rounded right answer is no evidence for any other mistake.
  const miscalculated = wrong.filter((output) => !agreesWith(output, output.answer));
  if (!isEnoughEvidence(miscalculated)) return undefined;
  const [best, runnerUp] = CATALOGUE.map(({ id, bugs }) => ({
    id,
    unexplained: Math.min(...bugs.map((bug) => countUnexplained(bug, outputs, miscalculated))),
  })).sort((a, b) => (a.unexplained < b.unexplained ? -1 : Number(a.unexplained > b.unexplained)));
  return best!.unexplained < runnerUp!.unexplained ? byId(best!.id) : undefined;
}

/** Crashes and outputs that are not one number are left out. */
function readOutput({ problem, answer, output = "" }: Observation): Output[] {
  const printed = readPrintedNumber(output);
  if (typeof printed === "string") return [];
  const isAccepted = checkAnswer(printed.text, answer).verdict === "AC";
  return [{ problem, printed, value: Number(printed.text), answer: Number(answer), isAccepted }];
}

function isEnoughEvidence(wrong: readonly Output[]): boolean {
  return wrong.length >= 2 || wrong.some(({ printed }) => printed.digits.length >= DIGITS_BEYOND_LUCK);
}

/** How many outputs the bug does not explain, or Infinity if that is too many. */
function countUnexplained(bug: Bug, outputs: readonly Output[], miscalculated: readonly Output[]): number {
  let unexplained = 0;
  for (const output of outputs) {
    const predicted = predict(bug, output.problem);
    // A problem too large to simulate counts against the bug only if the output there needs explaining.
    const isExplained =
      predicted === undefined ? !miscalculated.includes(output) : agreesWith(output, predicted);
    if (!isExplained && ++unexplained > UNEXPLAINED_SHARE * miscalculated.length) return Infinity;
  }
  return unexplained;
}

function predict(bug: Bug, problem: Problem): number | undefined {
  const known = predictions.get(problem) ?? new Map<Bug, number | undefined>();
  predictions.set(problem, known);
  if (!known.has(bug)) {
    try {
      known.set(bug, simulate(bug, problem).expectedPrize);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      known.set(bug, undefined);
    }
  }
  return known.get(bug);
}

/** In a language that checks for overflow, a 32-bit prize causes a crash whenever the prize needs more bits. */
function crashesOnLargePrizes(crashes: readonly Observation[], accepted: readonly Output[]): boolean {
  const isLarge = ({ problem }: { problem: Problem }): boolean => problem.prize > LARGEST_INT32;
  const mostMatchesPassed = Math.max(...accepted.map(({ problem }) => problem.matches.length));
  // The number of matches is not the cause if the program solved a problem with more matches.
  const sizeIsRuledOut = crashes.some(({ problem }) => problem.matches.length < mostMatchesPassed);
  return crashes.length >= 3 && sizeIsRuledOut && crashes.every(isLarge) && !accepted.some(isLarge);
}

function byId(id: string): Mistake | undefined {
  return MISTAKES.find((mistake) => mistake.id === id);
}

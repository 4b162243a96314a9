import { InputError } from "../../input-error.ts";
import type { Problem } from "../../problem/model.ts";
import { checkProblem } from "../../problem/rules.ts";
import { checkAnswer } from "../check.ts";
import { LARGEST_INT32 } from "../contest.ts";
import { readPrintedNumber } from "../printed-number.ts";
import { KNOWN_MISTAKES, MISTAKES, type Mistake } from "./catalogue.ts";
import { type Bug, simulate } from "./simulate.ts";
import { agreesWith, type ParsedOutput, showsRounding, showsSinglePrecision } from "./symptoms.ts";

/** What a program did on one test. Leave out tests on which it ran out of time or memory. */
export interface Observation {
  problem: Problem;
  /** The right answer. */
  answer: string;
  /** What the program printed; absent if it crashed. */
  output?: string;
}

/** A mistake need not explain this share of the wrong outputs: a tie or a second bug may cause them. */
const MAX_UNEXPLAINED_SHARE = 0.1;
/** A single wrong output is enough evidence only if it has this many digits, too many to match by luck. */
const CONVINCING_DIGITS = 7;

/** Each bug's answer, or undefined if the problem is too large. Cached, as students share the problems. */
const predictionCache = new WeakMap<Problem, Map<Bug, number | undefined>>();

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
    return crashesOnLargePrizes(crashes, outputs) ? mistakeById("prize-32-bit") : undefined;
  if (showsRounding(outputs))
    return isEnoughEvidence(wrongOutputs) ? mistakeById("too-few-digits") : undefined;
  if (showsSinglePrecision(outputs)) return mistakeById("single-precision");

  // An output that is only a rounded right answer is no evidence for any other mistake.
  const miscalculations = wrongOutputs.filter((output) => !agreesWith(output, output.answer));
  if (!isEnoughEvidence(miscalculations)) return undefined;
  const [best, secondBest] = KNOWN_MISTAKES.map(({ id, bugs }) => ({
    id,
    unexplained: Math.min(...bugs.map((bug) => countUnexplained(bug, outputs, miscalculations))),
  })).sort((a, b) => (a.unexplained < b.unexplained ? -1 : Number(a.unexplained > b.unexplained)));
  return best!.unexplained < secondBest!.unexplained ? mistakeById(best!.id) : undefined;
}

/** Parses the printed number. Returns [] after a crash, or if the output is not exactly one number. */
function readOutput({ problem, answer, output = "" }: Observation): ParsedOutput[] {
  const printed = readPrintedNumber(output);
  if (typeof printed === "string") return [];
  const isAccepted = checkAnswer(printed.text, answer).verdict === "AC";
  return [{ problem, printed, value: Number(printed.text), answer: Number(answer), isAccepted }];
}

function isEnoughEvidence(wrongOutputs: readonly ParsedOutput[]): boolean {
  return (
    wrongOutputs.length >= 2 || wrongOutputs.some(({ printed }) => printed.digits.length >= CONVINCING_DIGITS)
  );
}

/** How many outputs the bug does not explain, or Infinity if that is too many. */
function countUnexplained(
  bug: Bug,
  outputs: readonly ParsedOutput[],
  miscalculations: readonly ParsedOutput[],
): number {
  let unexplainedCount = 0;
  for (const output of outputs) {
    const predicted = predictAnswer(bug, output.problem);
    // If the problem is too large to simulate, a miscalculated output counts as unexplained, and any other as
    // explained.
    const isExplained =
      predicted === undefined ? !miscalculations.includes(output) : agreesWith(output, predicted);
    if (!isExplained && ++unexplainedCount > MAX_UNEXPLAINED_SHARE * miscalculations.length) return Infinity;
  }
  return unexplainedCount;
}

function predictAnswer(bug: Bug, problem: Problem): number | undefined {
  const answerByBug = predictionCache.get(problem) ?? new Map<Bug, number | undefined>();
  predictionCache.set(problem, answerByBug);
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
function crashesOnLargePrizes(
  crashes: readonly Observation[],
  acceptedOutputs: readonly ParsedOutput[],
): boolean {
  const hasLargePrize = ({ problem }: { problem: Problem }): boolean => problem.prize > LARGEST_INT32;
  const maxPassedMatchCount = Math.max(...acceptedOutputs.map(({ problem }) => problem.matches.length));
  // The number of matches is not the cause if the program solved a problem with more matches.
  const isSizeRuledOut = crashes.some(({ problem }) => problem.matches.length < maxPassedMatchCount);
  return (
    crashes.length >= 3 &&
    isSizeRuledOut &&
    crashes.every(hasLargePrize) &&
    !acceptedOutputs.some(hasLargePrize)
  );
}

function mistakeById(id: string): Mistake | undefined {
  return MISTAKES.find((mistake) => mistake.id === id);
}

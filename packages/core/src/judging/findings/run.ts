import { formatAnswer, formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { solve } from "../../solve.ts";
import { CLOSE_TOLERANCE, isAccepted, numbersIn } from "../trial-output.ts";
import type { Finding, Trial } from "./model.ts";

/**
 * The result of running a program on one problem. The number is taken from the output even if its format is
 * wrong, so that a fault in printing does not hide other faults.
 */
export interface Run extends Trial {
  problem: Problem;
  /** The right answer. */
  answer: number;
  /** The number that the program meant as its answer, or NaN if there is none. */
  value: number;
  /** The value of the last printed place, such as 0.01 for "3.14". */
  unit: number;
  isAccepted: boolean;
  isSecret?: boolean;
}

/** A relative tolerance that allows for 32-bit floats, and for printing only six digits. */
export const ROUGH_TOLERANCE = 2e-5;
/** The contest's tolerance. */
export const STRICT_TOLERANCE = 1e-9;

const MAX_QUOTED_LENGTH = 200;

export function runOf(problem: Problem, trial: Trial): Run {
  const solution = solve(problem);
  const answer = solution.expectedPrize;
  const numbers = numbersIn(trial);
  const likelyAnswer =
    numbers.find(({ value }) => Math.abs(value - answer) <= CLOSE_TOLERANCE * answer) ?? numbers[0];
  let { value, unit } = likelyAnswer ?? { value: Number.NaN, unit: 0 };
  // A program that crashes may print any number, so its number counts only if it is right.
  if (hasCrashed(trial) && !(Math.abs(value - answer) <= ROUGH_TOLERANCE * answer)) value = Number.NaN;
  return { ...trial, problem, answer, value, unit, isAccepted: isAccepted(trial, formatAnswer(solution)) };
}

export const hasFinished = ({ ending }: Trial): boolean => ending === "finished";
export const hasCrashed = ({ ending }: Trial): boolean => ending === "crashed";
export const hasTimedOut = ({ ending }: Trial): boolean => ending === "time";
export const hasOutput = ({ output }: Trial): boolean => output.trim() !== "";
export const hasNumber = ({ value }: Run): boolean => !Number.isNaN(value);

/** The tolerance is relative to max(|expected|, 0.001), or to max(|expected|, 1) for `STRICT_TOLERANCE`. */
export function isWithin(value: number, expected: number, tolerance: number): boolean {
  const scale = Math.max(Math.abs(expected), tolerance === STRICT_TOLERANCE ? 1 : 1e-3);
  return Math.abs(value - expected) <= tolerance * scale;
}

/**
 * Whether the run's number equals `expected`, within the tolerance or within one unit of its last printed
 * digit. That unit is capped at the place of the first digit of `expected`, or else "0e99" would match every
 * number.
 */
export function givesNumber(
  { value, unit }: Run,
  expected: number,
  tolerance: number = ROUGH_TOLERANCE,
): boolean {
  const firstDigitUnit = 10 ** Math.floor(Math.log10(Math.max(1, expected)));
  return isWithin(value, expected, tolerance) || Math.abs(value - expected) < Math.min(unit, firstDigitUnit);
}

export function isRight(run: Run, tolerance: number = ROUGH_TOLERANCE): boolean {
  return givesNumber(run, run.answer, tolerance);
}

/** Whether the run ended normally with a wrong output, and rounding does not explain the error. */
export function isMiscalculated(run: Run, tolerance: number = ROUGH_TOLERANCE): boolean {
  return hasFinished(run) && hasOutput(run) && !isRight(run, tolerance);
}

/** Whether the run's number is wrong by the same factor as the other run's. */
export function hasSameError(run: Run, other: Run): boolean {
  return givesNumber(run, (run.answer * other.value) / other.answer, STRICT_TOLERANCE);
}

/** Returns the fields of a finding that show a run: the input, both answers, and the line of a crash. */
export function evidence({ problem, output }: Run, crash?: Trial["crash"]): Partial<Finding> {
  const found = output.trim().slice(0, MAX_QUOTED_LENGTH);
  return {
    input: formatProblem(problem),
    expected: formatAnswer(solve(problem)),
    ...(found ? { found } : {}),
    ...(crash?.location ? { location: crash.location } : {}),
  };
}

/* Some mistakes have too many forms to simulate, but can be recognised from the digits of the output. */
import type { Problem } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import type { PrintedNumber } from "../printed-number.ts";

/** What a program printed for one problem, with the right answer. */
export interface ParsedOutput {
  problem: Problem;
  printed: PrintedNumber;
  value: number;
  answer: number;
  isAccepted: boolean;
}

const TOLERANCE = 10 ** -CONTEST.toleranceDigits;
/** An output with fewer digits, such as 10.4, is more likely exact than rounded. */
const MIN_ROUNDED_DIGITS = 5;

/** Whether the output equals this number, allowing for rounding at its last printed digit. */
export function agreesWith({ printed, value }: ParsedOutput, expected: number): boolean {
  const shownDigits = printed.digits.length + printed.exponent - printed.lastPlace;
  const isRounded = shownDigits >= MIN_ROUNDED_DIGITS || printed.lastPlace <= -MIN_ROUNDED_DIGITS;
  const roundingError = isRounded ? 0.5 * 10 ** printed.lastPlace : 0;
  return Math.abs(value - expected) <= TOLERANCE * Math.max(1, Math.abs(expected)) + roundingError;
}

/** Whether every output is the right answer, rounded or truncated in the same way. */
export function showsRounding(outputs: readonly ParsedOutput[]): boolean {
  const allRoundedAs = (lastPlaceFor: (answer: number) => number, mode: "round" | "truncate"): boolean =>
    outputs.every(({ printed, value, answer }) => {
      const place = lastPlaceFor(answer);
      const unit = 10 ** place;
      const rangeMiddle = mode === "truncate" ? value + unit / 2 : value;
      // A 64-bit float prints arbitrary digits after the 15th, even if the program rounded it.
      const hasNoLaterDigits = printed.digits === "" || printed.exponent >= place || unit < 1e-15 * answer;
      return hasNoLaterDigits && Math.abs(rangeMiddle - answer) <= unit / 2 + TOLERANCE * answer;
    });
  // Tries each count of decimal places, and of significant digits.
  const digitCounts = Array.from({ length: CONTEST.toleranceDigits + 1 }, (_, count) => count);
  return digitCounts.some(
    (count) =>
      allRoundedAs(() => -count, "round") ||
      allRoundedAs(() => -count, "truncate") ||
      (count > 2 && allRoundedAs((answer) => Math.floor(Math.log10(answer)) + 1 - count, "round")),
  );
}

/** A million additions in 32-bit floats can give this relative error. */
const MAX_FLOAT32_ERROR = 0.05;
const MIN_DIGITS_FOR_FLOAT = 10;

/** Whether each wrong output is near its answer, and equals a 32-bit float or such a float × the prize. */
export function showsSinglePrecision(outputs: readonly ParsedOutput[]): boolean {
  const isFloat32 = (value: number, { printed, problem }: ParsedOutput): boolean => {
    const allowedError = 10 ** printed.lastPlace + 1e-15 * value;
    return [1, Number(problem.prize)].some(
      (factor) => Math.abs(Math.fround(value / factor) * factor - value) <= allowedError,
    );
  };
  const wrongOutputs = outputs.filter(({ isAccepted }) => !isAccepted);
  const informativeOutputs = wrongOutputs.filter(
    (output) => output.printed.digits.length >= MIN_DIGITS_FOR_FLOAT && !isFloat32(output.answer, output),
  );
  return (
    informativeOutputs.length >= 2 &&
    informativeOutputs.every((output) => isFloat32(output.value, output)) &&
    wrongOutputs.every(
      ({ value, answer }) => Math.abs(value - answer) <= MAX_FLOAT32_ERROR * Math.max(1e-4, answer),
    )
  );
}

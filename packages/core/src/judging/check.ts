import { CONTEST } from "./contest.ts";
import { type PrintedNumber, readPrintedNumber } from "./printed-number.ts";

/** The result of comparing an output with the jury's answer. */
export interface Check {
  /** AC: accepted. WA: a wrong number. PE: not exactly one number. FAIL: the jury's answer is invalid. */
  verdict: "AC" | "WA" | "PE" | "FAIL";
  /** One line that gives both values and the error, or names what is malformed. */
  message: string;
}

/** No answer has this many digits before the point. */
const MAX_WHOLE_DIGITS = 300;
/** The longest exact answer within Tote's limits has 162,000 decimal places. */
const MAX_DECIMAL_PLACES = 200_000;
const MAX_SHOWN_LENGTH = 30;

/**
 * Compares a program's output with the jury's answer in exact arithmetic. An absolute or relative error of
 * 1e-9 or less is accepted. Bytes may be UTF-8, or UTF-16 with a byte-order mark. The time is in proportion
 * to the lengths of the two texts, even if an exponent is huge.
 *
 * @throws {InputError} only if an argument is neither a string nor bytes.
 */
export function checkAnswer(output: string | Uint8Array, answer: string | Uint8Array): Check {
  const expected = readPrintedNumber(answer);
  if (typeof expected === "string" || isHuge(expected)) {
    const found =
      typeof expected === "string" ? expected : `${abbreviate(expected)}, which no problem can reach`;
    return { verdict: "FAIL", message: `the jury's answer should be one number, but has ${found}` };
  }
  const actual = readPrintedNumber(output);
  if (typeof actual === "string") return { verdict: "PE", message: `expected one number, found ${actual}` };
  const valuesText = `expected ${abbreviate(expected)}, found ${abbreviate(actual)}`;
  if (isHuge(actual))
    return { verdict: "WA", message: `${valuesText}, error above 1e+${MAX_WHOLE_DIGITS - 1}` };

  // Uses enough decimal places to hold answer ± tolerance exactly, and 12 more to report the error.
  const places = Math.min(Math.max(0, -expected.exponent), MAX_DECIMAL_PLACES) + CONTEST.toleranceDigits + 12;
  const scaledAnswer = toFixedPoint(expected, places);
  const error = absolute(toFixedPoint(actual, places) - scaledAnswer);
  const one = 10n ** BigInt(places);
  const isRelative = absolute(scaledAnswer) > one;
  const scale = isRelative ? absolute(scaledAnswer) : one;
  const verdict = error * 10n ** BigInt(CONTEST.toleranceDigits) <= scale ? "AC" : "WA";
  return {
    verdict,
    message: `${valuesText}, ${isRelative ? "relative" : "absolute"} error ${formatRatio(error, scale)}`,
  };
}

function isHuge({ digits, exponent }: PrintedNumber): boolean {
  return digits.length + exponent > MAX_WHOLE_DIGITS;
}

/**
 * Converts the number to units of 10^-places. The digits at and after the last place are replaced by a single
 * 1 (a "sticky digit"), so that a number just outside the accepted range stays outside it.
 */
function toFixedPoint({ digits, exponent, isNegative }: PrintedNumber, places: number): bigint {
  const shift = exponent + places;
  const keptDigits =
    shift > 0 ? digits + "0".repeat(shift) : `${digits.slice(0, Math.max(0, digits.length + shift - 1))}1`;
  return isNegative ? -BigInt(keptDigits) : BigInt(keptDigits);
}

function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function formatRatio(numerator: bigint, denominator: bigint): string {
  if (numerator === 0n) return "0";
  const scaled = (numerator * 10n ** 24n) / denominator;
  return scaled < 10_000n ? "below 1e-20" : Number(`${scaled}e-24`).toExponential(2);
}

function abbreviate({ text, digits, exponent, isNegative }: PrintedNumber): string {
  if (text.length <= MAX_SHOWN_LENGTH) return text;
  if (digits === "") return "0";
  const power = digits.length + exponent - 1;
  const point = text.indexOf(".");
  if (power > -6 && point > 0 && point < MAX_SHOWN_LENGTH - 1 && !/e/i.test(text))
    return `${text.slice(0, MAX_SHOWN_LENGTH)}...`;
  const laterDigits = digits.length > 17 ? `${digits.slice(1, 17)}...` : digits.slice(1) || "0";
  return `${isNegative ? "-" : ""}${digits[0]}.${laterDigits}e${power}`;
}

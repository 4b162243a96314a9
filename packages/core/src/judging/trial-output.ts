/* Interprets a trial's output: strictly, as a judge does, or ignoring the format and the last digits. */
import { checkAnswer } from "./check.ts";
import type { Trial } from "./findings/model.ts";
import { readPrintedNumber } from "./printed-number.ts";

/** A relative tolerance that allows for 32-bit floats, and for printing only five significant digits. */
export const CLOSE_TOLERANCE = 1e-4;

const NUMBER = /(?<![\w.])-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi;
const MAX_SCANNED_LENGTH = 100_000;

/** Whether a judge accepts the run: it ended normally, and printed the answer. */
export function isAccepted({ ending, output }: Trial, answer: string): boolean {
  return ending === "finished" && checkAnswer(output, answer).verdict === "AC";
}

/** Whether the run was stopped at the limit on time, memory or output. */
export function hasHitLimit({ ending }: Trial): boolean {
  return ending !== "finished" && ending !== "crashed";
}

/** Whether the value is within 0.01% of the answer, or differs from it by less than 1. */
export function isClose(value: number, answer: number): boolean {
  const error = Math.abs(value - answer);
  return error < 1 || error <= CLOSE_TOLERANCE * answer;
}

/**
 * Returns the numbers that could be the answer, in an output that may also have prompts and debugging lines.
 * These are the last three numbers in reverse order, and then the first number. `unit` is the value of the
 * last printed place, such as 0.01 for "3.14".
 */
export function numbersIn(trial: Trial): { value: number; unit: number }[] {
  if (hasHitLimit(trial)) return [];
  const { ending, output, elsewhere } = trial;
  const fullText = output.trim() === "" && ending === "finished" ? (elsewhere?.text ?? "") : output;
  const text =
    fullText.length > MAX_SCANNED_LENGTH ? fullText.slice(0, 1000) + fullText.slice(-1000) : fullText;
  if (/\b(nan|inf|infinity)\s*$/i.test(text)) return [];
  const commasAsThousands = text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, "");
  const commasAsPoints = text.replace(/(?<=\d),(?=\d)/g, ".");
  const hasDecimalComma = /\d,\d/.test(commasAsThousands) && !/\d\.\d/.test(text);
  return (hasDecimalComma ? [commasAsPoints] : [commasAsThousands, commasAsPoints]).flatMap((variant) => {
    const tokens = variant.match(NUMBER) ?? [];
    return [...tokens.slice(-3).reverse(), ...tokens.slice(0, 1)].flatMap((token) => {
      const printed = readPrintedNumber(token);
      if (typeof printed === "string") return [];
      // 1230000 may be a rounded number, so its unit is 10000, not 1.
      const mayBeRounded = printed.digits.length >= 3 && printed.lastPlace >= 0;
      return { value: Number(token), unit: 10 ** (mayBeRounded ? printed.exponent : printed.lastPlace) };
    });
  });
}

export function printedCloseAnswer(trial: Trial, answer: number): boolean {
  return numbersIn(trial).some(({ value }) => isClose(value, answer));
}

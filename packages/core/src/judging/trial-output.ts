/* Reads the output of a trial: strictly as a judge does, or leniently, ignoring its format and its last digits. */
import { checkAnswer } from "./check.ts";
import type { Trial } from "./findings/model.ts";
import { readPrintedNumber } from "./printed-number.ts";

/** A relative error that allows five significant digits, and arithmetic in single precision. */
export const CLOSE_ENOUGH = 1e-4;

const NUMBER = /(?<![\w.])-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi;
const LONGEST_READ = 100_000;

/** Whether a judge accepts the run: it ended normally, and printed the answer. */
export function isAccepted({ ending, output }: Trial, answer: string): boolean {
  return ending === "finished" && checkAnswer(output, answer).verdict === "AC";
}

/** Whether the run was stopped at the limit on time, memory or output. */
export function hitLimit({ ending }: Trial): boolean {
  return ending !== "finished" && ending !== "crashed";
}

/** Within 0.01%, or less than one coin away. The number of digits that were printed makes no difference. */
export function isClose(value: number, answer: number): boolean {
  const error = Math.abs(value - answer);
  return error < 1 || error <= CLOSE_ENOUGH * answer;
}

/**
 * The numbers that could be a run's answer, among prompts, labels and debugging lines: the last three numbers, starting
 * with the last, and then the first. `unit` is the value of the last printed place, such as 0.01 for "3.14".
 */
export function numbersIn(trial: Trial): { value: number; unit: number }[] {
  if (hitLimit(trial)) return [];
  const { ending, output, elsewhere } = trial;
  const whole = output.trim() === "" && ending === "finished" ? (elsewhere?.text ?? "") : output;
  const text = whole.length > LONGEST_READ ? whole.slice(0, 1000) + whole.slice(-1000) : whole;
  if (/\b(nan|inf|infinity)\s*$/i.test(text)) return [];
  const commasAsThousands = text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, "");
  const commasAsPoints = text.replace(/(?<=\d),(?=\d)/g, ".");
  const hasDecimalComma = /\d,\d/.test(commasAsThousands) && !/\d\.\d/.test(text);
  return (hasDecimalComma ? [commasAsPoints] : [commasAsThousands, commasAsPoints]).flatMap((variant) => {
    const tokens = variant.match(NUMBER) ?? [];
    return [...tokens.slice(-3).reverse(), ...tokens.slice(0, 1)].flatMap((token) => {
      const printed = readPrintedNumber(token);
      if (typeof printed === "string") return [];
      // The zeros in a number such as 1230000 may come from rounding, so they do not count as printed places.
      const isPadded = printed.digits.length >= 3 && printed.lastPlace >= 0;
      return { value: Number(token), unit: 10 ** (isPadded ? printed.exponent : printed.lastPlace) };
    });
  });
}

export function isCloseEnough(trial: Trial, answer: number): boolean {
  return numbersIn(trial).some(({ value }) => isClose(value, answer));
}

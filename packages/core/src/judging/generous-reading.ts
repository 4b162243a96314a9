/* How a number is read where its form and its last digits are not what is judged. */
import type { Trial } from "./findings/model.ts";
import { readPrintedNumber } from "./printed-number.ts";

/** Five significant digits are enough, and so is arithmetic in single precision. */
export const CLOSE_ENOUGH = 1e-4;

const NUMBER = /(?<![\w.])-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi;
const LONGEST_READ = 100_000;

/** Within 0.01%, or less than one coin away. How the program rounded has no say in it. */
export function isClose(value: number, answer: number): boolean {
  const error = Math.abs(value - answer);
  return error < 1 || error <= CLOSE_ENOUGH * answer;
}

/**
 * The numbers that could be a run's answer, behind prompts, labels, debugging lines and commas: its last three, from
 * the end, and its first. `unit` is one in the last place that was printed. A run that met a limit has none.
 */
export function numbersIn({ ending, output, elsewhere }: Trial): { value: number; unit: number }[] {
  if (ending !== "finished" && ending !== "crashed") return [];
  const whole = output.trim() === "" && ending === "finished" ? (elsewhere?.text ?? "") : output;
  const text = whole.length > LONGEST_READ ? whole.slice(0, 1000) + whole.slice(-1000) : whole;
  if (/\b(nan|inf|infinity)\s*$/i.test(text)) return [];
  const grouped = text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, "");
  const decimal = text.replace(/(?<=\d),(?=\d)/g, ".");
  const hasDecimalComma = /\d,\d/.test(grouped) && !/\d\.\d/.test(text);
  return (hasDecimalComma ? [decimal] : [grouped, decimal]).flatMap((variant) => {
    const tokens = variant.match(NUMBER) ?? [];
    return [...tokens.slice(-3).reverse(), ...tokens.slice(0, 1)].flatMap((token) => {
      const printed = readPrintedNumber(token);
      if (typeof printed === "string") return [];
      // Zeros after three or more digits may only be padding, as when a rounded number is printed in full.
      const isPadded = printed.digits.length >= 3 && printed.lastPlace >= 0;
      return { value: Number(token), unit: 10 ** (isPadded ? printed.exponent : printed.lastPlace) };
    });
  });
}

export function isCloseEnough(trial: Trial, answer: number): boolean {
  return numbersIn(trial).some(({ value }) => isClose(value, answer));
}

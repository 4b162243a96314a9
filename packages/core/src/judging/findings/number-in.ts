import { readPrintedNumber } from "../printed-number.ts";

const NUMBER = /(?<![\w.])-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi;
const LONGEST_READ = 100_000;

/**
 * The number that an output means, behind prompts, labels, debugging lines and commas, and one in its last
 * printed place. Of several numbers it is the last, unless one near either end is close to `likely`.
 */
export function numberIn(output: string, likely: number): { value: number; unit: number } {
  const text = output.length > LONGEST_READ ? output.slice(0, 1000) + output.slice(-1000) : output;
  const grouped = text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, "");
  const decimal = text.replace(/(?<=\d),(?=\d)/g, ".");
  const hasDecimalComma = /\d,\d/.test(grouped) && !/\d\.\d/.test(text);
  const readings = (hasDecimalComma ? [decimal] : [grouped, decimal]).flatMap((variant) => {
    const tokens = variant.match(NUMBER) ?? [];
    return [...tokens.slice(-3).reverse(), ...tokens.slice(0, 1)];
  });
  const token =
    readings.find((reading) => Math.abs(Number(reading) - likely) <= 1e-4 * likely) ?? readings[0];
  const printed = readPrintedNumber(token ?? "");
  if (typeof printed === "string" || /\b(nan|inf|infinity)\s*$/i.test(text))
    return { value: Number.NaN, unit: 0 };
  // Zeros after three or more digits may only be padding, as when a rounded number is printed in full.
  const isPadded = printed.digits.length >= 3 && printed.lastPlace >= 0;
  return { value: Number(printed.text), unit: 10 ** (isPadded ? printed.exponent : printed.lastPlace) };
}

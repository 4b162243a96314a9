import { quote } from "../faults.ts";
import { InputError } from "../input-error.ts";
import { decodeText } from "../problem/text/decode.ts";

/** A number as a program printed it. It is kept as text, because a float may not be able to hold it. */
export interface PrintedNumber {
  text: string;
  isNegative: boolean;
  /** The digits, without leading or trailing zeros. Empty for 0. */
  digits: string;
  /** The number is `digits` × 10^exponent. */
  exponent: number;
  /** The power of ten of the last digit printed, even if that is a zero: -2 for "1.50". */
  lastPlace: number;
}

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const MAX_EXPONENT = 1e12;

/** Why a word is not a number. The first pattern that matches gives the reason. */
const NOT_A_NUMBER_CAUSES: readonly (readonly [RegExp, string])[] = [
  [/\0/, "which holds a NUL byte"],
  [/^[+-]?(nan|1\.#(ind|qnan))/i, "which is not a number (NaN)"],
  [/^[+-]?(inf|∞|1\.#inf)/i, "which is infinite"],
  [/^[+-]?0x/i, "which is hexadecimal"],
  [/^[+-]?[\d.]*,[\d,.e+-]*$/i, "which has a comma; use a decimal point and no separators"],
  [/^[+-]?\.?\d/, "which has other characters after the number"],
];

/** Parses the one number in a program's output, or returns a phrase that says what was found instead. */
export function readPrintedNumber(output: string | Uint8Array): PrintedNumber | string {
  let decoded: string;
  try {
    decoded = decodeText(output, "marked");
  } catch (error) {
    if (!(error instanceof InputError) || error.code === "wrong-type") throw error;
    return error.code === "too-large" ? "more than 16 MiB of output" : "data that is not text";
  }
  const words = decoded.matchAll(/[^ \t\r\n\f\v]+/g);
  const text: string | undefined = words.next().value?.[0];
  if (text === undefined) return "no output";
  const parts = NUMBER.exec(text);
  if (!parts) {
    const cause =
      NOT_A_NUMBER_CAUSES.find(([pattern]) => pattern.test(text.slice(0, 100)))?.[1] ??
      "which is not a number";
    return `${quote(text)}, ${cause}`;
  }
  const secondWord: string | undefined = words.next().value?.[0];
  if (secondWord !== undefined) return `a second token, ${quote(secondWord)}, after ${quote(text)}`;

  const [, sign, whole = "", fraction = "", power = "0"] = parts;
  const allDigits = whole + fraction;
  let end = allDigits.length;
  while (allDigits[end - 1] === "0") end--;
  const lastPlace = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, Number(power))) - fraction.length;
  const digits = allDigits.slice(0, end).replace(/^0+/, "");
  const exponent = digits === "" ? 0 : lastPlace + allDigits.length - end;
  return { text, isNegative: sign === "-", digits, exponent, lastPlace };
}

import { quote } from "../faults.ts";
import { InputError } from "../input-error.ts";
import { decodeText } from "../problem/text/decode.ts";

/** A number as a program printed it. It is kept as text, because it may be too long or too large for a double. */
export interface PrintedNumber {
  text: string;
  isNegative: boolean;
  /** Without leading or trailing zeros; empty for 0. */
  digits: string;
  /** The number is `digits` × 10^exponent. */
  exponent: number;
  /** The power of ten of the last digit printed, even if that is a zero: -2 for "1.50". */
  lastPlace: number;
}

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const LARGEST_EXPONENT = 1e12;

/** Why a word is not a number. The first pattern that matches gives the reason. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/\0/, "which holds a NUL byte"],
  [/^[+-]?(nan|1\.#(ind|qnan))/i, "which is not a number (NaN)"],
  [/^[+-]?(inf|∞|1\.#inf)/i, "which is infinite"],
  [/^[+-]?0x/i, "which is hexadecimal"],
  [/^[+-]?[\d.]*,[\d,.e+-]*$/i, "which has a comma; use a decimal point and no separators"],
  [/^[+-]?\.?\d/, "which has other characters after the number"],
];

/** The one number in a program's output. If there is not exactly one, a phrase that says what was found instead. */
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
      CAUSES.find(([pattern]) => pattern.test(text.slice(0, 100)))?.[1] ?? "which is not a number";
    return `${quote(text)}, ${cause}`;
  }
  const second: string | undefined = words.next().value?.[0];
  if (second !== undefined) return `a second token, ${quote(second)}, after ${quote(text)}`;

  const [, sign, whole = "", fraction = "", power = "0"] = parts;
  const all = whole + fraction;
  let end = all.length;
  while (all[end - 1] === "0") end--;
  const lastPlace = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, Number(power))) - fraction.length;
  const digits = all.slice(0, end).replace(/^0+/, "");
  const exponent = digits === "" ? 0 : lastPlace + all.length - end;
  return { text, isNegative: sign === "-", digits, exponent, lastPlace };
}

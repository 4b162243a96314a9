import { type Fault, wholeNumberFault } from "../../faults.ts";
import { inUnitsOf, parseDecimal } from "../../numbers/decimal.ts";

/** No valid number is longer. The limit keeps the patterns and BigInt operations in this file fast. */
const LONGEST_NUMBER = 2000;
/** A whole number whose exponent is larger than this is above every limit. */
const LARGEST_POWER = 30;

const DECIMAL = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))(?:e([+-]?\d+))?\s?(%?)$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([,.'’_\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
/** 1,000 and 1.000 are one thousand in some countries and one in others. */
const ONE_GROUP_OR_THREE_DECIMALS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Rewrites a number as a JavaScript literal. Returns undefined if the text is not a number. */
function toLiteral(text: string): string | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const plain = text
    .replace(/[\uff01-\uff5e]/g, (fullWidthCharacter) =>
      String.fromCharCode(fullWidthCharacter.charCodeAt(0) - 0xfee0),
    )
    .replace(/\u2212/g, "-");
  const decimal = DECIMAL.exec(plain);
  if (decimal) {
    const [, mantissa = "", power = "0", percent] = decimal;
    const exponent = Math.max(-1e9, Math.min(1e9, Number(power))) - (percent ? 2 : 0);
    return `${mantissa.replace(",", ".")}e${exponent}`;
  }
  const grouped = GROUPED.exec(plain);
  return grouped ? `${grouped[1]!.replace(/[^-\d]/g, "")}.${grouped[3] ?? 0}` : undefined;
}

export function readReal(text: string): number {
  return Number(/^\d+(?:\.\d+)?$/.test(text) ? text : toLiteral(text)) + 0;
}

/**
 * Returns the whole number in the text, or the reason to refuse it. `hasThreeDecimals` says that the file is
 * known to write whole numbers with three decimals, such as 2.000.
 */
export function readWhole(
  text: string,
  least: number,
  most: number | bigint,
  hasThreeDecimals: boolean,
): bigint | Fault {
  if (!hasThreeDecimals && text.length > 4 && ONE_GROUP_OR_THREE_DECIMALS.test(text)) {
    const readings = `${text.replace(/[.,]/, "")} or ${readReal(text)}`;
    const expected = "a whole number without separators";
    return { code: "ambiguous-number", expected, found: `"${text}", which could be ${readings}` };
  }
  const value = /^\d{1,19}$/.test(text) ? BigInt(text) : parseWhole(text);
  if (value !== undefined && value >= least && value <= most) return value;
  return wholeNumberFault(value, least, BigInt(most))!;
}

function parseWhole(text: string): bigint | undefined {
  const literal = /[%％]/.test(text) ? undefined : toLiteral(text);
  if (literal === undefined) return undefined;
  const { digits, exponent } = parseDecimal(literal);
  if (exponent >= 0) return inUnitsOf({ digits, exponent: Math.min(exponent, LARGEST_POWER) }, 0);
  const unit = 10n ** BigInt(Math.min(-exponent, LONGEST_NUMBER));
  return digits % unit === 0n ? digits / unit : undefined;
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(readReal(text));
}

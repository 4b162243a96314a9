import { type Fault, wholeNumberFault } from "../../faults.ts";
import { inUnitsOf, parseDecimal } from "../../numbers/decimal.ts";

/** This limit on the number of characters keeps the patterns and BigInt operations in this file fast. */
const MAX_NUMBER_LENGTH = 2000;
/** A whole number whose exponent is larger than this is above every limit. */
const MAX_EXPONENT = 30;

const DECIMAL = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))(?:e([+-]?\d+))?\s?(%?)$/i;
const WITH_THOUSANDS = /^([+-]?[1-9]\d{0,2}([,.'’_\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
/** 1,000 and 1.000 are one thousand in some countries and one in others. */
const AMBIGUOUS_NUMBER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Rewrites a number as a JavaScript literal. Returns undefined if the text is not a number. */
function toLiteral(text: string): string | undefined {
  if (text.length > MAX_NUMBER_LENGTH) return undefined;
  const asciiText = text
    .replace(/[\uff01-\uff5e]/g, (fullWidthCharacter) =>
      String.fromCharCode(fullWidthCharacter.charCodeAt(0) - 0xfee0),
    )
    .replace(/\u2212/g, "-");
  const decimal = DECIMAL.exec(asciiText);
  if (decimal) {
    const [, mantissa = "", power = "0", percent] = decimal;
    const exponent = Math.max(-1e9, Math.min(1e9, Number(power))) - (percent ? 2 : 0);
    return `${mantissa.replace(",", ".")}e${exponent}`;
  }
  const grouped = WITH_THOUSANDS.exec(asciiText);
  return grouped ? `${grouped[1]!.replace(/[^-\d]/g, "")}.${grouped[3] ?? 0}` : undefined;
}

export function readFloat(text: string): number {
  return Number(/^\d+(?:\.\d+)?$/.test(text) ? text : toLiteral(text)) + 0;
}

/**
 * Returns the whole number in the text, or the reason to refuse it. `hasThreeDecimals` says that the file is
 * known to write whole numbers with three decimals, such as 2.000.
 */
export function readWhole(
  text: string,
  min: number,
  max: number | bigint,
  hasThreeDecimals: boolean,
): bigint | Fault {
  if (!hasThreeDecimals && text.length > 4 && AMBIGUOUS_NUMBER.test(text)) {
    const meanings = `${text.replace(/[.,]/, "")} or ${readFloat(text)}`;
    const expected = "a whole number without separators";
    return { code: "ambiguous-number", expected, found: `"${text}", which could be ${meanings}` };
  }
  const value = /^\d{1,19}$/.test(text) ? BigInt(text) : parseWhole(text);
  if (value !== undefined && value >= min && value <= max) return value;
  return wholeNumberFault(value, min, BigInt(max))!;
}

function parseWhole(text: string): bigint | undefined {
  const literal = /[%％]/.test(text) ? undefined : toLiteral(text);
  if (literal === undefined) return undefined;
  const { digits, exponent } = parseDecimal(literal);
  if (exponent >= 0) return inUnitsOf({ digits, exponent: Math.min(exponent, MAX_EXPONENT) }, 0);
  const unit = 10n ** BigInt(Math.min(-exponent, MAX_NUMBER_LENGTH));
  return digits % unit === 0n ? digits / unit : undefined;
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(readFloat(text));
}

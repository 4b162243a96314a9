/** The number digits × 10^exponent. */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

/** Reads a well-formed literal such as "-1.25e-7". */
export function parseDecimal(literal: string): Decimal {
  const [mantissa = "", power = "0"] = literal.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

/** Returns the shortest decimal that converts to this float. It may have trailing zeros. */
export function shortestDecimal(value: number): Decimal {
  // A fast path for contest inputs, which have 8 decimal places. No two such decimals give the same float.
  const digits = Math.round(value * 1e8);
  if (digits <= 1e8 && digits / 1e8 === value) return { digits: BigInt(digits), exponent: -8 };
  return parseDecimal(String(value));
}

/** Returns the decimal in whole units of 10^exponent. `exponent` must be at most `decimal.exponent`. */
export function inUnitsOf(decimal: Decimal, exponent: number): bigint {
  if (decimal.exponent === exponent) return decimal.digits;
  return decimal.digits * 10n ** BigInt(decimal.exponent - exponent);
}

export function nearestFloat({ digits, exponent }: Decimal): number {
  return Number(`${digits}e${exponent}`);
}

/** Writes a non-negative decimal in full, with no exponent and no trailing zeros after the point. */
export function formatDecimal({ digits, exponent }: Decimal): string {
  if (exponent >= 0) return String(digits * 10n ** BigInt(exponent));
  const text = String(digits).padStart(1 - exponent, "0");
  const point = text.length + exponent;
  let end = text.length;
  while (end > point && text[end - 1] === "0") end--;
  return end > point ? `${text.slice(0, point)}.${text.slice(point, end)}` : text.slice(0, point);
}

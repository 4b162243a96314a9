/** Formats a number with about `digits` significant digits. Only a tiny or huge number gets an exponent. */
export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 10 ** Math.max(9, digits + 1))) {
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
  }
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Formats a number as precisely as `maxLength` characters allow, with at least one significant digit. */
export function formatToFit(value: number, maxLength: number): string {
  const texts = [7, 6, 5, 4, 3, 2, 1].map((digits) => formatNumber(value, digits));
  return texts.find((text) => text.length <= maxLength) ?? texts.at(-1)!;
}

/**
 * Returns how many significant digits are needed to print different values differently. Values that agree to
 * 12 digits count as equal.
 */
export function digitsToSeparate(values: readonly number[], minDigits = 4): number {
  const countDistinct = (digits: number): number =>
    new Set(values.map((value) => value.toPrecision(digits))).size;
  let digits = minDigits;
  while (countDistinct(digits) < countDistinct(12)) digits++;
  return digits;
}

/**
 * Formats a whole number with commas, such as "1,000". This function runs hundreds of times per animation
 * frame, so it avoids toLocaleString, which is slow to start.
 */
export function formatInteger(value: number | bigint): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function percent(chance: number): string {
  if (chance > 0 && chance < 1e-6) return formatNumber(chance, 3);
  return chance < 1 && chance > 0.9995 ? ">99.9%" : `${formatNumber(100 * chance, 3)}%`;
}

/** Formats a count with its noun, such as "1 call" or "2,000 calls". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatInteger(count)} ${count === 1 ? singular : plural}`;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Formats an amount of coins. From a million up, its digits are grouped with commas. */
export function formatCoins(value: number, digits: number): string {
  const text = formatNumber(value, digits);
  return Math.abs(value) < 1e6 || text.includes("e")
    ? text
    : text.replace(/\d+/, (whole) => formatInteger(BigInt(whole)));
}

/** The whole numbers from 0 to `last`. */
export function upTo(last: number): number[] {
  return Array.from({ length: last + 1 }, (_, index) => index);
}

/** Whether two numbers round to the same nine significant digits, which is about the contest's tolerance. */
export function looksSame(a: number, b: number): boolean {
  return formatNumber(a, 9) === formatNumber(b, 9);
}

/** Parses a typed number, such as "0.25", "0,25", "25%", "1/4" or "1,000". Returns NaN for other text. */
export function readNumber(text: string): number {
  const [, number, percent, divisor] =
    /^\s*([\d., ]*\d[.,]?(?:e[-+]?\d+)?)\s*(?:(%)|\/\s*(\d+))?\s*$/i.exec(text) ?? [];
  const normalisedText = /^[1-9]\d{0,2}([, ]\d{3})+$/.test(number ?? "")
    ? number?.replace(/[, ]/g, "")
    : number?.replace(",", ".");
  return Number(normalisedText) / (percent ? 100 : Number(divisor ?? 1));
}

/** Formats a count with all its digits if it is below 10¹², and otherwise in scientific notation. */
export function formatLargeCount(value: number): string {
  if (value < 1e12) return formatInteger(Math.round(value));
  const [digits, power = ""] = value.toExponential(1).split("e+");
  return `${digits}\u00a0×\u00a010${power.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]!)}`;
}

const SECONDS_PER_UNIT = {
  year: 31_557_600,
  day: 86_400,
  hour: 3600,
  minute: 60,
  second: 1,
  millisecond: 1e-3,
};

export function duration(seconds: number): string {
  const [unit, length] = Object.entries(SECONDS_PER_UNIT).find(([, length]) => seconds >= length) ?? [];
  if (!length) return "under a millisecond";
  const count = Number((seconds / length).toPrecision(2));
  return `${count < 10 ? count : formatLargeCount(count)} ${unit}${count === 1 ? "" : "s"}`;
}

/** Joins items as in a sentence: "a", "a and b", or "a, b and c". */
export function formatList(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : (items[0] ?? "nothing");
}

import { InputError, type Place } from "./input-error.ts";

/** What is wrong with a value. It does not say where the value is. */
export interface Fault {
  code: string;
  expected: string;
  /** Text to show in the message instead of the wrong value. */
  found?: string;
}

const MAX_QUOTE_LENGTH = 40;

/** Returns a short, printable form of a value that came from a user. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value) return Array.isArray(value) ? "an array" : "an object";
  const text = typeof value === "bigint" ? `the bigint ${value}` : String(value);
  const shortText = text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
  return typeof value === "string" ? `"${shortText.replace(/\p{C}/gu, "\ufffd")}"` : shortText;
}

export function refusal(field: string, fault: Fault, value: unknown, place?: Place): InputError {
  const cause = `${field}: expected ${fault.expected}, found ${fault.found ?? quote(value)}`;
  return new InputError(fault.code, cause, place);
}

export function wholeNumberFault(value: unknown, min: number, max: number | bigint): Fault | undefined {
  const isWhole = Number.isInteger(value) || (typeof value === "bigint" && typeof max === "bigint");
  if (isWhole && (value as number) >= min && (value as number) <= max) return undefined;
  const code = isWhole ? "out-of-range" : "not-a-whole-number";
  return { code, expected: `a whole number from ${min} to ${max}` };
}

export function checkWholeNumber(field: string, value: unknown, min: number, max: number | bigint): void {
  const fault = wholeNumberFault(value, min, max);
  if (fault) throw refusal(field, fault, value);
}

export function checkObject(field: string, value: unknown): void {
  if (typeof value !== "object" || value === null) {
    throw refusal(field, { code: "wrong-type", expected: "an object" }, value);
  }
}

export function checkList(field: string, value: unknown, min: number, max: number): void {
  if (!Array.isArray(value)) throw refusal(field, { code: "wrong-type", expected: "an array" }, value);
  checkWholeNumber(`${field}.length`, value.length, min, max);
}

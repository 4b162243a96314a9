import { InputError, type Place } from "./input-error.ts";

/** What is wrong with a value. It does not say where the value is. */
export interface Fault {
  code: string;
  expected: string;
  /** Text to show in the message instead of the wrong value. */
  found?: string;
}

const LONGEST_QUOTE = 40;

/** Returns a short, printable form of a value that came from a user. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value) return Array.isArray(value) ? "an array" : "an object";
  const text = typeof value === "bigint" ? `the bigint ${value}` : String(value);
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return typeof value === "string" ? `"${short.replace(/\p{C}/gu, "\ufffd")}"` : short;
}

export function refusal(field: string, fault: Fault, value: unknown, place?: Place): InputError {
  const cause = `${field}: expected ${fault.expected}, found ${fault.found ?? quote(value)}`;
  return new InputError(fault.code, cause, place);
}

export function wholeNumberFault(value: unknown, least: number, most: number | bigint): Fault | undefined {
  const isWhole = Number.isInteger(value) || (typeof value === "bigint" && typeof most === "bigint");
  if (isWhole && (value as number) >= least && (value as number) <= most) return undefined;
  const code = isWhole ? "out-of-range" : "not-a-whole-number";
  return { code, expected: `a whole number from ${least} to ${most}` };
}

export function checkWholeNumber(field: string, value: unknown, least: number, most: number | bigint): void {
  const fault = wholeNumberFault(value, least, most);
  if (fault) throw refusal(field, fault, value);
}

export function checkObject(field: string, value: unknown): void {
  if (typeof value !== "object" || value === null) {
    throw refusal(field, { code: "wrong-type", expected: "an object" }, value);
  }
}

export function checkList(field: string, value: unknown, least: number, most: number): void {
  if (!Array.isArray(value)) throw refusal(field, { code: "wrong-type", expected: "an array" }, value);
  checkWholeNumber(`${field}.length`, value.length, least, most);
}

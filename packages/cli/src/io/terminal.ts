import { isatty } from "node:tty";
import { STANDARD_ERROR, STANDARD_OUTPUT, writeText } from "./descriptors.ts";
import { printable } from "./printable.ts";

const CLEAR_LINE = "\r\x1b[K";
const COLOURS = { green: 32, red: 31, bold: 1 };

function supportsEscapeCodes(descriptor: number): boolean {
  return isatty(descriptor) && process.env.TERM !== "dumb";
}

/** Styles text for standard output, if that is a terminal and NO_COLOR is not set. */
export function coloured(colour: keyof typeof COLOURS, text: string): string {
  return supportsEscapeCodes(STANDARD_OUTPUT) && !process.env.NO_COLOR
    ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m`
    : text;
}

/** Replaces the progress line on standard error, if that is a terminal. An empty text erases the line. */
export function showProgress(text: string): void {
  if (!supportsEscapeCodes(STANDARD_ERROR)) return;
  try {
    writeText(STANDARD_ERROR, CLEAR_LINE + printable(text).slice(0, (process.stderr.columns || 80) - 1));
  } catch {
    // A progress update that cannot be written does not matter.
  }
}

/** Runs work that calls `showProgress`, and removes the progress line afterwards. */
export async function withProgress<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } finally {
    showProgress("");
  }
}

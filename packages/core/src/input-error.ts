/** The position of a fault in a text. */
export interface Place {
  /** Counted from 1. */
  line: number;
  /** Counted from 1, in UTF-16 code units. */
  column: number;
  /** The text of that line. */
  lineText: string;
}

// A program can load both the ESM and the CommonJS build, each with its own InputError class. `instanceof`
// checks for this symbol, so that it works with both.
const BRAND: unique symbol = Symbol.for("@tote-solver/core/InputError");

/** Thrown for any input that Tote refuses. The message names the place and the cause. */
export class InputError extends Error {
  /** The kind of fault, such as `"out-of-range"`. Codes never change, but messages may be reworded. */
  declare readonly code: string;
  /** The line of the fault, counted from 1. Absent when the input was not text. */
  declare readonly line?: number;
  /** The column of the fault, counted from 1. */
  declare readonly column?: number;
  /** The whole line that has the fault, to show beside the message. */
  declare readonly lineText?: string;

  constructor(code: string, cause: string, place?: Place) {
    super(place ? `line ${place.line}, column ${place.column}: ${cause}` : cause);
    this.name = "InputError";
    this.code = code;
    Object.assign(this, place);
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must use the normal instanceof check
    if (this !== InputError) return super[Symbol.hasInstance](value);
    return value instanceof Object && BRAND in value;
  }
}

import { type Fault, refusal } from "../faults.ts";
import { InputError, type Place } from "../input-error.ts";
import { formatDecimal, inUnitsOf, parseDecimal } from "../numbers/decimal.ts";
import { OUTCOMES } from "../problem/model.ts";
import { tooManyMarksFault } from "../problem/rules.ts";
import { checkSource } from "../problem/text/decode.ts";
import { CONTEST } from "./contest.ts";

/** Every valid input is shorter than this, so the first fault is always within this many characters. */
const MAX_INPUT_LENGTH = 8192;

const CHARACTER_NAMES: Record<string, string> = {
  "": "the end of the input",
  " ": "a space",
  "\n": "the end of the line",
  "\r": "a carriage return (Windows line ends)",
  "\t": "a tab",
};

/**
 * Checks the strict contest format: single spaces, LF after every line, plain numbers, at most 8 decimals,
 * sums of exactly 1, and the contest's limits. Takes constant time.
 *
 * @throws {InputError} with the line and column of the first fault.
 */
export function validateInput(source: string | Uint8Array): void {
  checkSource(source);
  const sourceStart = source.slice(0, MAX_INPUT_LENGTH);
  const text = typeof sourceStart === "string" ? sourceStart : String.fromCharCode(...sourceStart);
  if (/^(\ufeff|\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(text)) {
    const cause = "expected plain ASCII, found a byte-order mark";
    throw new InputError("strict-format", cause, { line: 1, column: 1, lineText: "" });
  }
  const scanner = new Scanner(text);
  const matchCount = scanner.readWhole("number of matches", 1, CONTEST.matches, " ");
  const typeCount = scanner.readWhole("number of ticket types", 1, CONTEST.ticketTypes, " ");
  scanner.readWhole("budget", 1, CONTEST.budget, " ");
  scanner.readWhole("prize", 1, CONTEST.prize, "\n");

  for (let match = 1; match <= matchCount; match++) {
    const place = scanner.place();
    let sum = 0n;
    for (const outcome of OUTCOMES) {
      sum += scanner.readChance(`${outcome} probability of match ${match}`, outcome === "loss" ? "\n" : " ");
    }
    if (sum !== BigInt(CONTEST.grid)) {
      const found = `a sum of ${formatDecimal({ digits: sum, exponent: -CONTEST.decimals })}`;
      const fault = { code: "probability-sum", expected: "probabilities that sum to exactly 1", found };
      throw refusal(`match ${match}`, fault, undefined, place);
    }
  }
  for (let type = 1; type <= typeCount; type++) {
    const place = scanner.place();
    const doubles = scanner.readWhole(`doubles of ticket type ${type}`, 0, matchCount, " ");
    const triples = scanner.readWhole(`triples of ticket type ${type}`, 0, matchCount, " ");
    const cost = scanner.readWhole(`cost of ticket type ${type}`, 1, CONTEST.cost, "\n");
    const fault = tooManyMarksFault({ doubles, triples, cost }, matchCount);
    if (fault) throw refusal(`ticket type ${type}`, fault, undefined, place);
  }
  scanner.expect("after the last ticket type", "");
}

class Scanner {
  private readonly text: string;
  private offset = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Reads a whole number, and then the character `separator`. */
  readWhole(field: string, min: number, max: number | bigint, separator: string): number {
    const token = this.peekToken();
    const expected = `a whole number from ${min} to ${max}`;
    if (!/^(0|[1-9]\d*)$/.test(token))
      this.refuse(field, { code: "strict-format", expected: `${expected} in plain digits` }, token);
    if (BigInt(token) < min || BigInt(token) > max)
      this.refuse(field, { code: "out-of-range", expected }, token);
    this.offset += token.length;
    this.expect(`after the ${field}`, separator);
    return Number(token);
  }

  /** Reads a probability in units of 10^-8, and then the character `separator`. */
  readChance(field: string, separator: string): bigint {
    const token = this.peekToken();
    const decimal = /^(0|[1-9]\d*)(\.\d+)?$/.test(token) ? parseDecimal(token) : undefined;
    if (!decimal || decimal.exponent < -CONTEST.decimals) {
      const expected = `a plain decimal such as 0.25, with at most ${CONTEST.decimals} places`;
      this.refuse(field, { code: "strict-format", expected }, token);
    }
    const units = inUnitsOf(decimal, -CONTEST.decimals);
    if (units > CONTEST.grid)
      this.refuse(field, { code: "out-of-range", expected: "a number from 0 to 1" }, token);
    this.offset += token.length;
    this.expect(`after the ${field}`, separator);
    return units;
  }

  expect(where: string, character: string): void {
    if (this.text.charAt(this.offset) !== character) {
      this.refuse(where, { code: "strict-format", expected: CHARACTER_NAMES[character]! }, this.peekToken());
    }
    this.offset++;
  }

  place(): Place {
    const linesBefore = this.text.slice(0, this.offset).split("\n");
    const textBefore = linesBefore.at(-1)!;
    const lineText = textBefore + this.text.slice(this.offset).split("\n", 1)[0]!;
    return { line: linesBefore.length, column: textBefore.length + 1, lineText };
  }

  private peekToken(): string {
    return this.text.slice(this.offset).split(/[ \t\r\n]/, 1)[0]!;
  }

  private refuse(field: string, fault: Fault, token: string): never {
    const found = token === "" ? CHARACTER_NAMES[this.text.charAt(this.offset)] : undefined;
    throw refusal(field, { ...fault, found }, token, this.place());
  }
}

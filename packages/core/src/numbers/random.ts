import { checkWholeNumber } from "../faults.ts";

export function checkSeed(seed: number): void {
  checkWholeNumber("seed", seed, 0, Number.MAX_SAFE_INTEGER);
}

/** A seeded source of random numbers that gives the same sequence in every JavaScript engine. */
export class Random {
  private state = 0;

  /** Any text can be a seed, so that each named test has its own sequence. */
  constructor(seed: string) {
    for (let index = 0; index < seed.length; index++)
      this.state = scramble(this.state + seed.charCodeAt(index));
  }

  /** Returns a number from 0 up to, but not including, 1. */
  fraction(): number {
    // The constant is odd, so the state takes all 2^32 values before it repeats.
    this.state = (this.state + 0x9e3779b9) >>> 0;
    return scramble(this.state) / 2 ** 32;
  }

  /** Returns a whole number from `min` to `max`, both included. */
  integer(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)]!;
  }

  shuffled<T>(items: readonly T[]): T[] {
    return items
      .map((item) => ({ item, key: this.fraction() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  }
}

/** Mixes the bits of a 32-bit number, with the constants of MurmurHash3's finaliser. */
function scramble(input: number): number {
  const mixedOnce = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  const mixedTwice = Math.imul(mixedOnce ^ (mixedOnce >>> 13), 0xc2b2ae35);
  return (mixedTwice ^ (mixedTwice >>> 16)) >>> 0;
}

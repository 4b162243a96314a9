import { lowestBit } from "../numbers/integers.ts";

/**
 * A priority queue of the search's states, cheapest first, with at most one state for each total cost.
 * The waiting states differ by at most one item's cost, so a ring buffer with one slot for each cost holds them all.
 * A bitset marks the taken slots. A second bitset marks the first one's non-zero words, so empty slots are skipped quickly.
 */
export class Frontier {
  length = 0;
  /** Two views of the same 16 bytes a slot, so that a state is one read from memory. */
  readonly #doubles: Float64Array;
  readonly #integers: Int32Array;
  readonly #words: Int32Array;
  readonly #summary: Int32Array;
  #word = 0;
  #size = 0;

  constructor(largestCost: number) {
    this.reset(largestCost);
    this.#doubles = new Float64Array(2 * this.length);
    this.#integers = new Int32Array(this.#doubles.buffer);
    this.#words = new Int32Array(this.length >> 5);
    this.#summary = new Int32Array(this.length >> 10);
  }

  /** Empties the ring, and fits it to costs no larger than it was made for. A short ring stays in the cache. */
  reset(largestCost: number): void {
    while (this.next() >= 0);
    // 32 spare slots keep a state that wraps around out of the word that is being read.
    this.length = ((largestCost + 32) | 1023) + 1;
  }

  isTaken(slot: number): boolean {
    return (this.#words[slot >> 5]! & (1 << slot)) !== 0;
  }

  loss(slot: number): number {
    return this.#doubles[2 * slot]!;
  }

  /** The state in a slot is a base plan (see base-plans.ts) plus some copies of its item. */
  item(slot: number): number {
    return this.#integers[4 * slot + 2]!;
  }

  base(slot: number): number {
    return this.#integers[4 * slot + 3]!;
  }

  /** The slot must be free, and less than `length` slots after the one that `next` returned last. */
  take(slot: number): void {
    this.#words[slot >> 5]! |= 1 << slot;
    this.#summary[slot >> 10]! |= 1 << (slot >> 5);
    this.#size++;
  }

  write(slot: number, loss: number, item: number, base: number): void {
    this.#doubles[2 * slot] = loss;
    this.#integers[4 * slot + 2] = item;
    this.#integers[4 * slot + 3] = base;
  }

  /** Frees and returns the next taken slot. When none is left, returns -1 and goes back to slot 0. */
  next(): number {
    if (this.#size === 0) {
      this.#word = 0;
      return -1;
    }
    const words = this.#words;
    const summary = this.#summary;
    let word = this.#word;
    while (words[word] === 0) {
      const ahead = summary[word >> 5]! >> word;
      word = ahead === 0 ? (word | 31) + 1 : word + lowestBit(ahead);
      if (word === this.length >> 5) word = 0;
    }
    const bits = words[word]!;
    const bit = lowestBit(bits);
    words[word] = bits ^ (1 << bit);
    if (words[word] === 0) summary[word >> 5]! &= ~(1 << word);
    this.#word = word;
    this.#size--;
    return (word << 5) | bit;
  }
}

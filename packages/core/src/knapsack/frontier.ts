import { lowestBit } from "../numbers/integers.ts";

/**
 * A priority queue of the search's states (partial plans), cheapest first, with at most one state for each
 * total cost. The costs in the queue differ by at most one item's cost, so the queue is a ring buffer with
 * one slot for each cost. A bitset, `#words`, shows which slots are taken. A second bitset, `#summary`, shows
 * which of those words are not zero, so that empty slots are skipped quickly.
 */
export class Frontier {
  length = 0;
  /** Two views of one buffer. A slot's loss, item and base share 16 bytes, so they are loaded together. */
  readonly #floats: Float64Array;
  readonly #integers: Int32Array;
  readonly #words: Int32Array;
  readonly #summary: Int32Array;
  #currentWord = 0;
  #stateCount = 0;

  constructor(largestCost: number) {
    this.reset(largestCost);
    this.#floats = new Float64Array(2 * this.length);
    this.#integers = new Int32Array(this.#floats.buffer);
    this.#words = new Int32Array(this.length >> 5);
    this.#summary = new Int32Array(this.length >> 10);
  }

  /**
   * Empties the ring and sets its length for `largestCost`, which must not exceed the constructor's value. A
   * shorter ring is faster, because it stays in the processor's cache.
   */
  reset(largestCost: number): void {
    while (this.next() >= 0);
    // With 32 spare slots, a state that wraps around never lands in the word that `next` is reading.
    this.length = ((largestCost + 32) | 1023) + 1;
  }

  isTaken(slot: number): boolean {
    return (this.#words[slot >> 5]! & (1 << slot)) !== 0;
  }

  loss(slot: number): number {
    return this.#floats[2 * slot]!;
  }

  /** Returns the state's last item. A state is an earlier plan (its `base`) plus some copies of this item. */
  item(slot: number): number {
    return this.#integers[4 * slot + 2]!;
  }

  base(slot: number): number {
    return this.#integers[4 * slot + 3]!;
  }

  /** Marks an empty slot as taken. It must be less than `length` slots after the last result of `next`. */
  take(slot: number): void {
    this.#words[slot >> 5]! |= 1 << slot;
    this.#summary[slot >> 10]! |= 1 << (slot >> 5);
    this.#stateCount++;
  }

  write(slot: number, loss: number, item: number, base: number): void {
    this.#floats[2 * slot] = loss;
    this.#integers[4 * slot + 2] = item;
    this.#integers[4 * slot + 3] = base;
  }

  /** Removes the cheapest state and returns its slot. If there is none, returns -1 and resets to slot 0. */
  next(): number {
    if (this.#stateCount === 0) {
      this.#currentWord = 0;
      return -1;
    }
    const words = this.#words;
    const summary = this.#summary;
    let word = this.#currentWord;
    while (words[word] === 0) {
      const wordsAhead = summary[word >> 5]! >> word;
      word = wordsAhead === 0 ? (word | 31) + 1 : word + lowestBit(wordsAhead);
      if (word === this.length >> 5) word = 0;
    }
    const bits = words[word]!;
    const bit = lowestBit(bits);
    words[word] = bits ^ (1 << bit);
    if (words[word] === 0) summary[word >> 5]! &= ~(1 << word);
    this.#currentWord = word;
    this.#stateCount--;
    return (word << 5) | bit;
  }
}

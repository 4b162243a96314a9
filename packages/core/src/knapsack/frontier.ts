import { lowestBitIndex } from "../numbers/integers.ts";

/**
 * A priority queue of the search's states (partial plans), cheapest first, with at most one state for each
 * total cost. The costs in the queue differ by at most one item's cost, so the queue is a ring buffer with
 * one slot for each cost. `#slotBits` is a bitset of the slots that hold a state. `#wordBits` has one bit for
 * each 32-bit word of `#slotBits`, set if that word is not zero, so empty slots are skipped quickly.
 */
export class Frontier {
  ringSize = 0;
  /** Two views of one buffer. A slot's loss, item and base share 16 bytes, so they are loaded together. */
  readonly #floats: Float64Array;
  readonly #integers: Int32Array;
  readonly #slotBits: Int32Array;
  readonly #wordBits: Int32Array;
  #currentWordIndex = 0;
  #stateCount = 0;

  constructor(largestCost: number) {
    this.reset(largestCost);
    this.#floats = new Float64Array(2 * this.ringSize);
    this.#integers = new Int32Array(this.#floats.buffer);
    this.#slotBits = new Int32Array(this.ringSize >> 5);
    this.#wordBits = new Int32Array(this.ringSize >> 10);
  }

  /**
   * Empties the ring and sets its size for `largestCost`, which must not exceed the constructor's value. A
   * shorter ring is faster, because it stays in the processor's cache.
   */
  reset(largestCost: number): void {
    while (this.pop() >= 0);
    // `pop` takes the lowest bit of the current 32-slot word. A costly state that wrapped around into
    // that word would be taken too early, so the ring has 32 spare slots.
    this.ringSize = ((largestCost + 32) | 1023) + 1;
  }

  has(slot: number): boolean {
    return (this.#slotBits[slot >> 5]! & (1 << slot)) !== 0;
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

  /** Adds an empty slot to the queue. It must be less than `ringSize` slots after the last one popped. */
  add(slot: number): void {
    this.#slotBits[slot >> 5]! |= 1 << slot;
    this.#wordBits[slot >> 10]! |= 1 << (slot >> 5);
    this.#stateCount++;
  }

  set(slot: number, loss: number, item: number, base: number): void {
    this.#floats[2 * slot] = loss;
    this.#integers[4 * slot + 2] = item;
    this.#integers[4 * slot + 3] = base;
  }

  /** Removes the cheapest state and returns its slot. If there is none, returns -1 and resets to slot 0. */
  pop(): number {
    if (this.#stateCount === 0) {
      this.#currentWordIndex = 0;
      return -1;
    }
    const slotBits = this.#slotBits;
    const wordBits = this.#wordBits;
    let wordIndex = this.#currentWordIndex;
    while (slotBits[wordIndex] === 0) {
      const wordsAhead = wordBits[wordIndex >> 5]! >> wordIndex;
      wordIndex = wordsAhead === 0 ? (wordIndex | 31) + 1 : wordIndex + lowestBitIndex(wordsAhead);
      if (wordIndex === this.ringSize >> 5) wordIndex = 0;
    }
    const bits = slotBits[wordIndex]!;
    const bitIndex = lowestBitIndex(bits);
    slotBits[wordIndex] = bits ^ (1 << bitIndex);
    if (slotBits[wordIndex] === 0) wordBits[wordIndex >> 5]! &= ~(1 << wordIndex);
    this.#currentWordIndex = wordIndex;
    this.#stateCount--;
    return (wordIndex << 5) | bitIndex;
  }
}

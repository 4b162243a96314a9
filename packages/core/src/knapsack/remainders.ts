/** A block is 2^9 floats, which is one page of memory. */
const BLOCK_BITS = 9;
/** Adding this changes a loss of 0, and is too small to change any other loss. */
const TINY_OFFSET = 2 ** -100;

/**
 * Groups the search's states (partial plans) by the remainder of their cost modulo the filler's cost. For
 * each remainder, it stores the least loss of any state that has been extended.
 */
export class LossByRemainder {
  /** `TINY_OFFSET` is added to each loss, so that 0 means "none yet" and the array needs no initial fill. */
  readonly #losses: Float64Array;
  readonly #usedBlocks: Uint8Array;

  constructor(largestCost: number) {
    this.#losses = new Float64Array(largestCost);
    this.#usedBlocks = new Uint8Array((largestCost >> BLOCK_BITS) + 1);
  }

  /** Whether a recorded state with this remainder has a loss of at most `loss`. */
  hasAsGood(remainder: number, loss: number): boolean {
    const leastLoss = this.#losses[remainder]!;
    return leastLoss <= loss + TINY_OFFSET && leastLoss !== 0;
  }

  set(remainder: number, loss: number): void {
    this.#losses[remainder] = loss + TINY_OFFSET;
    this.#usedBlocks[remainder >> BLOCK_BITS] = 1;
  }

  reset(): void {
    for (let block = this.#usedBlocks.indexOf(1); block >= 0; block = this.#usedBlocks.indexOf(1, block)) {
      this.#losses.fill(0, block << BLOCK_BITS, (block + 1) << BLOCK_BITS);
      this.#usedBlocks[block] = 0;
    }
  }
}

/** 512 doubles: a page of memory. */
const BLOCK_BITS = 9;
/** Adding this changes a loss of 0, and is too small to change any other loss. */
const TINY = 2 ** -100;

/** For each remainder modulo the filler's cost, the least loss of any state that the search has extended. */
export class Remainders {
  /** `TINY` is added to each loss, so that 0 means "none yet" and the array needs no initial fill. */
  readonly #losses: Float64Array;
  readonly #usedBlocks: Uint8Array;

  constructor(largestCost: number) {
    this.#losses = new Float64Array(largestCost);
    this.#usedBlocks = new Uint8Array((largestCost >> BLOCK_BITS) + 1);
  }

  /** Whether some state with this remainder has lost no more than `loss`. */
  hasAsGood(remainder: number, loss: number): boolean {
    const least = this.#losses[remainder]!;
    return least <= loss + TINY && least !== 0;
  }

  record(remainder: number, loss: number): void {
    this.#losses[remainder] = loss + TINY;
    this.#usedBlocks[remainder >> BLOCK_BITS] = 1;
  }

  clear(): void {
    for (let block = this.#usedBlocks.indexOf(1); block >= 0; block = this.#usedBlocks.indexOf(1, block)) {
      this.#losses.fill(0, block << BLOCK_BITS, (block + 1) << BLOCK_BITS);
      this.#usedBlocks[block] = 0;
    }
  }
}

/** 512 doubles: a page of memory. */
const BLOCK_BITS = 9;
/** No loss is so small but 0, so this changes no other. */
const HAIR = 2 ** -100;

/** For each remainder modulo the filler's cost, the least loss of any state that has had its turn. */
export class Remainders {
  /** Losses are stored plus a hair, so that untouched memory, which costs nothing, means "none yet". */
  readonly #losses: Float64Array;
  readonly #usedBlocks: Uint8Array;

  constructor(largestCost: number) {
    this.#losses = new Float64Array(largestCost);
    this.#usedBlocks = new Uint8Array((largestCost >> BLOCK_BITS) + 1);
  }

  /** Whether some state with this remainder has lost no more than `loss`. */
  matches(remainder: number, loss: number): boolean {
    const least = this.#losses[remainder]!;
    return least <= loss + HAIR && least !== 0;
  }

  record(remainder: number, loss: number): void {
    this.#losses[remainder] = loss + HAIR;
    this.#usedBlocks[remainder >> BLOCK_BITS] = 1;
  }

  clear(): void {
    for (let block = this.#usedBlocks.indexOf(1); block >= 0; block = this.#usedBlocks.indexOf(1, block)) {
      this.#losses.fill(0, block << BLOCK_BITS, (block + 1) << BLOCK_BITS);
      this.#usedBlocks[block] = 0;
    }
  }
}

/*
 * Allocating new memory takes longer than a usual search, and causes garbage collection. So memory that is
 * large enough for any contest input is reused between calls. It is cleared before each use, so no result
 * depends on an earlier call.
 */
import { Frontier } from "./frontier.ts";
import { LossByRemainder } from "./remainders.ts";

export type SearchMemory = [Frontier, LossByRemainder];

/** At most 24 MB stays allocated for the search, and 23 MB for the table. Untouched pages use no RAM. */
const MAX_COST_FOR_REUSE = 1e6;
const REUSED_BUFFER_SIZE = 23e6;
let reusedSearchMemory: SearchMemory | undefined;
let reusedBuffer: Uint8Array<ArrayBuffer> | undefined;

export function searchMemoryFor(largestCost: number): SearchMemory {
  if (largestCost > MAX_COST_FOR_REUSE) return [new Frontier(largestCost), new LossByRemainder(largestCost)];
  reusedSearchMemory ??= [new Frontier(MAX_COST_FOR_REUSE), new LossByRemainder(MAX_COST_FOR_REUSE)];
  return reusedSearchMemory;
}

/** Returns a buffer that starts with `byteCount` zeros. It may be longer, and the next call may reuse it. */
export function zeroedBuffer(byteCount: number): ArrayBuffer {
  if (byteCount > REUSED_BUFFER_SIZE) return new ArrayBuffer(byteCount);
  reusedBuffer = reusedBuffer?.fill(0, 0, byteCount) ?? new Uint8Array(REUSED_BUFFER_SIZE);
  return reusedBuffer.buffer;
}

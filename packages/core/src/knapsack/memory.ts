/*
 * Allocating new memory takes longer than a usual search, and causes garbage collection. So memory that is
 * large enough for any contest input is reused between calls. It is cleared before each use, so no result
 * depends on an earlier call.
 */
import { Frontier } from "./frontier.ts";
import { Remainders } from "./remainders.ts";

export type Memory = [Frontier, Remainders];

/** These limits keep up to 24 MB for the search and 23 MB for the table. Unused pages take no real memory. */
const KEPT_UP_TO_COST = 1e6;
const KEPT_BYTES = 23e6;
let keptMemory: Memory | undefined;
let keptBytes: Uint8Array<ArrayBuffer> | undefined;

export function memoryFor(largestCost: number): Memory {
  if (largestCost > KEPT_UP_TO_COST) return [new Frontier(largestCost), new Remainders(largestCost)];
  keptMemory ??= [new Frontier(KEPT_UP_TO_COST), new Remainders(KEPT_UP_TO_COST)];
  return keptMemory;
}

/** Returns a buffer that starts with `bytes` zeros. It may be longer, and the next call may overwrite it. */
export function zeroedBuffer(bytes: number): ArrayBuffer {
  if (bytes > KEPT_BYTES) return new ArrayBuffer(bytes);
  keptBytes = keptBytes?.fill(0, 0, bytes) ?? new Uint8Array(KEPT_BYTES);
  return keptBytes.buffer;
}

/*
 * Allocating new memory takes longer than a usual search, and makes the engine collect garbage. So memory up to the
 * contest's sizes is kept from call to call. It is cleared before each use, so no result depends on an earlier call.
 */
import { Frontier } from "./frontier.ts";
import { Remainders } from "./remainders.ts";

export type Memory = [Frontier, Remainders];

/** Up to 24 MB for the search and 23 MB for the table. Only the pages that have been used take real memory. */
const KEPT_UP_TO_COST = 1e6;
const KEPT_BYTES = 23e6;
let keptMemory: Memory | undefined;
let keptBytes: Uint8Array<ArrayBuffer> | undefined;

export function memoryFor(largestCost: number): Memory {
  if (largestCost > KEPT_UP_TO_COST) return [new Frontier(largestCost), new Remainders(largestCost)];
  keptMemory ??= [new Frontier(KEPT_UP_TO_COST), new Remainders(KEPT_UP_TO_COST)];
  return keptMemory;
}

/** The buffer may be longer than asked, and is valid until the next call. */
export function zeroedBuffer(bytes: number): ArrayBuffer {
  if (bytes > KEPT_BYTES) return new ArrayBuffer(bytes);
  keptBytes = keptBytes?.fill(0, 0, bytes) ?? new Uint8Array(KEPT_BYTES);
  return keptBytes.buffer;
}

/*
 * Fresh memory takes longer to get than a usual search takes to run, and makes the engine collect garbage.
 * So memory of the contest's sizes is kept from call to call. Nothing in it is: it is cleared before each use.
 */
import { Frontier } from "./frontier.ts";
import { Remainders } from "./remainders.ts";

export type Memory = [Frontier, Remainders];

/** 3 MB for the search, and 21 MB once a table is needed. */
const KEPT_UP_TO_COST = 130_000;
const KEPT_BYTES = 21e6;
let keptMemory: Memory | undefined;
let keptBuffer: ArrayBuffer | undefined;

export function memoryFor(largestCost: number): Memory {
  const fresh = (cost: number): Memory => [new Frontier(cost), new Remainders(cost)];
  keptMemory ??= fresh(KEPT_UP_TO_COST);
  return largestCost > KEPT_UP_TO_COST ? fresh(largestCost) : keptMemory;
}

/** It may be longer than asked, and is valid until the next call. */
export function zeroedBuffer(bytes: number): ArrayBuffer {
  if (bytes > KEPT_BYTES) return new ArrayBuffer(bytes);
  if (keptBuffer) new Uint8Array(keptBuffer).fill(0, 0, bytes);
  keptBuffer ??= new ArrayBuffer(KEPT_BYTES);
  return keptBuffer;
}

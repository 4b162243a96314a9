import { Bases } from "./bases.ts";
import { Frontier } from "./frontier.ts";
import { Remainders } from "./remainders.ts";

/** What the passes of one search share. */
export interface Memory {
  frontier: Frontier;
  remainders: Remainders;
  bases: Bases;
}

/** Fresh memory takes longer than a usual search, so these 3 MB serve every call that they can. */
const SHARED_UP_TO_COST = 130_000;
let shared: Omit<Memory, "bases"> | undefined;

export function memoryFor(largestCost: number): Memory {
  const fresh = (cost: number): Omit<Memory, "bases"> => ({
    frontier: new Frontier(cost),
    remainders: new Remainders(cost),
  });
  shared ??= fresh(SHARED_UP_TO_COST);
  return { ...(largestCost > SHARED_UP_TO_COST ? fresh(largestCost) : shared), bases: new Bases() };
}

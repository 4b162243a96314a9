import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** The V8 of Node 26. A newer V8 may not know the flags below, and would then print an error. */
const NEWEST_TESTED_V8 = 14;

/**
 * Judging makes garbage all the time, so V8 grows its heap by about 30 MiB for a large class. This function
 * stops that growth. It returns the garbage collector, which the caller must run regularly.
 */
export function limitHeapGrowth(): () => void {
  if (Number.parseInt(process.versions.v8, 10) > NEWEST_TESTED_V8) return () => {};
  setFlagsFromString("--semi-space-growth-factor=1 --expose-gc");
  return runInNewContext("gc") as () => void;
}

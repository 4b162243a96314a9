import { type WholeTables, wholeTables } from "./whole-tables.ts";

/*
 * The lesson's inputs. In the pool, no two states of a layer have the same answer, so a label that forgets anything
 * is caught; no traceback meets a tie; and greedy buying loses to a plan that repeats a type.
 */
const EXAMPLES = {
  pair: "2 2 10 10\n0.5 0.3 0.2\n0.8 0.2 0\n0 0 4\n1 0 6\n",
  pool: "4 3 10 100\n0.5 0.3 0.2\n0.2 0.4 0.4\n0.8 0.1 0.1\n0.1 0.4 0.5\n0 0 2\n0 1 4\n1 1 7\n",
  longer: "6 1 1 100\n0.8 0.1 0.1\n0.5 0.3 0.2\n0.4 0.3 0.3\n0.5 0.4 0.1\n0.8 0.2 0\n0.5 0.3 0.2\n0 2 1\n",
};

export type Examples = Record<keyof typeof EXAMPLES, WholeTables>;

export function examples(_: Record<never, never>): Examples {
  return {
    pair: wholeTables({ input: EXAMPLES.pair }),
    pool: wholeTables({ input: EXAMPLES.pool }),
    longer: wholeTables({ input: EXAMPLES.longer }),
  };
}

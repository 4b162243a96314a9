import { type WholeTables, wholeTables } from "./whole-tables.ts";

/*
 * The lesson's inputs. The numbers in `pool` are chosen for three properties:
 * - For each number of matches, all cells of the marking table have different values. So a memo key that
 *   leaves out an argument gives a wrong result.
 * - Every step of a traceback has exactly one best option.
 * - Greedy buying is worse than a plan that buys one ticket type more than once.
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

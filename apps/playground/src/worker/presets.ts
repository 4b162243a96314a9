import { formatProblem } from "@tote-solver/core";
import { stressProblem } from "@tote-solver/core/judging";
import coupon from "../../../../examples/coupon-13.in";
import fullSize from "../../../../examples/full-size.in";
import sample1 from "../../../../examples/sample-1.in";
import sample2 from "../../../../examples/sample-2.in";

/** Sets stressProblem's size. Round 80 gives up to 8 matches, and probabilities with two decimal places. */
const RANDOM_PRESET_ROUND = 80;

const PRESET_INPUTS = {
  "sample-1": sample1,
  "sample-2": sample2,
  "greedy-fails": "1 2 10 100\n0.7 0.2 0.1\n0 0 5\n1 0 6\n",
  "coupon-13": coupon,
  "full-size": fullSize,
  "one-match": "1 3 3 10\n0.5 0.3 0.2\n0 0 2\n1 0 3\n0 1 4\n",
  "sorting-fails": "2 1 1 100\n0.5 0.5 0\n0.6 0.2 0.2\n1 1 1\n",
};

export type PresetId = keyof typeof PRESET_INPUTS | "random";

export function preset({ id, seed }: { id: PresetId; seed: number }): string {
  return id === "random" ? formatProblem(stressProblem(seed, RANDOM_PRESET_ROUND)) : PRESET_INPUTS[id];
}

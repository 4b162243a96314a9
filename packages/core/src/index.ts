export { InputError } from "./input-error.ts";
export { type KnapsackItem, type KnapsackResult, unboundedKnapsack } from "./knapsack/unbounded-knapsack.ts";
export { LIMITS } from "./limits.ts";
export { formatAnswer, formatProblem } from "./problem/format.ts";
export { problemFromJson, problemToJson } from "./problem/json.ts";
export type {
  Match,
  Outcome,
  Problem,
  ProblemJson,
  Purchase,
  Solution,
  TicketType,
} from "./problem/model.ts";
export { parseProblem } from "./problem/parse.ts";
export { solve } from "./solve.ts";
export { solveExact } from "./solve-exact.ts";

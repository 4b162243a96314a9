import { InputError, type Problem, parseProblem } from "@tote-solver/core";

/** The largest sizes whose tables can be computed and drawn while the user waits. */
const MAX_SIZES = { matches: 100, "ticket types": 100, coins: 1_000_000 };

/** Parses an input, and throws an InputError if the playground cannot draw it. */
export function readProblem(source: string | Uint8Array): Problem {
  const problem = parseProblem(source);
  const sizes = {
    matches: problem.matches.length,
    "ticket types": problem.ticketTypes.length,
    coins: problem.budget,
  };
  for (const name of ["matches", "ticket types", "coins"] as const) {
    if (sizes[name] <= MAX_SIZES[name]) continue;
    const cause = `the playground draws up to ${MAX_SIZES[name]} ${name}, found ${sizes[name]}; "tote solve" takes more`;
    throw new InputError("out-of-range", cause);
  }
  if (sizes["ticket types"] === 0)
    throw new InputError("out-of-range", "the playground needs at least one ticket type");
  return problem;
}

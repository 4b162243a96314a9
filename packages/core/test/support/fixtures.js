import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "../fixtures");

export function filesIn(folder) {
  return readdirSync(join(root, folder)).map((name) => ({
    name,
    bytes: readFileSync(join(root, folder, name)),
  }));
}

/** Inputs with every digit of their answers, from an unpruned big-integer DP. */
export function casesIn(folder) {
  return filesIn(folder)
    .filter(({ name }) => name.endsWith(".in"))
    .map((file) => ({
      ...file,
      answer: readFileSync(join(root, folder, file.name.replace(/in$/, "ans")), "utf8").trim(),
    }));
}

export const cases = casesIn("cases");

export const SAMPLE_TEXT = "2 2 10 10\n0.5 0.3 0.2\n0.8 0.2 0\n0 0 4\n1 0 6\n";

export const SAMPLE = {
  matches: [
    { win: 0.5, tie: 0.3, loss: 0.2 },
    { win: 0.8, tie: 0.2, loss: 0 },
  ],
  ticketTypes: [
    { doubles: 0, triples: 0, cost: 4 },
    { doubles: 1, triples: 0, cost: 6 },
  ],
  budget: 10,
  prize: 10n,
};

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unboundedKnapsack } from "@tote-solver/core";
import { repeat } from "../packages/core/src/judging/generators/parts.ts";
import { Random } from "../packages/core/src/numbers/random.ts";
import { compile } from "./baselines/compiled.ts";
import { checkClose } from "./inputs.ts";
import { median, milliseconds, run } from "./measure.ts";
import { printRow, printTarget } from "./report.ts";

interface Instance {
  items: { cost: number; value: number }[];
  capacity: number;
}

const ROUNDS = 3;
const SMALL_CALLS = 2000;
/** The baseline takes whole values, so prices are given to it in these units. */
const PRICE_UNITS = 2 ** 40;

function instance(
  random: Random,
  [count, cheapest, costliest, capacity]: [number, number, number, number],
  valueAt: (cost: number) => number,
): Instance {
  const costs = repeat(count, () => random.integer(cheapest, costliest));
  return {
    items: costs.map((cost) => ({ cost, value: valueAt(cost) })),
    capacity: random.integer(0.9 * capacity, capacity),
  };
}

function seededInstances(random: Random): [string, Instance][] {
  const risingRate = (cost: number): number => Math.floor(cost ** 2 / 3000) + cost;
  return [
    [
      "noisy-20000",
      instance(random, [20_000, 100, 1e5, 2e6], (cost) => 2 * cost + random.integer(0, cost / 20)),
    ],
    ["correlated-5000", instance(random, [5000, 50_000, 55_000, 520_000], (cost) => cost - 5)],
    ["rising-rate-5000", instance(random, [5000, 5000, 105_000, 8e5], risingRate)],
    ["rising-rate-20000", instance(random, [20_000, 20_000, 1e6, 5e7], risingRate)],
  ];
}

/** The format of the PYAsUKP benchmark: a line "c: capacity", then "begin data" and rows of weight and profit. */
export function instancesIn(folder: string): [string, Instance][] {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".ukp"))
    .map((file) => {
      const [head = "", rows = ""] = readFileSync(join(folder, file), "utf8").split("begin data");
      const capacity = Number(/^c:\s*(\d+)/m.exec(head)?.[1]);
      const items = [...rows.matchAll(/^\s*(\d+)\s+(\d+)/gm)].map(([, cost, value]) => ({
        cost: Number(cost),
        value: Number(value),
      }));
      if (items.length === 0 || !capacity) throw new Error(`${file} has no capacity, or no items`);
      return [file.slice(0, -".ukp".length), { items, capacity }];
    });
}

/** Knapsacks like those that a cutting-stock solver makes: an item is worth about its share of the capacity. */
function pricingCalls(random: Random, cheapest: number, costliest: number): Instance[] {
  const price = (cost: number): number =>
    Math.round((cost / 1e4) * (1 + 0.02 * random.fraction()) * PRICE_UNITS) / PRICE_UNITS;
  return repeat(SMALL_CALLS, () => instance(random, [300, cheapest, costliest, 10_000], price));
}

/** The mean time of one call on each side, in ms, once their answers agree. */
function timeBoth(
  name: string,
  instances: Instance[],
  program: string,
  valueUnits: number,
): [number, number] {
  const text = instances.map(
    ({ items, capacity }) =>
      `${items.length} ${capacity}\n${items.map(({ cost, value }) => `${cost} ${value * valueUnits}\n`).join("")}`,
  );
  const rounds = repeat(ROUNDS, () => {
    const values: number[] = [];
    const toteMs = milliseconds(() => {
      for (const { items, capacity } of instances) values.push(unboundedKnapsack(items, capacity).value);
    });
    const rows = run([program], text.join("")).stdout.trim().split("\n");
    const cppMs = rows.reduce((sum, row, index) => {
      const [answer, ms] = row.split(" ").map(Number) as [number, number];
      checkClose(
        `unboundedKnapsack on ${name}`,
        values[index]! * valueUnits,
        answer,
        valueUnits > 1 ? 1e-13 : 0,
      );
      return sum + ms;
    }, 0);
    return { toteMs, cppMs };
  });
  const perCall = (key: "toteMs" | "cppMs"): number =>
    median(rounds.map((round) => round[key])) / instances.length;
  return [perCall("toteMs"), perCall("cppMs")];
}

/** `unboundedKnapsack` against the step-off in C++, on large instances and on thousands of small ones. */
export function benchKnapsack(seed: string, scratch: string, given: [string, Instance][]): void {
  const program = compile("step-off", scratch);
  const random = new Random(seed);
  console.log("\nThe knapsack alone (median ms)");
  printRow("", ["Tote", "C++", "Tote/C++"]);
  const shares = (given.length > 0 ? given : seededInstances(random)).map(([name, large]) => {
    const [toteMs, cppMs] = timeBoth(name, [large], program, 1);
    printRow(name, [toteMs, cppMs, toteMs / cppMs]);
    return toteMs / (2 * cppMs + 20);
  });
  printTarget("worst share of 2 x the C++ + 20 ms", Math.max(...shares), "<=", 1, "");
  if (given.length > 0) return;

  console.log("\nSmall calls: 300 items, capacity 10,000 (mean µs)");
  for (const [cheapest, costliest] of [
    [100, 2000],
    [1000, 4000],
    [2000, 7000],
  ] as const) {
    const name = `costs ${cheapest} to ${costliest}`;
    const [toteMs, cppMs] = timeBoth(name, pricingCalls(random, cheapest, costliest), program, PRICE_UNITS);
    printRow(name, [1000 * toteMs, 1000 * cppMs, toteMs / cppMs]);
  }
}

import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, unboundedKnapsack } from "../src/index.ts";
import { nearlyBestCounts } from "../src/knapsack/counts.ts";
import { bestCounts } from "../src/knapsack/exact-counts.ts";
import { Random } from "../src/numbers/random.ts";
import { WorkMeter } from "../src/work-meter.ts";
import { forAll } from "./support/arbitraries.js";
import { expectClose, textbookKnapsack } from "./support/oracles.js";

function totalOf(items, counts, capacity) {
  expect(counts.every((count) => Number.isInteger(count) && count >= 0)).toBe(true);
  expect(counts.reduce((sum, count, index) => sum + count * items[index].cost, 0)).toBeLessThanOrEqual(
    capacity,
  );
  return counts.reduce((sum, count, index) => sum + BigInt(count) * BigInt(items[index].value), 0n);
}

/** Each value is a linear function of the cost, plus noise. They range from exact ties to no pattern at all. */
const instances = fc
  .record({
    cheapest: fc.constantFrom(1, 5, 40, 200, 1500),
    spread: fc.constantFrom(3, 20, 300),
    costUnit: fc.constantFrom(1, 1, 2),
    offset: fc.integer({ min: -6, max: 6 }),
    noise: fc.constantFrom(1, 2, 10, 5000),
    picks: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(3)), { maxLength: 14, size: "max" }),
    capacity: fc.integer({ min: 0, max: 6000 }),
  })
  .map(({ cheapest, spread, costUnit, offset, noise, picks, capacity }) => ({
    capacity,
    items: picks.map(([a, b, tieBreaker]) => {
      const cost = (cheapest + (a % spread)) * costUnit;
      return { cost, value: 10 * (cost + offset) + (b % noise), tieBreaker };
    }),
  }));

test("whole values give the textbook's exact integer", async () => {
  await forAll(instances, 1500, ({ items, capacity }) => {
    const { value, counts } = unboundedKnapsack(items, capacity);
    expect(value).toBe(textbookKnapsack(items, capacity));
    expect(totalOf(items, counts, capacity)).toBe(BigInt(value));
  });
});

test.each([1e-300, 1e-48, 0.1, 1e290])("values scaled by %d come within 1e-13", async (scale) => {
  await forAll(instances, 200, ({ items, capacity }) => {
    const scaled = items.map(({ cost, value }) => ({ cost, value: value * scale }));
    const { value, counts } = unboundedKnapsack(scaled, capacity);
    expect(totalOf(items, counts, capacity)).toBe(BigInt(textbookKnapsack(items, capacity)));
    expectClose(value, textbookKnapsack(items, capacity) * scale, 1e-13);
  });
});

/** Cheap items, and up to three with a slightly better rate that take much of the capacity. */
const withExpensiveItems = fc
  .tuple(instances, fc.array(fc.tuple(fc.integer({ min: 20, max: 100 }), fc.nat(3)), { maxLength: 3 }))
  .map(([{ items, capacity }, expensive]) => {
    const rate = Math.max(0, ...items.map(({ cost, value }) => value / cost));
    const expensiveItems = expensive.map(([percent, tieBreaker]) => {
      const cost = 1 + Math.floor((capacity * percent) / 100);
      return { cost, value: Math.ceil(cost * rate) + tieBreaker, tieBreaker };
    });
    return { capacity, items: [...items, ...expensiveItems] };
  });

/** Cheap items, and up to three that are from slightly to 10^27 times better and fit only a few times. */
const withFarBetterItems = fc
  .tuple(
    instances,
    fc.constantFrom(0, 1, 2, 20, 90),
    fc.array(fc.tuple(fc.nat(95), fc.nat(60)), { maxLength: 3 }),
  )
  .map(([{ items, capacity }, bits, farBetter]) => {
    const extra = farBetter.map(([percent, bonus]) => {
      const cost = 1 + Math.floor((capacity * (percent + 5)) / 100);
      return { cost, value: BigInt(Math.floor(cost * (10 + bonus / 6))) << BigInt(bits) };
    });
    return {
      capacity,
      items: [...items.map(({ cost, value }) => ({ cost, value: BigInt(value) })), ...extra],
    };
  });

// If the meter counts no work, only the search runs. If it counts a lot, the solver switches to the table.
describe.each([
  ["the search", 0],
  ["the table", 1e9],
  ["the table after some search", 2],
])("%s", (_, workFactor) => {
  const meter = () => ({
    steps: 0,
    tries: 0,
    tableTries: 0,
    spend(steps) {
      this.steps += steps * workFactor;
    },
  });

  test.each([1, 0.1])("finds the optimum of values scaled by %d", async (scale) => {
    await forAll(withExpensiveItems, 400, ({ items, capacity }) => {
      const scaled = items.map(({ cost, value }) => ({ cost, value: value * scale }));
      expect(totalOf(items, nearlyBestCounts(scaled, capacity, meter()), capacity)).toBe(
        BigInt(textbookKnapsack(items, capacity)),
      );
    });
  });

  test("comes within 9e-14 when ties are broken near that size", async () => {
    await forAll(withExpensiveItems, 400, ({ items, capacity }) => {
      const fine = items.map(({ cost, value, tieBreaker }) => ({
        cost,
        value: value * (2 ** 53 + tieBreaker * 2000),
      }));
      const exact = fine.map(({ cost, value }) => ({ cost, value: BigInt(value) }));
      const best = textbookKnapsack(exact, capacity, 0n);
      const shortfall = best - totalOf(fine, nearlyBestCounts(fine, capacity, meter()), capacity);
      expect(Number(shortfall)).toBeLessThanOrEqual(9e-14 * Number(best));
    });
  });

  test.each([0n, 36n, 45n, 60n, 950n, 3000n])(
    "finds the optimum when values differ only %d bits further down",
    async (bits) => {
      await forAll(withExpensiveItems, 150, ({ items, capacity }) => {
        const fine = items.map(({ cost, value, tieBreaker }) => ({
          cost,
          value: (BigInt(value) << bits) + BigInt(tieBreaker),
        }));
        const best = textbookKnapsack(fine, capacity, 0n);
        expect(totalOf(fine, bestCounts(fine, capacity, meter()), capacity)).toBe(best);
        // A start that ignores the tie-breakers is almost optimal, so the table's bounds are as tight as possible.
        const start = nearlyBestCounts(items, capacity, meter());
        expect(totalOf(fine, bestCounts(fine, capacity, meter(), 0n, start), capacity)).toBe(best);
      });
    },
  );

  test("fills the capacity that far better items leave", async () => {
    await forAll(withFarBetterItems, 600, ({ items, capacity }) => {
      const best = textbookKnapsack(items, capacity, 0n);
      expect(totalOf(items, bestCounts(items, capacity, meter()), capacity)).toBe(best);
      const rounded = items.map(({ cost, value }) => ({ cost, value: Number(value) }));
      const shortfall = best - totalOf(items, nearlyBestCounts(rounded, capacity, meter()), capacity);
      expect(Number(shortfall)).toBeLessThanOrEqual(9e-14 * Number(best));
    });
  });

  test.each([1, -1])("finds a gain of %d × 1e-12 after 400,000 additions", (sign) => {
    const items = [
      { cost: 600_000, value: 100_000.1 },
      { cost: 1, value: 0.1 },
      { cost: 399_999, value: 39_999.9 + sign * 1.4e-7 },
    ];
    expect(nearlyBestCounts(items, 1e6, meter())).toEqual(sign > 0 ? [1, 1, 1] : [1, 400_000, 0]);
  });

  test.each([5, -5, 0])("handles hundreds of items that are worth their cost plus %d", (offset) => {
    const random = new Random(`many ${offset}`);
    for (let round = 0; round < 6; round++) {
      const items = Array.from({ length: 700 }, () => random.integer(3000, 5000)).map((cost) => ({
        cost,
        value: offset === 0 ? Math.floor(cost ** 2 / 100) : cost + offset,
      }));
      const capacity = random.integer(6000, 30_000);
      expect(totalOf(items, nearlyBestCounts(items, capacity, meter()), capacity)).toBe(
        BigInt(textbookKnapsack(items, capacity)),
      );
    }
  });
});

test.each([
  ["correlated", (cost) => cost + 5],
  ["rising-rate", (cost) => Math.floor(cost * (100 + cost / 1e6))],
])("20,000 %s items take a small part of the allowed work", (_, valueAt) => {
  const random = new Random("large");
  const items = Array.from({ length: 20_000 }, () => random.integer(500_000, 1e6)).map((cost) => ({
    cost,
    value: valueAt(cost),
  }));
  const meter = new WorkMeter(items.length, 5_873_003);
  nearlyBestCounts(items, 5_873_003, meter);
  expect(meter.steps + meter.tableTries).toBeLessThan(3e7);
});

test.each([
  ["does not fit", { cost: 99, value: 0.5 }],
  ["costs more than any that could", { cost: 1e30, value: 1e300 }],
  ["is worthless", { cost: 1, value: -0.5 }],
  ["fits, and is poor", { cost: 5, value: 0.5 }],
  ["nearly makes up the difference", { cost: 1, value: 0.5 }],
  ["is the least double", { cost: 1, value: Number.MIN_VALUE }],
])("whole values stay exact beside an item that %s", (_, other) => {
  const items = [{ cost: 10, value: 1e14 }, { cost: 11, value: 1e14 + 1 }, other];
  expect(unboundedKnapsack(items, 21)).toEqual({ value: 200_000_000_000_001, counts: [1, 1, 0] });
});

test.each([2 ** 20, 2 ** 28, 2 ** 36])(
  "whole values near %d times their cost give the exact integer",
  async (rate) => {
    await forAll(withExpensiveItems, 150, ({ items, capacity }) => {
      const large = items.map(({ cost, value, tieBreaker }) => ({
        cost,
        value: Math.floor(value / 10) * rate + tieBreaker,
      }));
      const exact = large.map(({ cost, value }) => ({ cost, value: BigInt(value) }));
      expect(totalOf(large, unboundedKnapsack(large, capacity).counts, capacity)).toBe(
        textbookKnapsack(exact, capacity, 0n),
      );
    });
  },
);

test("subnormal values keep their order", () => {
  const items = [
    { cost: 2, value: 3 * Number.MIN_VALUE },
    { cost: 3, value: 5 * Number.MIN_VALUE },
  ];
  expect(unboundedKnapsack(items, 7)).toEqual({ value: 11 * Number.MIN_VALUE, counts: [2, 1] });
});

test.each([
  [[{ cost: 0, value: 1 }], 5, "items[0].cost"],
  [[{ cost: 1.5, value: 1 }], 5, "items[0].cost"],
  [[{ cost: 1, value: Number.NaN }], 5, "items[0].value"],
  [[{ cost: 1, value: 1e308 }], 5, "best total value"],
  [
    [
      { cost: 1e7 + 1, value: 2 },
      { cost: 1e7, value: 1 },
    ],
    1e9,
    "items[0].cost",
  ],
  [[null], 5, "items[0]"],
  [undefined, 5, "items"],
  [[], -1, "capacity"],
  [[{ cost: 2, value: 1 }], 2e9 + 2, "capacity"],
  [[], 2 ** 53, "capacity"],
])("refuses %j with capacity %d", (items, capacity, field) => {
  expect(() => unboundedKnapsack(items, capacity)).toThrow(InputError);
  expect(() => unboundedKnapsack(items, capacity)).toThrow(`${field}: expected`);
});

test.each([
  [{ weight: 2, value: 1 }, 'rename that field to "cost"'],
  [{ cost: 19.99 * 100, value: 1 }, "very near 1999, so pass it through Math.round"],
  [{ cost: 19.99, value: 1 }, "multiply every cost and the capacity"],
])("says what to do about %j", (item, advice) =>
  expect(() => unboundedKnapsack([item], 5000)).toThrow(advice),
);

test("the limits apply after dividing by the greatest common divisor of the costs", async () => {
  const item = fc.record({ cost: fc.integer({ min: 1, max: 60 }), value: fc.integer({ min: -5, max: 99 }) });
  await forAll(
    fc.tuple(fc.array(item, { maxLength: 6 }), fc.nat(200), fc.integer({ min: 5e6, max: 2 ** 40 })),
    200,
    ([items, capacity, unit]) => {
      const scaled = items.map(({ cost, value }) => ({ cost: cost * unit, value, name: "not read" }));
      const room = (capacity + 1) * unit - 1;
      const { value, counts } = unboundedKnapsack(scaled, room);
      expect([value, Number(totalOf(scaled, counts, room))]).toEqual(
        Array(2).fill(Number(textbookKnapsack(items, capacity))),
      );
    },
  );
});

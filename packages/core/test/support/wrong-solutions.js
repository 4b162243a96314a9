// A contestant's solution in stages, and the ways in which contestants get a stage wrong.
// It shares no code with src/. In WRONG_SOLUTIONS, an entry's second element is its expected diagnosis.

const same = (value) => value;
export const descending = (score) => (a, b) => score(b) - score(a);
export const rate = ({ cost, value }) => value / cost;

function markByTable(covers, { round = same, better = (a, b) => a > b, start = 1 } = {}) {
  const size = covers.length + 1;
  const best = new Float64Array(size * size);
  best[0] = start;
  covers.forEach(([single, double], m) => {
    for (let i = m + 1; i >= 0; i--) {
      for (let j = m + 1 - i; j >= 0; j--) {
        let value = 0;
        const asSingle = round(best[i * size + j] * single);
        const asDouble = round(i && best[(i - 1) * size + j] * double);
        const asTriple = round(j && best[i * size + j - 1]);
        if (better(asSingle, value)) value = asSingle;
        if (better(asDouble, value)) value = asDouble;
        if (better(asTriple, value)) value = asTriple;
        best[i * size + j] = value;
      }
    }
  });
  return (doubles, triples) => best[doubles * size + triples] / start;
}

export function buyByTable(items, budget, { epsilon = 0, margin = 1, Table = Float64Array } = {}) {
  const best = new Table(budget + 1);
  for (const { cost, value } of items) {
    for (let s = cost; s <= budget; s++)
      if (best[s - cost] + value > best[s] * margin + epsilon) best[s] = best[s - cost] + value;
  }
  return best[budget];
}

/** At most `most` of each type, by splitting into powers of two. */
export function boundedTable(items, budget, most) {
  const best = new Float64Array(budget + 1);
  for (const { cost, value } of items) {
    for (let left = most, lot = 1; left > 0; left -= lot, lot = Math.min(2 * lot, left)) {
      for (let s = budget; s >= lot * cost; s--)
        best[s] = Math.max(best[s], best[s - lot * cost] + lot * value);
    }
  }
  return best;
}

export const buyAtMost = (most) => (items, budget) => boundedTable(items, budget, most)[budget];

function buyGreedily(items, budget) {
  let left = budget;
  let total = 0;
  for (const { cost, value } of items) {
    total += Math.floor(left / cost) * value;
    left %= cost;
  }
  return total;
}

function buyFewTypes(most) {
  return (items, budget) => {
    let best = new Float64Array(budget + 1);
    for (let round = 0; round < most; round++) {
      const next = best.slice();
      for (const { cost, value } of items) {
        const row = best.slice();
        for (let s = cost; s <= budget; s++) {
          row[s] = Math.max(row[s], row[s - cost] + value);
          next[s] = Math.max(next[s], row[s]);
        }
      }
      best = next;
    }
    return best[budget];
  };
}

export function placeGreedily(forTriple, forDouble, triplesFirst, improve = same) {
  return (covers) => (doubles, triples) => {
    const sizes = covers.map(() => 0);
    const place = (score, size, count) => {
      const free = [...covers.keys()].filter((m) => sizes[m] === 0).sort(descending((m) => score(covers[m])));
      for (const m of free.slice(0, count)) sizes[m] = size;
    };
    if (triplesFirst) place(forTriple, 2, triples);
    place(forDouble, 1, doubles);
    if (!triplesFirst) place(forTriple, 2, triples);
    return improve(sizes, covers).reduce((chance, size, m) => chance * (covers[m][size] ?? 1), 1);
  };
}

export function swapPairs(sizes, covers) {
  const factor = (m, size) => covers[m][size] ?? 1;
  for (let a = 0; a < sizes.length; a++) {
    for (let b = 0; b < a; b++) {
      if (factor(a, sizes[b]) * factor(b, sizes[a]) > factor(a, sizes[a]) * factor(b, sizes[b])) {
        return swapPairs(sizes.with(a, sizes[b]).with(b, sizes[a]), covers);
      }
    }
  }
  return sizes;
}

const sortedCover = (match) => {
  const [first, second] = match.toSorted((a, b) => b - a);
  return [first, first + second];
};

/** Most faults change only one of the two tables, so the other gets the same large inputs many times. */
function memoised(stage) {
  const results = new Map();
  return (...args) => {
    const key = args.flatMap((arg) => (Array.isArray(arg) ? arg.flatMap(Object.values) : arg)).join();
    if (!results.has(key)) results.set(key, stage(...args));
    return results.get(key);
  };
}

const RIGHT = {
  probability: same,
  prize: Number,
  matches: same,
  types: same,
  cover: sortedCover,
  mark: memoised(markByTable),
  buy: memoised(buyByTable),
  pay: (wins, prize) => wins * prize,
  print: (answer) => answer.toExponential(15),
};

export function runSolution(changes, input) {
  const stages = { ...RIGHT, ...changes };
  const [header, ...rows] = input
    .trim()
    .split("\n")
    .map((row) => row.split(" "));
  const [n, , budget] = header.map(Number);
  const prize = stages.prize(BigInt(header[3]));
  const matches = stages.matches(
    rows.slice(0, n).map((row) => row.map((cell) => stages.probability(Number(cell)))),
  );
  const chanceOf = stages.mark(matches.map(stages.cover));
  const types = stages.types(
    rows.slice(n).map((row) => row.map(Number)),
    n,
  );
  const items = types.map(([doubles, triples, cost]) => ({ cost, value: chanceOf(doubles, triples) || 0 }));
  return stages.print(stages.pay(stages.buy(items, budget, undefined, prize), prize));
}

const weak = ([single]) => -single;
const gain = ([single, double]) => double / single;
export const keepItems = (keep) => ({ buy: (items, budget) => buyByTable(keep(items, budget), budget) });
export const keepBest = (count, score) =>
  keepItems((items, budget) =>
    items
      .filter(({ cost }) => cost <= budget)
      .sort(descending(score))
      .slice(0, count),
  );
const keepTypes = (keep) => ({
  types: (types, n) => types.filter((type, index) => keep(type, index, types, n)),
});
const samePair = (a) => (b) => a[0] === b[0] && a[1] === b[1];
const each = (values, make) => Object.fromEntries(values.map(make));
export const fixed = (places) => (answer) =>
  answer < 1e21 ? answer.toFixed(places) : String(BigInt(answer));

export const WRONG_SOLUTIONS = {
  "greedy by rate": [
    { buy: (items, budget) => buyGreedily(items.toSorted(descending(rate)), budget) },
    "greedy-by-ratio",
  ],
  "greedy by rate, printed with 6 decimals": [
    { buy: (items, budget) => buyGreedily(items.toSorted(descending(rate)), budget), print: fixed(6) },
    "greedy-by-ratio",
  ],
  "greedy by value": [
    { buy: (items, budget) => buyGreedily(items.toSorted(descending(({ value }) => value)), budget) },
  ],
  "each type once": [{ buy: buyAtMost(1) }, "each-type-once"],
  "one type": [
    { buy: (items, budget) => Math.max(...items.map((item) => buyGreedily([item], budget))) },
    "one-type-only",
  ],
  "triples on weak favourites, then doubles by gain": [
    { mark: placeGreedily(weak, gain, true) },
    "greedy-marking",
  ],
  "doubles by gain, then triples": [{ mark: placeGreedily(weak, gain, false) }, "greedy-marking"],
  "both by weak favourite": [{ mark: placeGreedily(weak, weak, true) }, "greedy-marking"],
  "doubles and triples swapped": [
    { types: (types) => types.map(([d, t, cost]) => [t, d, cost]) },
    "doubles-triples-swapped",
  ],
  "profit instead of payout": [
    {
      buy: (items, budget, _, prize) =>
        buyByTable(
          items.map(({ cost, value }) => ({ cost, value: value * prize - cost })),
          budget,
        ),
      pay: same,
    },
    "cost-subtracted",
  ],
  "floats throughout": [
    {
      probability: Math.fround,
      mark: (covers) => markByTable(covers, { round: Math.fround }),
      buy: (items, budget) => buyByTable(items, budget, { Table: Float32Array }),
      pay: (wins, prize) => Math.fround(wins * Math.fround(prize)),
    },
    "single-precision",
  ],
  "a float budget table": [
    { buy: (items, budget) => buyByTable(items, budget, { Table: Float32Array }) },
    "single-precision",
  ],
  "probabilities read as floats": [{ probability: Math.fround }, "single-precision"],
  "prize wraps at 32 bits": [{ prize: (prize) => Number(BigInt.asIntN(32, prize)) }, "prize-32-bit"],
  "prize unsigned in 32 bits": [{ prize: (prize) => Number(BigInt.asUintN(32, prize)) }, "prize-32-bit"],
  ...each([0, 2, 6, 8], (places) => [
    `${places} decimals printed`,
    [{ print: fixed(places) }, "too-few-digits"],
  ]),
  ...each([6, 9], (digits) => [
    `${digits} digits printed`,
    [{ print: (answer) => answer.toPrecision(digits) }, "too-few-digits"],
  ]),
  "outcomes not sorted": [{ cover: ([win, tie]) => [win, win + tie] }, "outcomes-not-sorted"],
  "budget off by one, down": [{ buy: (items, budget) => buyByTable(items, budget - 1) }, "budget-off-by-one"],
  "tiny values skipped": [
    keepItems((items) => items.filter(({ value }) => value > 1e-12)),
    "tiny-chances-lost",
  ],

  "budget off by one, up": [{ buy: (items, budget) => buyByTable(items, budget + 1) }],
  "budget table one short of 10^6": [
    { buy: (items, budget) => buyByTable(items, Math.min(budget, 999_999)) },
  ],
  "a ticket must cost less than the budget": [
    keepItems((items, budget) => items.filter(({ cost }) => cost < budget)),
  ],
  "the budget must be spent exactly": [
    {
      buy(items, budget) {
        const best = new Float64Array(budget + 1).fill(-Infinity, 1);
        for (const { cost, value } of items)
          for (let s = cost; s <= budget; s++) best[s] = Math.max(best[s], best[s - cost] + value);
        return Math.max(0, best[budget]);
      },
    },
    "exact-spend",
  ],
  "the 100th type is dropped": [{ types: (types) => types.slice(0, 99) }],
  "the first type is dropped": [{ types: (types) => (types.length > 1 ? types.slice(1) : types) }],
  "the 100th match is dropped": [
    { matches: (matches) => matches.map((match, m) => (m < 99 ? match : [1, 0, 0])) },
  ],
  "no room for 100 doubles": [keepTypes(([doubles]) => doubles < 100)],
  "no room for 100 triples": [keepTypes(([, triples]) => triples < 100)],
  "a ticket must have a single": [
    keepTypes(([doubles, triples], _index, _types, n) => doubles + triples < n),
  ],
  "the first cost of a pair is kept": [
    keepTypes((type, index, types) => types.findIndex(samePair(type)) === index),
    "repeated-type-overwritten",
  ],
  "the last cost of a pair is kept": [
    keepTypes((type, index, types) => types.findLastIndex(samePair(type)) === index),
    "repeated-type-overwritten",
  ],
  "the first type of a cost is kept": [
    keepTypes((type, index, types) => types.findIndex((other) => other[2] === type[2]) === index),
  ],
  "the last type of a cost is kept": [
    keepTypes((type, index, types) => types.findLastIndex((other) => other[2] === type[2]) === index),
  ],
  "stops at the first unaffordable type": [
    keepItems((items, budget) =>
      items.filter((_, index) => items.slice(0, index).every(({ cost }) => cost <= budget)),
    ),
  ],
  "a cheaper type with a better rate dominates": [
    keepItems((items) =>
      items.filter((item) => !items.some((other) => other.cost < item.cost && rate(other) > rate(item))),
    ),
  ],
  "only the 3 best rates": [keepBest(3, rate)],
  "at most 2 types mixed": [{ buy: buyFewTypes(2) }],
  "at most 5 types mixed": [{ buy: buyFewTypes(5) }],
  "at most 1000 of a type": [{ buy: buyAtMost(1000) }],
  ...each([1e-9, 1e-15, 1e-20, 1e-30], (epsilon) => [
    `an epsilon of ${epsilon} in the budget table`,
    [{ buy: (items, budget) => buyByTable(items, budget, { epsilon }) }, "?"],
  ]),
  "an epsilon of 1e-18 in the marking table": [
    { mark: (covers) => markByTable(covers, { better: (a, b) => a > b + 1e-18 }) },
    "?",
  ],
  "a relative epsilon of 1e-8": [{ buy: (items, budget) => buyByTable(items, budget, { margin: 1 + 1e-8 }) }],
  "chances in fixed point": [
    { mark: (covers) => markByTable(covers, { round: Math.floor, start: 1e18 }) },
    "?",
  ],
  "greedy marks, improved by swaps": [{ mark: placeGreedily(weak, gain, true, swapPairs) }],
  "doubles first, improved by swaps": [{ mark: placeGreedily(weak, gain, false, swapPairs) }],
  "a double is two neighbouring outcomes": [
    { cover: ([win, tie, loss]) => [Math.max(win, tie, loss), tie + Math.max(win, loss)] },
  ],
  "a double may not cover a zero": [{ cover: (match) => (match.includes(1) ? [1, 0] : sortedCover(match)) }],
  "equal probabilities count once": [{ cover: (match) => sortedCover([...new Set(match), 0]) }],
  "probabilities cut to 8 places after scaling": [{ probability: (p) => Math.floor(p * 1e8) / 1e8 }],
  "probabilities rounded to 7 places": [{ probability: (p) => Math.round(p * 1e7) / 1e7 }],
  "expected wins capped at 1": [{ pay: (wins, prize) => Math.min(1, wins) * prize }, "wins-capped"],
  "the prize is left out": [{ pay: same }],
  "the answer passes through 64 bits": [{ pay: (wins, prize) => Math.min(wins * prize, 2 ** 64) }],
  "the prize is capped at 2^53": [{ prize: (prize) => Math.min(Number(prize), 2 ** 53) }],
  "no answer when nothing is affordable": [{ print: (answer) => (answer === 0 ? "-1" : String(answer)) }],
  "always 0": [{ print: () => "0" }],
  "a double is only the second likeliest outcome": [
    { cover: (match) => match.toSorted((a, b) => b - a).slice(0, 2) },
  ],
  "the last match is left out": [
    { mark: (covers) => markByTable(covers.with(-1, [1, 1])) },
    "match-left-out",
  ],
  "one layer, updated upwards": [
    {
      mark(covers) {
        const best = covers.concat(0).map(() => new Float64Array(covers.length + 1));
        best[0][0] = 1;
        for (const [single, double] of covers)
          for (const [i, row] of best.entries())
            for (let j = 0; i + j <= covers.length; j++)
              row[j] = Math.max(row[j] * single, i && best[i - 1][j] * double, j && row[j - 1]);
        return (doubles, triples) => best[doubles][triples];
      },
    },
  ],
  "a millionth too much": [{ pay: (wins, prize) => wins * prize * 1.000001 }],
};

import { TIME_LIMIT_SECONDS } from "../../../sandbox/sandbox.ts";
import { PAGES } from "../../../site/pages.ts";
import type { Exercise } from "./exercise.ts";

export const program: Exercise = {
  id: "program",
  title: "The whole program",
  task: "suite",
  brief: (
    <>
      <p>
        Solve <a href={PAGES.problem.address}>the problem</a>: read standard input, and print the largest
        expected prize. Run judges it on the built-in tests, just as the grading command{" "}
        <code>tote judge</code> would. You can also download the file and give it to that command.
      </p>
      <p>
        {`Timing in a browser is only a guide: a test gets ${TIME_LIMIT_SECONDS} s here and 2 s from a judge, which also counts memory more strictly. Plain Python is not expected to pass the full-size group.`}
      </p>
    </>
  ),
  starters: {
    python: `import sys

numbers = sys.stdin.read().split()
n, k, budget, prize = map(int, numbers[:4])

print(0)
`,
    javascript: `const numbers = require("fs").readFileSync(0, "utf8").trim().split(/\\s+/).map(Number);
const [n, k, budget, prize] = numbers;

console.log(0);
`,
  },
  hints: [
    "Read first: after the four numbers come three for each match, and then three for each type.",
    "Fill the marking table once, for all n matches. A type's chance is its cell in the last layer.",
    "A million coins are too deep for recursion, and 100 rows of them too large. Use one row, and loop over the coins from low to high.",
    "Multiply by the prize only at the end, and print every digit.",
  ],
  solutions: {
    python: `import sys

numbers = iter(sys.stdin.read().split())
n, k, budget, prize = (int(next(numbers)) for _ in range(4))

# best[d][t] for the matches so far; an impossible cell is 0.
best = [[0.0] * (n + 1) for _ in range(n + 1)]
best[0][0] = 1.0
for m in range(1, n + 1):
    _, second, first = sorted(float(next(numbers)) for _ in range(3))
    # High to low, so that the sources still hold the layer before.
    for d in range(m, -1, -1):
        for t in range(m - d, -1, -1):
            best[d][t] = max(
                best[d][t] * first,
                best[d - 1][t] * (first + second) if d else 0,
                best[d][t - 1] if t else 0,
            )

value = [0.0] * (budget + 1)
for _ in range(k):
    d, t, cost = (int(next(numbers)) for _ in range(3))
    chance = best[d][t]
    for c in range(cost, budget + 1):
        value[c] = max(value[c], value[c - cost] + chance)

print(value[budget] * prize)
`,
    javascript: `const numbers = require("fs").readFileSync(0, "utf8").trim().split(/\\s+/).map(Number);
const [n, k, budget, prize] = numbers.splice(0, 4);

// best[d][t] for the matches so far; an impossible cell is 0.
const best = Array.from({ length: n + 1 }, () => Array(n + 1).fill(0));
best[0][0] = 1;
for (let m = 1; m <= n; m++) {
  const [first, second] = numbers.splice(0, 3).sort((a, b) => b - a);
  // High to low, so that the sources still hold the layer before.
  for (let d = m; d >= 0; d--) {
    for (let t = m - d; t >= 0; t--) {
      best[d][t] = Math.max(
        best[d][t] * first,
        d > 0 ? best[d - 1][t] * (first + second) : 0,
        t > 0 ? best[d][t - 1] : 0,
      );
    }
  }
}

const value = new Float64Array(budget + 1);
function offer(cost, chance) {
  for (let c = cost; c < value.length; c++) {
    const bought = value[c - cost] + chance;
    if (bought > value[c]) value[c] = bought;
  }
}
for (let type = 0; type < k; type++) {
  const [d, t, cost] = numbers.splice(0, 3);
  offer(cost, best[d][t]);
}

console.log(value[budget] * prize);
`,
  },
};

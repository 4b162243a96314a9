import type { Exercise } from "./exercise.ts";

export const marking: Exercise = {
  id: "marking",
  title: "Marking",
  task: "marking",
  brief: (
    <>
      <p>
        Write <code>best(m, d, t)</code>, the cell <code>best[m][d][t]</code>: the best chance of getting the
        first <code>m</code> matches right, with exactly <code>d</code> doubles and <code>t</code> triples.
        Use recursion, or fill a table and look it up.
      </p>
      <p>
        The list <code>matches</code> is already defined. <code>matches[0]</code> holds the first match's
        chances of a win, a tie and a loss. Your code starts again for each input. For a cell that cannot
        exist, return any value that you like: 0, -1, minus infinity or nothing, as long as your own code can
        use it.
      </p>
    </>
  ),
  starters: {
    python: `# matches is given, such as [[0.5, 0.3, 0.2], [0.1, 0.3, 0.6]]

def best(m, d, t):
    return 0
`,
    javascript: `// matches is given, such as [[0.5, 0.3, 0.2], [0.1, 0.3, 0.6]]

function best(m, d, t) {
  return 0;
}
`,
  },
  hints: [
    "Start with m = 0. With no matches, what is the chance that the ticket is right? How many doubles and triples can it have?",
    "Decide only match m, which is matches[m - 1]. It gets a single, a double or a triple; the earlier matches get what is left.",
    "A single covers the largest of the three chances and a double the largest two, so sort them. Multiply that by the best for the rest, and keep the largest of the three options.",
    "Make sure that an option with a negative number of doubles or triples is never chosen.",
    "To make it quick, remember each answer under its three arguments, and look there first.",
  ],
  solutions: {
    python: `from functools import cache

@cache
def best(m, d, t):
    if d < 0 or t < 0 or d + t > m:
        return 0
    if m == 0:
        return 1
    _, second, first = sorted(matches[m - 1])
    return max(
        best(m - 1, d, t) * first,
        best(m - 1, d - 1, t) * (first + second),
        best(m - 1, d, t - 1),
    )
`,
    javascript: `const known = new Map();

function best(m, d, t) {
  if (d < 0 || t < 0 || d + t > m) return 0;
  if (m === 0) return 1;
  const label = [m, d, t].join();
  if (!known.has(label)) {
    const [first, second] = [...matches[m - 1]].sort((a, b) => b - a);
    known.set(label, Math.max(
      best(m - 1, d, t) * first,
      best(m - 1, d - 1, t) * (first + second),
      best(m - 1, d, t - 1),
    ));
  }
  return known.get(label);
}
`,
  },
};

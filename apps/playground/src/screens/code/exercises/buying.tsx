import type { Exercise } from "./exercise.ts";

export const buying: Exercise = {
  id: "buying",
  title: "Buying",
  task: "buying",
  brief: (
    <>
      <p>
        Write <code>value(k, c)</code>, the cell <code>value[k][c]</code>: the most expected wins that{" "}
        <code>c</code> coins can buy from the first <code>k</code> types. Each ticket adds its chance of
        winning. You may buy a type many times, and keep some coins.
      </p>
      <p>
        The lists <code>costs</code> and <code>chances</code> are already defined, with type 1 at index 0.{" "}
        <code>budget</code> is defined too: <code>c</code> is never more than that.
      </p>
    </>
  ),
  starters: {
    python: `# costs, chances and budget are given, such as [2, 4], [0.2, 0.5] and 8

def value(k, c):
    return 0
`,
    javascript: `// costs, chances and budget are given, such as [2, 4], [0.2, 0.5] and 8

function value(k, c) {
  return 0;
}
`,
  },
  hints: [
    "Decide only about the last type on offer, which has the index k - 1. What can you do with it?",
    "Skip it, and there is one type fewer. Or buy one, if the coins allow: you gain its chance, and have fewer coins.",
    "After buying, the same type must still be on offer.",
    "To make it quick, remember each answer under its two arguments, or fill the table row by row.",
  ],
  solutions: {
    python: `table = [[0] * (budget + 1)]
for cost, chance in zip(costs, chances):
    row = table[-1][:]  # skipping
    for c in range(cost, budget + 1):
        row[c] = max(row[c], row[c - cost] + chance)
    table.append(row)

def value(k, c):
    return table[k][c]
`,
    javascript: `const table = [Array(budget + 1).fill(0)];
costs.forEach((cost, type) => {
  const row = [...table[type]]; // skipping
  for (let c = cost; c <= budget; c++) {
    row[c] = Math.max(row[c], row[c - cost] + chances[type]);
  }
  table.push(row);
});

function value(k, c) {
  return table[k][c];
}
`,
  },
};

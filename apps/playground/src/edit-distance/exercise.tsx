import type { Exercise } from "../screens/code/exercises/exercise.ts";
import { PROBLEM_STATEMENT } from "./problem.ts";

export const editDistance: Exercise = {
  id: "edit-distance",
  title: "Edit distance",
  task: "edit-distance",
  brief: (
    <>
      <p>{PROBLEM_STATEMENT}</p>
      <p>
        Write <code>edits(i, j)</code>, the cell <code>edits[i][j]</code>: the fewest edits that turn the
        first <code>i</code> letters of <code>a</code> into the first <code>j</code> letters of <code>b</code>
        . Both words are already defined.
      </p>
    </>
  ),
  starters: {
    python: `# a and b are given, such as "tone" and "notes"

def edits(i, j):
    return 0
`,
    javascript: `// a and b are given, such as "tone" and "notes"

function edits(i, j) {
  return 0;
}
`,
  },
  hints: [
    "What is the answer when i or j is 0?",
    "The last letters are a[i - 1] and b[j - 1]. What can you do about them?",
    "To make it quick, remember each answer under i and j, or fill the table row by row.",
  ],
  solutions: {
    python: `from functools import cache

@cache
def edits(i, j):
    if i == 0 or j == 0:
        return i + j
    differ = 0 if a[i - 1] == b[j - 1] else 1
    return min(
        edits(i - 1, j) + 1,
        edits(i, j - 1) + 1,
        edits(i - 1, j - 1) + differ,
    )
`,
    javascript: `const memo = {};

function edits(i, j) {
  if (i === 0 || j === 0) return i + j;
  const differ = a[i - 1] === b[j - 1] ? 0 : 1;
  memo[[i, j]] ??= Math.min(
    edits(i - 1, j) + 1,
    edits(i, j - 1) + 1,
    edits(i - 1, j - 1) + differ,
  );
  return memo[[i, j]];
}
`,
  },
};

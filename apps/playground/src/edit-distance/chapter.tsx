import type { ReactNode } from "react";
import { runRecursion } from "../screens/lesson/models/choices.ts";
import { computeTable } from "../screens/lesson/models/grid-recurrence.ts";
import { ChoicesScene } from "../screens/lesson/parts/choices-scene.tsx";
import { GridCells } from "../screens/lesson/parts/grid-cells.tsx";
import { GridScene } from "../screens/lesson/parts/grid-scene.tsx";
import { LabelScene } from "../screens/lesson/parts/label-scene.tsx";
import { nodesOf } from "../screens/lesson/parts/tree-nodes.ts";
import { SummaryScene } from "../screens/lesson/scene.tsx";
import { type Chapter, useTask } from "../screens/lesson/task.ts";
import { PAGES } from "../site/pages.ts";
import { upTo } from "../words/numbers.ts";
import { describeEditState, describeWords, EDIT_FACTS, EDIT_GRID, EDIT_RECURSION } from "./lesson-data.ts";
import { PROBLEM_STATEMENT } from "./problem.ts";

const CELL_MEANING =
  "edits[i][j] is the fewest edits that turn the first i letters of a into the first j letters of b.";

function ChoicesView(): ReactNode {
  return (
    <ChoicesScene
      recursion={EDIT_RECURSION}
      describeInput={describeWords}
      describeState={describeEditState}
      describePlan={(path) => path.at(-1)!.state.steps.join(", ")}
      slideIntro={PROBLEM_STATEMENT}
      intro={
        <p>
          Work from the ends of the words. A call deals with a last letter, and leaves the rest to another
          call.
        </p>
      }
      question="Which choices must a call try?"
      hints={["Read the statement again. Which edits does it allow, and when is no edit needed?"]}
      mainPoint="There is a choice for each kind of edit, and a free one for a letter that is already right."
    />
  );
}

function StateView(): ReactNode {
  const words = EDIT_RECURSION.inputs[0]!;
  const calls = runRecursion(EDIT_RECURSION, words);
  return (
    <LabelScene
      task={useTask<string[]>([])}
      calls={calls}
      nodes={nodesOf(calls, { describeState: describeEditState })}
      facts={EDIT_FACTS}
      solution={["a", "b"]}
      drawState={(state) => <span>{describeEditState(state)}</span>}
      table={{
        rows: upTo(words[0].length).map((i) => `“${words[0].slice(0, i)}”`),
        columns: upTo(words[1].length).map((j) => [`“${words[1].slice(0, j)}”`]),
        cells: calls.map(({ state: { prefixes } }) => [prefixes[0].length, prefixes[1].length]),
      }}
      intro={
        <p>{`This tree has ${describeWords(words)}. A call's answer is the fewest edits that it still needs.`}</p>
      }
      question="What goes on the label?"
      hints={["If you took over from a call, what would you need to be told?"]}
      mainPoint="The state is how much of each word is left."
    />
  );
}

function BaseCasesView(): ReactNode {
  return (
    <GridScene
      grid={EDIT_GRID}
      askedParts={["bases"]}
      slideIntro={CELL_MEANING}
      intro={<p>{`Now a is “tree” and b is “reset”. ${CELL_MEANING}`}</p>}
      question="What goes in the first row, and in the first column?"
      hints={["Click a cell to see its two words."]}
      mainPoint="When one word is empty, each letter of the other needs one edit."
    />
  );
}

function RecurrenceView(): ReactNode {
  return (
    <GridScene
      grid={EDIT_GRID}
      askedParts={["options"]}
      slideIntro="“Pair” keeps or replaces the last letter. differ is 0 if a[i-1] equals b[j-1], and otherwise 1."
      intro={
        <p>
          “Keep” and “replace” both use up the last letter of each word, so here they are one option, “pair”.
          Those letters are <code>a[i-1]</code> and <code>b[j-1]</code>. The number <code>differ</code> is 0
          if they are equal, and otherwise 1.
        </p>
      }
      question="Build the recurrence."
      hints={["After each option, how many letters of each word are left?"]}
      mainPoint="You found the choices, the state, the base cases and the recurrence of a new problem."
      formula={"edits[i][j] = min(\n  edits[i-1][j] + 1,\n  edits[i][j-1] + 1,\n  edits[i-1][j-1] + differ)"}
    />
  );
}

function WriteCodeView(): ReactNode {
  const calculationOf = computeTable(EDIT_GRID, EDIT_GRID.solution);
  return (
    <SummaryScene
      figure={
        <GridCells
          grid={EDIT_GRID}
          pieces={EDIT_GRID.solution}
          caption="The finished table"
          cellAt={(cell) => ({ text: String(calculationOf(cell).value) })}
        />
      }
    >
      <p>
        This number is called the <b>edit distance</b>. Spelling checkers and tools that compare DNA use it.
      </p>
      <p>
        Now <a href={`${PAGES.code.address}#edit-distance`}>write it yourself</a>, from a blank page.
      </p>
    </SummaryScene>
  );
}

export const editDistanceChapter: Chapter = {
  id: "a-new-problem",
  title: "A new problem",
  introduction: PROBLEM_STATEMENT,
  steps: [
    { id: "edit-choices", title: "The choices", View: ChoicesView },
    { id: "edit-state", title: "The state", View: StateView },
    { id: "edit-bases", title: "The base cases", View: BaseCasesView },
    { id: "edit-recurrence", title: "The recurrence", View: RecurrenceView },
    { id: "edit-code", title: "Write it", isSummary: true, View: WriteCodeView },
  ],
};

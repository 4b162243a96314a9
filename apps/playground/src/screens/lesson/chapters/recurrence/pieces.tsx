import type { ReactNode } from "react";
import { MARKS } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { judgePieces, Slot } from "../../controls.tsx";
import { exists, FACTORS, RIGHT_PIECES, SOURCES, work } from "../../models/own-marking.ts";
import { COMBINERS, hasNoGap, type Pieces } from "../../models/pieces.ts";
import { MarkingCells } from "../../parts/marking-cells.tsx";
import { markingFault } from "../../parts/marking-fault.ts";
import { ideaBehind, ownCell } from "../../parts/worked.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

const IDEAS = {
  combine: "You hand in one ticket, and may choose which.",
  "single source":
    "After a single on match m, the earlier matches must still hold all the doubles and triples.",
  "double source": "A double on match m is one of the d. How many do the earlier matches hold?",
  "triple source": "A triple on match m is one of the t. How many do the earlier matches hold?",
  "single factor": "How many outcomes does a single cover?",
  "double factor": "How many outcomes does a double cover?",
  "triple factor": "Can a triple miss?",
};

function PiecesStep({ pool }: Examples): ReactNode {
  const task = useTask<Pieces>({});
  const fault = hasNoGap(task.checked, RIGHT_PIECES) ? markingFault(pool, task.answer) : undefined;
  return (
    <Scene
      task={task}
      brief="best[m][d][t]: the first m matches, with d doubles and t triples."
      lead={
        <>
          <p>
            Name the cells. <code>best[m][d][t]</code> is the best chance of getting the first <code>m</code>{" "}
            matches right, using exactly <code>d</code> doubles and <code>t</code> triples. Those are the
            label's three facts: the blank matches, and the marks left for them.
          </p>
          <p>
            A cell does what a call did: it tries each mark on match <code>m</code>, and looks the rest up.
            “Top one” is the chance of that match's likeliest outcome, and “top two” that of its likeliest two
            together. The table fills as you build.
          </p>
        </>
      }
      figure={
        <>
          <MarkingCells
            tables={pool}
            caption="The table that your version makes"
            cellAt={(cell) => {
              if (!exists(cell)) return undefined;
              const own = ownCell(cell, work(pool, task.answer, cell).value, fault);
              // What stands there is the next step's question.
              return cell[0] === 0 ? { ...own, text: "given" } : own;
            }}
          />
          <p className="aside">Hatched cells cannot exist: they have more wide marks than matches.</p>
        </>
      }
      question="For each mark on match m: which cell holds the rest, and what is it multiplied by?"
      controls={
        <div className="formula">
          <p>
            <code>best[m][d][t]</code> is the{" "}
            <Slot
              task={task}
              name="combine"
              label="How the options combine"
              pieces={Object.keys(COMBINERS)}
            />{" "}
            of
          </p>
          {MARKS.map((mark) => (
            <p key={mark}>
              <b>{mark}</b>
              <Slot task={task} name={`${mark} source`} pieces={Object.keys(SOURCES)} /> ×
              <Slot task={task} name={`${mark} factor`} pieces={Object.keys(FACTORS)} />
            </p>
          ))}
        </div>
      }
      judge={judgePieces(RIGHT_PIECES, (tried) => {
        const found = markingFault(pool, tried);
        return found
          ? wrong(`${found.verdict.says} ${ideaBehind(tried, RIGHT_PIECES, IDEAS)}`)
          : right("Every cell agrees with trying all the tickets.");
      })}
      hints={[
        "Start with the single. It uses up no double and no triple, so what is left for the first m − 1 matches?",
        "If match m takes one of the d doubles, the earlier matches must have used one fewer.",
      ]}
      solution={RIGHT_PIECES}
      point="A rule that makes one cell from others is a recurrence. Two things are still missing: its edges, and its order."
    />
  );
}

export const pieces: Step = { id: "pieces", title: "One cell from the others", View: PiecesStep };

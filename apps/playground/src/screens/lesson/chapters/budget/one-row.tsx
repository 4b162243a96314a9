import { type ReactNode, useState } from "react";
import { CellTable } from "../../../../figures/cell-table.tsx";
import { useTween } from "../../../../ui/use-tween.ts";
import { counted, formatNumber } from "../../../../words/numbers.ts";
import { typeName } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { type AnswerOptions, createOptionJudge, LabelledSlider, RadioOptions } from "../../controls.tsx";
import { offersOf } from "../../models/baskets.ts";
import { oneRowSnapshots } from "../../models/buying-recurrence.ts";
import { OfferLine } from "../../parts/offer-line.tsx";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

const ANIMATION_MS = 5000;
const PSEUDOCODE = `value[c] = 0 for every c
for each type:
  for c = cost … budget, upwards:
    value[c] = max(value[c],
      value[c-cost] + chance)`;

function OneRowView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask("");
  const offers = offersOf(poolExample);
  const { budget } = poolExample.problem;
  const [slider, setSlider] = useState<{ step: number; forAnswer?: string }>();
  const snapshots = oneRowSnapshots(offers, budget, task.submitted !== "down");
  const animatedStep = Math.floor((snapshots.length - 1) * useTween(task.submitted ?? "", ANIMATION_MS));
  // Each submitted answer starts the animation. Once the learner moves the slider, the slider sets the step.
  const step =
    slider && slider.forAnswer === task.submitted
      ? Math.min(slider.step, snapshots.length - 1)
      : animatedStep;
  const snapshot = task.submitted === "up" || task.submitted === "down" ? snapshots[step] : undefined;
  const { cost, chance } = offers[(snapshot?.typeNumber ?? 1) - 1]!;
  const [upwardsResult, downwardsResult] = [true, false].map(
    (isUpwards) => oneRowSnapshots(offers, budget, isUpwards).at(-1)!.row[budget],
  );
  const firstOffer = offers[0]!;
  const whyDownwardsFails = `value[${2 * firstOffer.cost}] reads value[${firstOffer.cost}] while that is still 0, so it never gets a second ${typeName(0)}`;
  const options: AnswerOptions = {
    down: {
      text: "Downwards, from the budget",
      feedback: wrong(
        `Going down, ${whyDownwardsFails}. The last cell ends at ${downwardsResult}, not ${upwardsResult}.`,
      ),
    },
    up: {
      text: "Upwards, to the budget",
      feedback: right(
        `Going up, the cell to the left is already new, so the type can be bought again. The last cell ends at ${upwardsResult}.`,
      ),
    },
    either: {
      text: "It makes no difference",
      feedback: wrong(
        `It does: one direction ends at ${downwardsResult}, and the other at ${upwardsResult}. Which one lets a cell build on a new cell?`,
      ),
    },
  };
  return (
    <Scene
      task={task}
      intro={
        <>
          <p>
            A cell reads only its own row and the cell directly above it. So keep a single array, and let each
            type overwrite it in place.
          </p>
          <p>
            Halfway through a pass, some cells are new and stand for row k. The grey ones are old, and stand
            for row k − 1.
          </p>
        </>
      }
      figure={
        <>
          <CellTable
            caption={
              snapshot ? `The pass for ${typeName(snapshot.typeNumber - 1)}` : "The array at the start"
            }
            corner="c"
            rows={[
              <span key="name" className="visually-hidden">
                value
              </span>,
            ]}
            columns={poolExample.coins}
            picking={{
              nameOf: ([, coins]) => `value[${coins}]`,
              explain: ([, coins]) => ({
                text: `value[${coins}]: the most expected wins for ${counted(coins, "coin")} so far. ${coins < cost ? `This type costs ${cost}, so its pass leaves the cell alone.` : `This type's pass compares it with value[${coins - cost}] + ${chance}.`}`,
                sources: coins < cost ? [] : [[0, coins - cost]],
              }),
            }}
            cellAt={(_, coins) => {
              const isNew =
                snapshot &&
                ((coins < cost && task.submitted !== "down") || snapshot.updatedColumns.includes(coins));
              const outlineClass =
                coins === snapshot?.coins ? "current" : coins + cost === snapshot?.coins ? "source buy" : "";
              return {
                text: formatNumber(snapshot?.row[coins] ?? 0, 3),
                className: `${isNew ? "" : "old"} ${outlineClass}`,
              };
            }}
          />
          {snapshot && (
            <LabelledSlider
              label="Step"
              text={`value[${snapshot.coins}] tries value[${snapshot.coins - cost}] + ${chance}`}
              value={step}
              max={snapshots.length - 1}
              onChange={(position) => setSlider({ step: position, forAnswer: task.submitted })}
            />
          )}
          <OfferLine offers={offers} />
        </>
      }
      question="With one array overwritten in place, which way should the loop over coins run?"
      controls={<RadioOptions {...{ task, options }} />}
      submitLabel="Run it"
      judge={createOptionJudge(options)}
      hints={["“Buy” reads a cell to the left. Should that cell be old or new?"]}
      solution="up"
      mainPoint="If the loop goes upwards, a type can be bought again. If it goes downwards, it can be bought only once."
      formula={PSEUDOCODE}
    />
  );
}

export const oneRowStep: Step = {
  id: "one-row",
  title: "One row is enough",
  editableExample: "pool",
  canEditCosts: true,
  View: OneRowView,
};

import { type ReactNode, useState } from "react";
import { CellTable } from "../../../../figures/cell-table.tsx";
import { useTween } from "../../../../ui/use-tween.ts";
import { counted, short } from "../../../../words/numbers.ts";
import { typeName } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { Dial, judgeOption, OneOf, type Options } from "../../controls.tsx";
import { offersOf } from "../../models/baskets.ts";
import { oneRowMoments } from "../../models/own-buying.ts";
import { OfferLine } from "../../parts/offer-line.tsx";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

const PLAY_MS = 5000;
const LOOPS = `value[c] = 0 for every c
for each type:
  for c = cost … budget, upwards:
    value[c] = max(value[c],
      value[c-cost] + chance)`;

function OneRowStep({ pool }: Examples): ReactNode {
  const task = useTask("");
  const offers = offersOf(pool);
  const { budget } = pool.problem;
  const [dialled, setDialled] = useState<{ step: number; of?: string }>();
  const moments = oneRowMoments(offers, budget, task.tried !== "down");
  const played = Math.floor((moments.length - 1) * useTween(task.tried ?? "", PLAY_MS));
  const step = dialled && dialled.of === task.tried ? Math.min(dialled.step, moments.length - 1) : played;
  const moment = task.tried === "up" || task.tried === "down" ? moments[step] : undefined;
  const { cost, chance } = offers[(moment?.types ?? 1) - 1]!;
  const [up, down] = [true, false].map(
    (isUpwards) => oneRowMoments(offers, budget, isUpwards).at(-1)!.row[budget],
  );
  const first = offers[0]!;
  const missed = `value[${2 * first.cost}] reads value[${first.cost}] while that is still 0, so it never gets a second ${typeName(0)}`;
  const options: Options = {
    down: {
      text: "Downwards, from the budget",
      verdict: wrong(`Going down, ${missed}. The last cell ends at ${down}, not ${up}.`),
    },
    up: {
      text: "Upwards, to the budget",
      verdict: right(
        `Going up, the cell to the left is already new, so the type can be bought again. The last cell ends at ${up}.`,
      ),
    },
    either: {
      text: "It makes no difference",
      verdict: wrong(
        `It does: one direction ends at ${down}, and the other at ${up}. Which one lets a cell build on a new cell?`,
      ),
    },
  };
  return (
    <Scene
      task={task}
      lead={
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
            caption={moment ? `The pass for ${typeName(moment.types - 1)}` : "The array at the start"}
            corner="c"
            rows={[
              <span key="name" className="visually-hidden">
                value
              </span>,
            ]}
            columns={pool.coins}
            picking={{
              nameOf: ([, coins]) => `value[${coins}]`,
              explain: ([, coins]) => ({
                text: `value[${coins}]: the most expected wins for ${counted(coins, "coin")} so far. ${coins < cost ? `This type costs ${cost}, so its pass leaves the cell alone.` : `This type's pass compares it with value[${coins - cost}] + ${chance}.`}`,
                sources: coins < cost ? [] : [[0, coins - cost]],
              }),
            }}
            cellAt={(_, coins) => {
              const isNew =
                moment && ((coins < cost && task.tried !== "down") || moment.done.includes(coins));
              const ring =
                coins === moment?.coins ? "current" : coins + cost === moment?.coins ? "source buy" : "";
              return { text: short(moment?.row[coins] ?? 0, 3), className: `${isNew ? "" : "old"} ${ring}` };
            }}
          />
          {moment && (
            <Dial
              label="Step"
              text={`value[${moment.coins}] tries value[${moment.coins - cost}] + ${chance}`}
              value={step}
              max={moments.length - 1}
              onChange={(moved) => setDialled({ step: moved, of: task.tried })}
            />
          )}
          <OfferLine offers={offers} />
        </>
      }
      question="With one array overwritten in place, which way should the loop over coins run?"
      controls={<OneOf {...{ task, options }} />}
      action="Run it"
      judge={judgeOption(options)}
      hints={["“Buy” reads a cell to the left. Should that cell be old or new?"]}
      solution="up"
      point="If the loop goes upwards, a type can be bought again. If it goes downwards, it can be bought only once."
      formula={LOOPS}
    />
  );
}

export const oneRow: Step = {
  id: "one-row",
  title: "One row is enough",
  example: "pool",
  hasCosts: true,
  View: OneRowStep,
};

import { type ReactNode, useEffect, useState } from "react";
import { AutoSizer } from "../../../drawing/figure.tsx";
import { explainBudgetCell } from "../../../figures/budget/explain.ts";
import { budgetFillOrder } from "../../../figures/budget/fill-order.ts";
import { BudgetGrid } from "../../../figures/budget/grid.tsx";
import { OverviewChart } from "../../../figures/budget/overview.tsx";
import { presentationStops } from "../../../figures/fill-order.ts";
import { markingFillOrder } from "../../../figures/marking/fill-order.ts";
import { StepCaption, StepPanel } from "../../../figures/step-panel.tsx";
import { IntegerInput, Progress, ToggleButtons } from "../../../ui/controls.tsx";
import { amount, clamp, grouped, listed } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import type { BudgetCursor } from "../../../worker/budget-calls.ts";
import { call } from "../../../worker/client.ts";
import type { Solved } from "../../../worker/problem-calls.ts";
import { useCall } from "../../../worker/use-call.ts";
import { KeyHelp, Playback } from "../playback/playback.tsx";
import { SaveButtons, Zoom } from "../playback/table-tools.tsx";
import { usePlayer } from "../playback/use-player.ts";
import { positionIn, type ViewProps } from "../view.ts";
import { Traceback } from "./traceback.tsx";

/** How many coins the overview covers, from close up to everything. */
const SPANS = [64, 256, 2048, 16_384, 131_072, Infinity];

/** The stretch moves in half steps, so that the cursor is never at its edge for long and it seldom moves. */
function stretchAround(coins: number, span: number, budget: number): { first: number; last: number } {
  if (span >= budget) return { first: 0, last: budget };
  const first = clamp((Math.round(coins / (span / 2)) - 1) * (span / 2), 0, budget - span);
  return { first, last: first + span };
}

const CURVES =
  "Greedy buys the best chance per coin for as long as it fits, then the next best. If parts of tickets were sold, that would be best; no real plan gets above that dotted line.";

function planOf({ problem, solution }: Solved): string {
  const tickets = solution.purchases.map(
    ({ count, ticketType }) => `${grouped(count)} × ${typeName(ticketType)}`,
  );
  return `Times the prize of ${amount(Number(problem.prize), 6)}, the answer is ${amount(solution.expectedPrize, 6)}: buy ${listed(tickets)}.`;
}

export default function BudgetView({ solved, place, setPlace, isPresenting }: ViewProps): ReactNode {
  const { input, problem } = solved;
  const order = budgetFillOrder(solved);
  const position = positionIn("budget", order, place, setPlace);
  const { cursor, isBuilding } = position;
  const player = usePlayer(order, position, input);
  const [span, setSpan] = useState(Infinity);
  const [presented, setPresented] = useState<"cells" | "curves">("cells");
  const stretch = { input, ...stretchAround(cursor[1], span, problem.budget) };
  const whilePlaying = player.isPlaying ? input : undefined;
  const cells = useCall("budgetFrame", { input, cursor }, whilePlaying);
  const overview = useCall("budgetOverview", stretch, whilePlaying);
  // A traceback is a sweep of its own, so it waits until the cursor has come to rest.
  const isResting = useHasRested(String(cursor)) && !player.isPlaying;
  const trace = useCall("budgetTrace", isResting ? { input, cursor } : undefined);
  const frame = cells.result;
  const runs = trace.isCurrent && cells.isCurrent ? trace.result : undefined;

  const pick = (picked: BudgetCursor): void => {
    player.pause();
    position.move(picked, false);
  };
  const closer = SPANS.findLast((other) => other < Math.min(span, problem.budget));
  const wider = span < problem.budget ? SPANS.find((other) => other > span) : undefined;
  const playback = { player, count: order.cellCount, groupName: order.groupName, isPresenting };
  const step = frame && {
    explanation: explainBudgetCell(frame.cell),
    isPlayingFast: player.isPlaying && player.speed > 1,
  };
  const progress = (
    <Progress label="Sweeping the table" progress={cells.progress ?? overview.progress ?? trace.progress} />
  );
  const curves = (
    <AutoSizer>
      {(available) =>
        overview.result && (
          <OverviewChart overview={overview.result} {...{ available, cursor, isBuilding }} onPick={pick} />
        )
      }
    </AutoSizer>
  );
  const grid = (
    <AutoSizer>
      {(available) => frame && <BudgetGrid {...{ frame, available, isBuilding, runs }} onPick={pick} />}
    </AutoSizer>
  );
  const isAtEnd = player.index === order.cellCount - 1;
  // A step back from the curves, which come after the last cell, returns to the cells.
  const [wasAtEnd, setWasAtEnd] = useState(isAtEnd);
  if (wasAtEnd !== isAtEnd) {
    setWasAtEnd(isAtEnd);
    setPresented("cells");
  }
  if (isPresenting) {
    return (
      <div className="stack table-view">
        <div>
          <Playback
            {...playback}
            onPastEnd={() => setPresented("curves")}
            onPastStart={() =>
              setPlace({
                view: "marking",
                marking: presentationStops(markingFillOrder(solved)).at(-1),
                isBuilding: true,
              })
            }
          >
            <ToggleButtons
              label="Figure"
              value={presented}
              options={{ cells: "Cells", curves: "Curves" }}
              onChange={(figure) => setPresented(figure)}
            />
          </Playback>
          {progress}
        </div>
        {presented === "cells" ? grid : curves}
        {presented === "curves" ? <p>{CURVES}</p> : step && <StepCaption {...step} />}
        {isAtEnd && presented === "cells" && <p className="success">{planOf(solved)}</p>}
      </div>
    );
  }
  return (
    <div
      className="stack table-view"
      aria-busy={(cells.progress ?? overview.progress) !== undefined && !player.isPlaying}
    >
      <div>
        <Playback {...playback} />
        {progress}
      </div>
      <div className="table-layout">
        <div className="stack tight">
          {grid}
          <div className="row spread">
            <span className="row">
              <IntegerInput
                label="Type"
                value={cursor[0]}
                min={1}
                max={problem.ticketTypes.length}
                onChange={(types) => pick([types, cursor[1]])}
              />
              <IntegerInput
                label="Coins"
                value={cursor[1]}
                min={0}
                max={problem.budget}
                onChange={(coins) => pick([cursor[0], coins])}
              />
            </span>
            <Zoom
              zoomIn={closer ? () => setSpan(closer) : undefined}
              zoomOut={wider ? () => setSpan(wider) : undefined}
            />
          </div>
          <div className="overview">{curves}</div>
          <p className="quiet">{CURVES}</p>
          <SaveButtons name="budget-table" csv={() => call("budgetCsv", stretch)} />
        </div>
        {frame && step && (
          <div className="stack">
            <StepPanel {...step} />
            <Traceback
              {...{ frame, runs }}
              prize={problem.prize}
              isPlaying={player.isPlaying}
              onPick={pick}
            />
            <KeyHelp groupName={order.groupName} />
          </div>
        )}
      </div>
    </div>
  );
}

const REST_MS = 150;

function useHasRested(key: string): boolean {
  const [rested, setRested] = useState(key);
  useEffect(() => {
    const timer = setTimeout(() => setRested(key), REST_MS);
    return () => clearTimeout(timer);
  }, [key]);
  return rested === key;
}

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
import { clamp, formatCoins, formatInteger, formatList } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import type { BudgetCursor } from "../../../worker/budget-calls.ts";
import { call } from "../../../worker/client.ts";
import type { Solved } from "../../../worker/problem-calls.ts";
import { useCall } from "../../../worker/use-call.ts";
import { KeyHelp, Playback } from "../playback/playback.tsx";
import { SaveButtons, ZoomButtons } from "../playback/table-tools.tsx";
import { usePlayer } from "../playback/use-player.ts";
import { positionIn, type ViewProps } from "../view.ts";
import { Traceback } from "./traceback.tsx";

/** The zoom levels of the overview chart, as the number of coins along its horizontal axis. */
const ZOOM_SPANS = [64, 256, 2048, 16_384, 131_072, Infinity];

/**
 * Returns the range of coins that the overview chart shows. The range moves in steps of half its width, so it
 * rarely moves, and the cursor stays near its middle.
 */
function coinRangeAround(coins: number, span: number, budget: number): { first: number; last: number } {
  if (span >= budget) return { first: 0, last: budget };
  const first = clamp((Math.round(coins / (span / 2)) - 1) * (span / 2), 0, budget - span);
  return { first, last: first + span };
}

const CURVES_CAPTION =
  "Greedy buys the best chance per coin for as long as it fits, then the next best. If parts of tickets were sold, that would be best; no real plan gets above that dotted line.";

function describePlan({ problem, solution }: Solved): string {
  const tickets = solution.purchases.map(
    ({ count, ticketType }) => `${formatInteger(count)} × ${typeName(ticketType)}`,
  );
  return `Times the prize of ${formatCoins(Number(problem.prize), 6)}, the answer is ${formatCoins(solution.expectedPrize, 6)}: buy ${formatList(tickets)}.`;
}

export default function BudgetView({ solved, place, setPlace, isPresenting }: ViewProps): ReactNode {
  const { input, problem } = solved;
  const order = budgetFillOrder(solved);
  const position = positionIn("budget", order, place, setPlace);
  const { cursor, isBuilding } = position;
  const player = usePlayer(order, position, input);
  const [span, setSpan] = useState(Infinity);
  const [slideFigure, setSlideFigure] = useState<"cells" | "curves">("cells");
  const coinRange = { input, ...coinRangeAround(cursor[1], span, problem.budget) };
  const playbackKey = player.isPlaying ? input : undefined;
  const snapshotCall = useCall("budgetFrame", { input, cursor }, playbackKey);
  const overviewCall = useCall("budgetOverview", coinRange, playbackKey);
  // A traceback needs its own pass over the table, so it is requested only when the cursor has stopped moving.
  const isCursorSettled = useIsSettled(String(cursor)) && !player.isPlaying;
  const traceCall = useCall("budgetTrace", isCursorSettled ? { input, cursor } : undefined);
  const snapshot = snapshotCall.result;
  const purchases = traceCall.isCurrent && snapshotCall.isCurrent ? traceCall.result : undefined;

  const selectCell = (pickedCell: BudgetCursor): void => {
    player.pause();
    position.move(pickedCell, false);
  };
  const narrowerSpan = ZOOM_SPANS.findLast((other) => other < Math.min(span, problem.budget));
  const widerSpan = span < problem.budget ? ZOOM_SPANS.find((other) => other > span) : undefined;
  const playbackProps = { player, cellCount: order.cellCount, groupName: order.groupName, isPresenting };
  const stepProps = snapshot && {
    explanation: explainBudgetCell(snapshot.cell),
    isPlayingFast: player.isPlaying && player.speedIndex > 1,
  };
  const progressBar = (
    <Progress
      label="Sweeping the table"
      progress={snapshotCall.progress ?? overviewCall.progress ?? traceCall.progress}
    />
  );
  const curvesChart = (
    <AutoSizer>
      {(available) =>
        overviewCall.result && (
          <OverviewChart
            overview={overviewCall.result}
            {...{ available, cursor, isBuilding }}
            onPick={selectCell}
          />
        )
      }
    </AutoSizer>
  );
  const grid = (
    <AutoSizer>
      {(available) =>
        snapshot && (
          <BudgetGrid {...{ frame: snapshot, available, isBuilding, runs: purchases }} onPick={selectCell} />
        )
      }
    </AutoSizer>
  );
  const isAtEnd = player.index === order.cellCount - 1;
  // In presentation mode, the slide after the last cell shows the curves. When the cursor arrives at the last
  // cell or leaves it, this switches back to the grid of cells.
  const [wasAtEnd, setWasAtEnd] = useState(isAtEnd);
  if (wasAtEnd !== isAtEnd) {
    setWasAtEnd(isAtEnd);
    setSlideFigure("cells");
  }
  if (isPresenting) {
    return (
      <div className="stack table-view">
        <div>
          <Playback
            {...playbackProps}
            onPastEnd={() => setSlideFigure("curves")}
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
              value={slideFigure}
              options={{ cells: "Cells", curves: "Curves" }}
              onChange={(figure) => setSlideFigure(figure)}
            />
          </Playback>
          {progressBar}
        </div>
        {slideFigure === "cells" ? grid : curvesChart}
        {slideFigure === "curves" ? <p>{CURVES_CAPTION}</p> : stepProps && <StepCaption {...stepProps} />}
        {isAtEnd && slideFigure === "cells" && <p className="success">{describePlan(solved)}</p>}
      </div>
    );
  }
  return (
    <div
      className="stack table-view"
      aria-busy={(snapshotCall.progress ?? overviewCall.progress) !== undefined && !player.isPlaying}
    >
      <div>
        <Playback {...playbackProps} />
        {progressBar}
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
                onChange={(types) => selectCell([types, cursor[1]])}
              />
              <IntegerInput
                label="Coins"
                value={cursor[1]}
                min={0}
                max={problem.budget}
                onChange={(coins) => selectCell([cursor[0], coins])}
              />
            </span>
            <ZoomButtons
              zoomIn={narrowerSpan ? () => setSpan(narrowerSpan) : undefined}
              zoomOut={widerSpan ? () => setSpan(widerSpan) : undefined}
            />
          </div>
          <div className="overview">{curvesChart}</div>
          <p className="quiet">{CURVES_CAPTION}</p>
          <SaveButtons name="budget-table" getCsv={() => call("budgetCsv", coinRange)} />
        </div>
        {snapshot && stepProps && (
          <div className="stack">
            <StepPanel {...stepProps} />
            <Traceback
              {...{ snapshot, purchases }}
              prize={problem.prize}
              isPlaying={player.isPlaying}
              onPick={selectCell}
            />
            <KeyHelp groupName={order.groupName} />
          </div>
        )}
      </div>
    </div>
  );
}

const SETTLE_MS = 150;

/** Whether `key` has stayed the same for SETTLE_MS. */
function useIsSettled(key: string): boolean {
  const [settledKey, setSettledKey] = useState(key);
  useEffect(() => {
    const timer = setTimeout(() => setSettledKey(key), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [key]);
  return settledKey === key;
}

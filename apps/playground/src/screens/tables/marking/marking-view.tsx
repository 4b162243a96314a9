import { type ReactNode, useState } from "react";
import { AutoSizer } from "../../../drawing/figure.tsx";
import { budgetFillOrder } from "../../../figures/budget/fill-order.ts";
import { presentationStops } from "../../../figures/fill-order.ts";
import { explainMarkingCell } from "../../../figures/marking/explain.ts";
import { markingFillOrder } from "../../../figures/marking/fill-order.ts";
import { MarkingLayers } from "../../../figures/marking/layers.tsx";
import { readableSpan } from "../../../figures/marking/layout.ts";
import { isSameCell } from "../../../figures/same-cell.ts";
import { StepCaption, StepPanel } from "../../../figures/step-panel.tsx";
import { call } from "../../../worker/client.ts";
import type { MarkingCursor, MarkingFrame } from "../../../worker/marking-calls.ts";
import { useCall } from "../../../worker/use-call.ts";
import { KeyHelp, Playback } from "../playback/playback.tsx";
import { SaveButtons, ZoomButtons } from "../playback/table-tools.tsx";
import { usePlayer } from "../playback/use-player.ts";
import { positionIn, type ViewProps } from "../view.ts";
import { TicketTypeChances, Traceback } from "./last-layer.tsx";

/** The zoom levels, as the number of cells shown along each side of a layer. */
const ZOOM_SPANS = [2, 3, 5, 12, 30, Infinity];
/**
 * With at most this many matches, the view starts at a zoom level where the numbers are readable, even if
 * part of the table is then out of view.
 */
const MAX_MATCHES_FOR_NUMBERS = 8;

export function MarkingView({ solved, place, setPlace, isEmbedded, isPresenting }: ViewProps): ReactNode {
  const { input } = solved;
  const order = markingFillOrder(solved);
  const position = positionIn("marking", order, place, setPlace);
  const player = usePlayer(order, position, input);
  const { result: snapshot, isCurrent } = useCall("markingFrame", { input, cursor: position.cursor }, input);
  const [chosenSpan, setChosenSpan] = useState<number>();
  const [largestReadableSpan, setLargestReadableSpan] = useState(Infinity);
  const trace = useLastTrace(isCurrent ? snapshot : undefined, input);
  if (!snapshot) return null;

  const selectCell = (cursor: MarkingCursor): void => {
    player.pause();
    position.move(cursor, false);
  };
  const fullSpan = snapshot.matchCount + 1;
  const span = Math.min(
    fullSpan,
    chosenSpan ??
      (isPresenting || snapshot.matchCount <= MAX_MATCHES_FOR_NUMBERS ? largestReadableSpan : fullSpan),
  );
  const narrowerSpan = ZOOM_SPANS.findLast((other) => other < span);
  const widerSpan = span < fullSpan ? ZOOM_SPANS.find((other) => other > span) : undefined;
  const { isBuilding } = position;
  const stepProps = {
    explanation: explainMarkingCell(snapshot.cell),
    isPlayingFast: player.isPlaying && player.speedIndex > 1,
  };
  const playbackProps = { player, cellCount: order.cellCount, groupName: order.groupName, isPresenting };
  const zoomButtons = (
    <ZoomButtons
      zoomIn={narrowerSpan ? () => setChosenSpan(narrowerSpan) : undefined}
      zoomOut={widerSpan ? () => setChosenSpan(widerSpan) : undefined}
    />
  );
  const figure = (
    <AutoSizer onResize={(available) => setLargestReadableSpan(readableSpan(available, snapshot.matchCount))}>
      {(available) => (
        <MarkingLayers {...{ frame: snapshot, available, span, isBuilding }} onPick={selectCell} />
      )}
    </AutoSizer>
  );
  if (isPresenting) {
    return (
      <div className="stack table-view">
        <Playback
          {...playbackProps}
          onPastEnd={() =>
            setPlace({
              view: "budget",
              budget: presentationStops(budgetFillOrder(solved))[0],
              isBuilding: true,
            })
          }
        >
          {zoomButtons}
        </Playback>
        {figure}
        <StepCaption {...stepProps} />
      </div>
    );
  }
  return (
    <div className="stack table-view">
      <Playback {...playbackProps} />
      <div className="table-layout">
        <div className="stack">
          {figure}
          <div className="row spread">
            {zoomButtons}
            <SaveButtons name="marking-table" getCsv={() => call("markingCsv", { input })} />
          </div>
        </div>
        <div className="stack tight beside">
          <StepPanel {...stepProps} />
          <KeyHelp groupName={order.groupName} />
        </div>
        <div className="below">
          <TicketTypeChances
            {...{ snapshot, isBuilding }}
            onPick={selectCell}
            onOpenBudget={isEmbedded ? undefined : () => setPlace({ view: "budget" })}
          />
          <Traceback {...{ snapshot, trace }} onPick={selectCell} />
        </div>
      </div>
    </div>
  );
}

/**
 * The worker sends a traceback only for a cell of the last layer. This hook keeps returning that traceback
 * while the cursor stays on its path and the input stays the same.
 */
function useLastTrace(snapshot: MarkingFrame | undefined, input: string): MarkingFrame["trace"] {
  const [lastTrace, setLastTrace] = useState<{ input: string; trace: MarkingFrame["trace"] }>();
  const savedTrace = lastTrace?.input === input ? lastTrace.trace : undefined;
  if (!snapshot) return savedTrace;
  const { matches, doubles, triples } = snapshot.cell;
  const isOnPath = isSameCell([matches, doubles, triples], savedTrace?.path[matches - 1]);
  const trace = snapshot.trace ?? (isOnPath ? savedTrace : undefined);
  if (trace !== savedTrace) setLastTrace({ input, trace });
  return trace;
}

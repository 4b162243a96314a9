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
import { SaveButtons, Zoom } from "../playback/table-tools.tsx";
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
  const { result: frame, isCurrent } = useCall("markingFrame", { input, cursor: position.cursor }, input);
  const [zoom, setZoom] = useState<number>();
  const [largestReadableSpan, setLargestReadableSpan] = useState(Infinity);
  const trace = useLastTrace(isCurrent ? frame : undefined, input);
  if (!frame) return null;

  const pick = (cursor: MarkingCursor): void => {
    player.pause();
    position.move(cursor, false);
  };
  const fullSpan = frame.matchCount + 1;
  const span = Math.min(
    fullSpan,
    zoom ?? (isPresenting || frame.matchCount <= MAX_MATCHES_FOR_NUMBERS ? largestReadableSpan : fullSpan),
  );
  const narrowerSpan = ZOOM_SPANS.findLast((other) => other < span);
  const widerSpan = span < fullSpan ? ZOOM_SPANS.find((other) => other > span) : undefined;
  const { isBuilding } = position;
  const stepProps = {
    explanation: explainMarkingCell(frame.cell),
    isPlayingFast: player.isPlaying && player.speed > 1,
  };
  const playbackProps = { player, cellCount: order.cellCount, groupName: order.groupName, isPresenting };
  const zoomButtons = (
    <Zoom
      zoomIn={narrowerSpan ? () => setZoom(narrowerSpan) : undefined}
      zoomOut={widerSpan ? () => setZoom(widerSpan) : undefined}
    />
  );
  const figure = (
    <AutoSizer onResize={(available) => setLargestReadableSpan(readableSpan(available, frame.matchCount))}>
      {(available) => <MarkingLayers {...{ frame, available, span, isBuilding }} onPick={pick} />}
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
            <SaveButtons name="marking-table" csv={() => call("markingCsv", { input })} />
          </div>
        </div>
        <div className="stack tight beside">
          <StepPanel {...stepProps} />
          <KeyHelp groupName={order.groupName} />
        </div>
        <div className="below">
          <TicketTypeChances
            {...{ frame, isBuilding }}
            onPick={pick}
            onOpenBudget={isEmbedded ? undefined : () => setPlace({ view: "budget" })}
          />
          <Traceback {...{ frame, trace }} onPick={pick} />
        </div>
      </div>
    </div>
  );
}

/**
 * Returns the latest traceback. Only a cell of the last layer comes with one, so the traceback is kept while
 * the cursor stays on its path and the input stays the same.
 */
function useLastTrace(frame: MarkingFrame | undefined, input: string): MarkingFrame["trace"] {
  const [saved, setSaved] = useState<{ input: string; trace: MarkingFrame["trace"] }>();
  const savedTrace = saved?.input === input ? saved.trace : undefined;
  if (!frame) return savedTrace;
  const { matches, doubles, triples } = frame.cell;
  const isOnPath = isSameCell([matches, doubles, triples], savedTrace?.path[matches - 1]);
  const trace = frame.trace ?? (isOnPath ? savedTrace : undefined);
  if (trace !== savedTrace) setSaved({ input, trace });
  return trace;
}

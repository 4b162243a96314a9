import { type ReactNode, useState } from "react";
import { AutoSizer } from "../../../drawing/figure.tsx";
import { budgetFillOrder } from "../../../figures/budget/fill-order.ts";
import { presentationStops } from "../../../figures/fill-order.ts";
import { explainMarkingCell } from "../../../figures/marking/explain.ts";
import { markingFillOrder } from "../../../figures/marking/fill-order.ts";
import { MarkingLayers } from "../../../figures/marking/layers.tsx";
import { readableSpan } from "../../../figures/marking/layout.ts";
import { StepCaption, StepPanel } from "../../../figures/step-panel.tsx";
import { call } from "../../../worker/client.ts";
import type { MarkingCursor, MarkingFrame } from "../../../worker/marking-calls.ts";
import { useCall } from "../../../worker/use-call.ts";
import { KeyHelp, Playback } from "../playback/playback.tsx";
import { SaveButtons, Zoom } from "../playback/table-tools.tsx";
import { usePlayer } from "../playback/use-player.ts";
import { positionIn, type ViewProps } from "../view.ts";
import { OnSale, Traceback } from "./last-layer.tsx";

/** Cells along each side, from close up to everything. */
const SPANS = [2, 3, 5, 12, 30, Infinity];
/** A layer this small opens on its numbers, even if only a part of it then fits. */
const MOST_MATCHES_NUMBERED = 8;

export function MarkingView({ solved, place, setPlace, isEmbedded, isPresenting }: ViewProps): ReactNode {
  const { input } = solved;
  const order = markingFillOrder(solved);
  const position = positionIn("marking", order, place, setPlace);
  const player = usePlayer(order, position, input);
  const { result: frame, isCurrent } = useCall("markingFrame", { input, cursor: position.cursor }, input);
  const [zoom, setZoom] = useState<number>();
  const [fitting, setFitting] = useState(Infinity);
  const trace = useLastTrace(isCurrent ? frame : undefined, input);
  if (!frame) return null;

  const pick = (cursor: MarkingCursor): void => {
    player.pause();
    position.move(cursor, false);
  };
  const whole = frame.matchCount + 1;
  const span = Math.min(
    whole,
    zoom ?? (isPresenting || frame.matchCount <= MOST_MATCHES_NUMBERED ? fitting : whole),
  );
  const closer = SPANS.findLast((other) => other < span);
  const wider = span < whole ? SPANS.find((other) => other > span) : undefined;
  const { isBuilding } = position;
  const step = {
    explanation: explainMarkingCell(frame.cell),
    isPlayingFast: player.isPlaying && player.speed > 1,
  };
  const playback = { player, count: order.cellCount, groupName: order.groupName, isPresenting };
  const zoomButtons = (
    <Zoom
      zoomIn={closer ? () => setZoom(closer) : undefined}
      zoomOut={wider ? () => setZoom(wider) : undefined}
    />
  );
  const figure = (
    <AutoSizer onResize={(available) => setFitting(readableSpan(available, frame.matchCount))}>
      {(available) => <MarkingLayers {...{ frame, available, span, isBuilding }} onPick={pick} />}
    </AutoSizer>
  );
  if (isPresenting) {
    return (
      <div className="stack table-view">
        <Playback
          {...playback}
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
        <StepCaption {...step} />
      </div>
    );
  }
  return (
    <div className="stack table-view">
      <Playback {...playback} />
      <div className="table-layout">
        <div className="stack">
          {figure}
          <div className="row spread">
            {zoomButtons}
            <SaveButtons name="marking-table" csv={() => call("markingCsv", { input })} />
          </div>
        </div>
        <div className="stack tight beside">
          <StepPanel {...step} />
          <KeyHelp groupName={order.groupName} />
        </div>
        <div className="below">
          <OnSale
            {...{ frame, isBuilding }}
            onPick={pick}
            onBudget={isEmbedded ? undefined : () => setPlace({ view: "budget" })}
          />
          <Traceback {...{ frame, trace }} onPick={pick} />
        </div>
      </div>
    </div>
  );
}

/** The latest trace, for as long as the cursor stays on its path and the input stays the same. */
function useLastTrace(frame: MarkingFrame | undefined, input: string): MarkingFrame["trace"] {
  const [kept, setKept] = useState<{ input: string; trace: MarkingFrame["trace"] }>();
  const keptTrace = kept?.input === input ? kept.trace : undefined;
  if (!frame) return keptTrace;
  const { matches, doubles, triples } = frame.cell;
  const isOnPath = String(keptTrace?.path[matches - 1]) === String([matches, doubles, triples]);
  const trace = frame.trace ?? (isOnPath ? keptTrace : undefined);
  if (trace !== keptTrace) setKept({ input, trace });
  return trace;
}

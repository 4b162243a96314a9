import { type ReactNode, useState } from "react";
import { Measured } from "../../../drawing/figure.tsx";
import { explainMarking } from "../../../figures/marking/explain.ts";
import { Layers } from "../../../figures/marking/layers.tsx";
import { markingWalk } from "../../../figures/marking/walk.ts";
import { StepPanel } from "../../../figures/step-panel.tsx";
import { call } from "../../../worker/client.ts";
import type { MarkingCursor, MarkingFrame } from "../../../worker/marking-calls.ts";
import { useCall } from "../../../worker/use-call.ts";
import { KeyHelp, Playback } from "../playback/playback.tsx";
import { SaveButtons, Zoom } from "../playback/table-tools.tsx";
import { usePlayer } from "../playback/use-player.ts";
import { positionIn, type ViewProps } from "../view.ts";
import { OnSale, Traceback } from "./last-layer.tsx";

/** Cells along each side, from close up to everything. */
const SPANS = [3, 5, 12, 30, Infinity];

export function MarkingView({ solved, place, setPlace, isEmbedded }: ViewProps): ReactNode {
  const { input } = solved;
  const walk = markingWalk(solved);
  const position = positionIn("marking", walk, place, setPlace);
  const player = usePlayer(walk, position, input);
  const { result: frame, isCurrent } = useCall("markingFrame", { input, cursor: position.cursor }, input);
  const [zoom, setZoom] = useState(Infinity);
  const trace = useLastTrace(isCurrent ? frame : undefined, input);
  if (!frame) return null;

  const pick = (cursor: MarkingCursor): void => {
    player.pause();
    position.move(cursor, false);
  };
  const whole = frame.matchCount + 1;
  const span = Math.min(zoom, whole);
  const closer = SPANS.findLast((other) => other < span);
  const wider = span < whole ? SPANS.find((other) => other > span) : undefined;
  const { isBuilding } = position;
  return (
    <div className="stack table-view">
      <Playback player={player} count={walk.count} stride={walk.stride} />
      <div className="table-layout">
        <div className="stack">
          <Measured>{(width) => <Layers {...{ frame, width, span, isBuilding }} onPick={pick} />}</Measured>
          <div className="row spread">
            <Zoom
              zoomIn={closer ? () => setZoom(closer) : undefined}
              zoomOut={wider ? () => setZoom(wider) : undefined}
            />
            <SaveButtons name="marking-table" csv={() => call("markingCsv", { input })} />
          </div>
        </div>
        <div className="stack tight beside">
          <StepPanel
            explanation={explainMarking(frame.cell)}
            isHurried={player.isPlaying && player.speed > 1}
          />
          <KeyHelp stride={walk.stride} />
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

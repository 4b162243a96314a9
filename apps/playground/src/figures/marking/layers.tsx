import type { ReactNode } from "react";
import { Figure, type Room } from "../../drawing/figure.tsx";
import { HeatLegend, heatScale, LEGEND_HEIGHT } from "../../drawing/heat.tsx";
import { type Box, Concealed, Outline, OutlineKey, TypeTag, typeTagWidth } from "../../drawing/marks.tsx";
import { clamp } from "../../words/numbers.ts";
import { MARKS, typeName } from "../../words/signs.ts";
import type { MarkingCursor, MarkingFrame } from "../../worker/marking-calls.ts";
import type { Quiz } from "../quiz.ts";
import { Arrows } from "./arrows.tsx";
import { LayerPane } from "./layer-pane.tsx";
import { GUTTER, LEFT, panesIn, rowTop, TOP, viewportAround } from "./layout.ts";
import { nearestCell } from "./walk.ts";

interface LayersProps {
  frame: MarkingFrame;
  room: Room;
  /** Cells along each side of a layer. */
  span: number;
  isBuilding: boolean;
  quiz?: Quiz;
  onPick(cursor: MarkingCursor): void;
}

/** A narrower figure has no room for the key to its arrows' colours. */
const KEYED_WIDTH = 520;

/** The current layer, the one before it, and the arrows between them. */
export function Layers({ frame, room, span, isBuilding, quiz, onPick }: LayersProps): ReactNode {
  const { cell, layer, previousLayer, matchCount, onSale } = frame;
  const { matches, doubles, triples } = cell;
  const viewport = viewportAround(doubles, triples, span, room);
  const { firstDoubles, firstTriples, cellWidth, cellHeight } = viewport;
  const { middle } = panesIn(room);
  const [paneWidth, paneHeight] = [span * cellWidth, rowTop(viewport, span)];
  const lefts = { [matches - 1]: LEFT, [matches]: LEFT + paneWidth + middle };
  const boxOf = (m: number, d: number, t: number): Box => ({
    x: lefts[m]! + (t - firstTriples) * cellWidth,
    y: TOP + rowTop(viewport, d - firstDoubles),
    width: cellWidth,
    height: cellHeight,
  });
  const isInView = (d: number, t: number): boolean =>
    [d - firstDoubles, t - firstTriples].every((place) => place >= 0 && place < span);
  const isConcealed = quiz?.isConcealed ?? false;
  const isFilled = (d: number, t: number): boolean =>
    d < doubles || (d === doubles && t < triples + Number(!isConcealed));
  const scale = heatScale(frame.least, 1, true);
  const target = boxOf(matches, doubles, triples);
  const legendY = TOP + paneHeight;

  const pick = (x: number, y: number): void => {
    const m = x < LEFT + paneWidth + middle / 2 ? matches - 1 : matches;
    const row = Array.from({ length: span + 1 }, (_, place) => rowTop(viewport, place)).findLastIndex(
      (top) => TOP + top - Math.min(GUTTER, cellHeight) / 2 <= y,
    );
    const [d, t] = [firstDoubles + row, firstTriples + Math.floor((x - lefts[m]!) / cellWidth)];
    if (isInView(d, t) && d + t <= m) onPick([m, d, t]);
  };
  return (
    <Figure
      width={room.width}
      height={TOP + paneHeight + LEGEND_HEIGHT}
      label={`Marking table after match ${matches}, beside the layer before it. The arrow keys move between cells.`}
      onPoint={pick}
      onRow={quiz ? undefined : (rows) => onPick(nearestCell(matches, doubles + rows, triples))}
    >
      {previousLayer && (
        <LayerPane
          x={LEFT}
          y={TOP}
          matches={matches - 1}
          values={previousLayer}
          {...{ viewport, scale }}
          namesRows
        />
      )}
      <LayerPane
        x={lefts[matches]!}
        y={TOP}
        values={layer}
        namesRows={!previousLayer}
        {...{ matches, viewport, scale }}
        isFilled={isBuilding ? isFilled : undefined}
      />
      {quiz?.chosen
        .filter(([m, d, t]) => isConcealed && m! in lefts && isInView(d!, t!))
        .map(([m, d, t]) => (
          <Outline key={`${m} ${d} ${t}`} box={boxOf(m!, d!, t!)} className="chosen" />
        ))}
      <Outline box={target} className="current" />
      {matches === matchCount && (
        <SaleTags types={onSale} boxOf={(d, t) => (isInView(d, t) ? boxOf(matches, d, t) : undefined)} />
      )}
      {isConcealed ? (
        <Concealed box={target} keyAt={{ x: LEFT, y: legendY + 20 }} />
      ) : (
        <>
          <Arrows
            {...{ cell, target }}
            sourceBox={(d, t) => boxOf(matches - 1, d, t)}
            middle={{ x: LEFT + paneWidth, y: TOP, width: middle - 16, height: paneHeight }}
          />
          <HeatLegend scale={scale} label="chance" x={LEFT} y={legendY} />
          {room.width >= KEYED_WIDTH &&
            MARKS.map((mark, index) => (
              <OutlineKey
                key={mark}
                x={room.width - 212 + 72 * index}
                y={legendY + 13}
                className={mark}
                text={mark}
              />
            ))}
        </>
      )}
      {matches === matchCount && (
        <g className="axis" transform={`translate(${room.width - 60} ${legendY + 31})`}>
          <circle className="sale-tag" cx={4} cy={-4} r={4} />
          <text x={13}>on offer</text>
        </g>
      )}
    </Figure>
  );
}

/** A cell this high has room for a name above its number. */
const LOWEST_NAMED_CELL = 46;

/** A name on each cell that is on sale, or a dot in its corner where that would cover the number. */
function SaleTags({
  types,
  boxOf,
}: {
  types: MarkingFrame["onSale"];
  boxOf(doubles: number, triples: number): Box | undefined;
}): ReactNode {
  return types.map(({ doubles, triples }, index) => {
    const box = boxOf(doubles, triples);
    if (!box || types.findIndex((other) => other.doubles === doubles && other.triples === triples) < index)
      return null;
    const name = typeName(index);
    if (box.height < LOWEST_NAMED_CELL) {
      const inset = Math.min(5, box.height / 2);
      return (
        <circle
          key={name}
          className="sale-tag"
          cx={box.x + box.width - inset}
          cy={box.y + inset}
          r={clamp(box.width / 5, 2, 4)}
        />
      );
    }
    return (
      <g key={name} transform={`translate(${box.x + box.width - typeTagWidth(name)} ${box.y - 1})`}>
        <TypeTag name={name} />
      </g>
    );
  });
}

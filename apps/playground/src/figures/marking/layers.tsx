import type { ReactNode } from "react";
import {
  type Box,
  HiddenCell,
  Outline,
  OutlineLegend,
  TypeTag,
  typeTagWidth,
} from "../../drawing/annotations.tsx";
import { type AvailableSize, Figure } from "../../drawing/figure.tsx";
import { HeatLegend, heatScale, LEGEND_HEIGHT } from "../../drawing/heat.tsx";
import { clamp } from "../../words/numbers.ts";
import { MARKS, typeName } from "../../words/signs.ts";
import type { MarkingCursor, MarkingFrame } from "../../worker/marking-calls.ts";
import type { Quiz } from "../quiz.ts";
import { Arrows } from "./arrows.tsx";
import { nearestCell } from "./fill-order.ts";
import { LayerPane } from "./layer-pane.tsx";
import { GUTTER, LEFT_MARGIN, paneSizes, rowTop, TOP_MARGIN, viewportAround } from "./layout.ts";

interface MarkingLayersProps {
  frame: MarkingFrame;
  available: AvailableSize;
  /** The number of cells shown along each side of a layer. */
  span: number;
  /** Whether the cells after the cursor are still empty. */
  isBuilding: boolean;
  quiz?: Quiz;
  onPick(cursor: MarkingCursor): void;
}

/** A narrower figure has no space for the legend of the arrows' colours. */
const MIN_WIDTH_FOR_LEGEND = 520;

/**
 * Draws the marking table's current layer, the previous layer, and the arrows between them. Layer m holds the
 * cells (m, d, t), each for the first m matches with d doubles and t triples.
 */
export function MarkingLayers({
  frame: snapshot,
  available,
  span: cellsPerSide,
  isBuilding,
  quiz,
  onPick,
}: MarkingLayersProps): ReactNode {
  const { cell, layer, previousLayer, matchCount, onSale: ticketTypes } = snapshot;
  const { matches, doubles, triples } = cell;
  const viewport = viewportAround(doubles, triples, cellsPerSide, available);
  const { firstDoubles, firstTriples, cellWidth, cellHeight } = viewport;
  const { labelAreaWidth } = paneSizes(available);
  const [paneWidth, paneHeight] = [cellsPerSide * cellWidth, rowTop(viewport, cellsPerSide)];
  const leftOfLayer = { [matches - 1]: LEFT_MARGIN, [matches]: LEFT_MARGIN + paneWidth + labelAreaWidth };
  const boxOf = (m: number, d: number, t: number): Box => ({
    x: leftOfLayer[m]! + (t - firstTriples) * cellWidth,
    y: TOP_MARGIN + rowTop(viewport, d - firstDoubles),
    width: cellWidth,
    height: cellHeight,
  });
  const isInView = (d: number, t: number): boolean =>
    [d - firstDoubles, t - firstTriples].every((offset) => offset >= 0 && offset < cellsPerSide);
  const isAnswerHidden = quiz?.isAnswerHidden ?? false;
  const isFilled = (d: number, t: number): boolean =>
    d < doubles || (d === doubles && t < triples + Number(!isAnswerHidden));
  const colourScale = heatScale(snapshot.minValue, 1, true);
  const target = boxOf(matches, doubles, triples);
  const legendY = TOP_MARGIN + paneHeight;

  const pickCellAt = (x: number, y: number): void => {
    const m = x < LEFT_MARGIN + paneWidth + labelAreaWidth / 2 ? matches - 1 : matches;
    const row = Array.from({ length: cellsPerSide + 1 }, (_, offset) =>
      rowTop(viewport, offset),
    ).findLastIndex((top) => TOP_MARGIN + top - Math.min(GUTTER, cellHeight) / 2 <= y);
    const [d, t] = [firstDoubles + row, firstTriples + Math.floor((x - leftOfLayer[m]!) / cellWidth)];
    if (isInView(d, t) && d + t <= m) onPick([m, d, t]);
  };
  return (
    <Figure
      width={available.width}
      height={TOP_MARGIN + paneHeight + LEGEND_HEIGHT}
      label={`Marking table after match ${matches}, beside the layer before it. The arrow keys move between cells.`}
      onClickAt={pickCellAt}
      onMoveRow={quiz ? undefined : (rowOffset) => onPick(nearestCell(matches, doubles + rowOffset, triples))}
    >
      {previousLayer && (
        <LayerPane
          x={LEFT_MARGIN}
          y={TOP_MARGIN}
          matches={matches - 1}
          values={previousLayer}
          {...{ viewport, scale: colourScale }}
          hasRowAxisLabel
        />
      )}
      <LayerPane
        x={leftOfLayer[matches]!}
        y={TOP_MARGIN}
        values={layer}
        hasRowAxisLabel={!previousLayer}
        {...{ matches, viewport, scale: colourScale }}
        isFilled={isBuilding ? isFilled : undefined}
      />
      {quiz?.chosen
        .filter(([m, d, t]) => isAnswerHidden && m! in leftOfLayer && isInView(d!, t!))
        .map(([m, d, t]) => (
          <Outline key={`${m} ${d} ${t}`} box={boxOf(m!, d!, t!)} className="chosen" />
        ))}
      <Outline box={target} className="current" />
      {matches === matchCount && (
        <TicketTypeTags
          ticketTypes={ticketTypes}
          boxOf={(d, t) => (isInView(d, t) ? boxOf(matches, d, t) : undefined)}
        />
      )}
      {isAnswerHidden ? (
        <HiddenCell box={target} legendPoint={{ x: LEFT_MARGIN, y: legendY + 20 }} />
      ) : (
        <>
          <Arrows
            {...{ cell, target }}
            sourceBox={(d, t) => boxOf(matches - 1, d, t)}
            labelArea={{
              x: LEFT_MARGIN + paneWidth,
              y: TOP_MARGIN,
              width: labelAreaWidth - 16,
              height: paneHeight,
            }}
          />
          <HeatLegend scale={colourScale} label="chance" x={LEFT_MARGIN} y={legendY} />
          {available.width >= MIN_WIDTH_FOR_LEGEND &&
            MARKS.map((mark, index) => (
              <OutlineLegend
                key={mark}
                x={available.width - 212 + 72 * index}
                y={legendY + 13}
                className={mark}
                text={mark}
              />
            ))}
        </>
      )}
      {matches === matchCount && (
        <g className="axis" transform={`translate(${available.width - 60} ${legendY + 31})`}>
          <circle className="sale-tag" cx={4} cy={-4} r={4} />
          <text x={13}>on offer</text>
        </g>
      )}
    </Figure>
  );
}

/** A cell of at least this height has room for a ticket type's name above its number. */
const MIN_HEIGHT_FOR_NAME = 46;

/**
 * Puts each ticket type's name on the cell that holds that type's chance of winning. A small cell gets a dot
 * instead, because a name would hide its number.
 */
function TicketTypeTags({
  ticketTypes,
  boxOf,
}: {
  ticketTypes: MarkingFrame["onSale"];
  boxOf(doubles: number, triples: number): Box | undefined;
}): ReactNode {
  return ticketTypes.map(({ doubles, triples }, index) => {
    const box = boxOf(doubles, triples);
    if (
      !box ||
      ticketTypes.findIndex((other) => other.doubles === doubles && other.triples === triples) < index
    )
      return null;
    const name = typeName(index);
    if (box.height < MIN_HEIGHT_FOR_NAME) {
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

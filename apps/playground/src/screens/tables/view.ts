import type { FillOrder, TablePosition } from "../../figures/fill-order.ts";
import type { Place } from "../../state/place.ts";
import type { Solved } from "../../worker/problem-calls.ts";

export const VIEW_TITLES: Record<Place["view"], string> = {
  marking: "Marking table",
  budget: "Budget table",
  predict: "Predict",
  beat: "Beat the solver",
  mistakes: "Mistakes",
  season: "Play the season",
};

export interface ViewProps {
  solved: Solved;
  place: Place;
  setPlace(change: Partial<Place>): void;
  openInput(input: string, place: Partial<Place>): void;
  isEmbedded: boolean;
  isPresenting: boolean;
}

/**
 * Returns the selected cell of a table, and a function that moves the selection. If an edit has left the
 * stored cell outside the table, it returns the default cell.
 */
export function positionIn<Table extends "marking" | "budget">(
  table: Table,
  order: FillOrder<NonNullable<Place[Table]>>,
  place: Place,
  setPlace: ViewProps["setPlace"],
): TablePosition<NonNullable<Place[Table]>> {
  const storedCursor = place[table];
  const isInside = storedCursor !== undefined && order.has(storedCursor);
  return {
    cursor: isInside ? storedCursor : order.defaultCell,
    isBuilding: isInside && place.isBuilding,
    move: (cursor, isBuilding) => setPlace({ [table]: cursor, isBuilding }),
  };
}

import { useEffect, useEffectEvent, useState } from "react";
import { type FillOrder, presentationStops, type TablePosition } from "../../../figures/fill-order.ts";
import { clamp } from "../../../words/numbers.ts";

/** The playback speeds, in cells per second. */
export const SPEEDS = [0.5, 1, 2, 5, 20, 200, 5000, 100_000, 5_000_000];
const MIN_TICK_MS = 50;

export interface Player {
  /** The current cell's position in the fill order. */
  index: number;
  isPlaying: boolean;
  speedIndex: number;
  togglePlaying(): void;
  pause(): void;
  setSpeedIndex(speedIndex: number): void;
  goToCell(index: number): void;
  /** Moves by whole layers or rows. */
  moveByGroups(groups: number): void;
  /**
   * Goes to the next or previous cell that is a slide in presentation mode. Returns false if none is left.
   */
  goToSlide(isForward: boolean): boolean;
}

/** Animates how a table is filled, cell by cell. Playback stops when `input`, the problem's text, changes. */
export function usePlayer<Cursor>(
  order: FillOrder<Cursor>,
  { cursor, isBuilding, move }: TablePosition<Cursor>,
  input: string,
): Player {
  const [playingInput, setPlayingInput] = useState<string>();
  // A large table gets a higher default speed, because otherwise its progress would be too slow to see.
  const defaultSpeedIndex = order.cellCount > 100_000 ? 5 : order.cellCount > 100 ? 3 : 1;
  const [chosenSpeedIndex, setSpeedIndex] = useState<number>();
  const speedIndex = chosenSpeedIndex ?? defaultSpeedIndex;
  const index = order.indexOf(cursor);
  const lastIndex = order.cellCount - 1;
  if (playingInput !== undefined && playingInput !== input) setPlayingInput(undefined);
  const isPlaying = playingInput === input;
  const pause = (): void => setPlayingInput(undefined);

  const tickMs = Math.max(MIN_TICK_MS, 1000 / SPEEDS[speedIndex]!);
  const tick = useEffectEvent(() => {
    const nextIndex = Math.min(lastIndex, index + Math.round((SPEEDS[speedIndex]! * tickMs) / 1000));
    move(order.cellAt(nextIndex), true);
    if (nextIndex === lastIndex) pause();
  });
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setInterval(() => tick(), tickMs);
    return () => clearInterval(timer);
  }, [isPlaying, tickMs]);

  return {
    index,
    isPlaying,
    speedIndex,
    pause,
    setSpeedIndex: (requestedIndex) => setSpeedIndex(clamp(requestedIndex, 0, SPEEDS.length - 1)),
    togglePlaying() {
      if (isPlaying) return pause();
      // If the table is already full, playback starts again from the first cell.
      if (!isBuilding || index === lastIndex) move(order.cellAt(0), true);
      setPlayingInput(input);
    },
    goToCell(requestedIndex) {
      pause();
      move(order.cellAt(clamp(Math.round(requestedIndex), 0, lastIndex)), true);
    },
    goToSlide(isForward) {
      const slideCells = presentationStops(order);
      // If the table is still at its default cell, going forward starts at the first stop.
      const isAtDefaultCell = !isBuilding && index === order.indexOf(order.defaultCell);
      const slideCell = isForward
        ? slideCells.find((other) => isAtDefaultCell || order.indexOf(other) > index)
        : slideCells.findLast((other) => order.indexOf(other) < index);
      pause();
      if (slideCell) move(slideCell, true);
      return slideCell !== undefined;
    },
    moveByGroups(groups) {
      pause();
      move(order.moveByGroups(cursor, groups), true);
    },
  };
}

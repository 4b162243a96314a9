import { useEffect, useEffectEvent, useState } from "react";
import { type FillOrder, presentationStops, type TablePosition } from "../../../figures/fill-order.ts";
import { clamp } from "../../../words/numbers.ts";

/** In cells a second. */
export const SPEEDS = [0.5, 1, 2, 5, 20, 200, 5000, 100_000, 5_000_000];
const SHORTEST_TICK_MS = 50;

export interface Player {
  index: number;
  isPlaying: boolean;
  /** An index into SPEEDS. */
  speed: number;
  toggle(): void;
  pause(): void;
  setSpeed(speed: number): void;
  goTo(index: number): void;
  shift(groups: number): void;
  /** Goes to the clicker's next or previous stop, and says whether there was one. */
  turn(isForward: boolean): boolean;
}

/** Plays a walk. `input` identifies the problem: a new one stops the playback. */
export function usePlayer<Cursor>(
  order: FillOrder<Cursor>,
  { cursor, isBuilding, move }: TablePosition<Cursor>,
  input: string,
): Player {
  const [playingInput, setPlayingInput] = useState<string>();
  // A large table starts faster, or it would seem to stand still.
  const usualSpeed = order.cellCount > 100_000 ? 5 : 1 + Number(order.cellCount > 100) * 2;
  const [chosenSpeed, setSpeed] = useState<number>();
  const speed = chosenSpeed ?? usualSpeed;
  const index = order.indexOf(cursor);
  const last = order.cellCount - 1;
  if (playingInput !== undefined && playingInput !== input) setPlayingInput(undefined);
  const isPlaying = playingInput === input;
  const pause = (): void => setPlayingInput(undefined);

  const tickMs = Math.max(SHORTEST_TICK_MS, 1000 / SPEEDS[speed]!);
  const tick = useEffectEvent(() => {
    const next = Math.min(last, index + Math.round((SPEEDS[speed]! * tickMs) / 1000));
    move(order.cellAt(next), true);
    if (next === last) pause();
  });
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setInterval(() => tick(), tickMs);
    return () => clearInterval(timer);
  }, [isPlaying, tickMs]);

  return {
    index,
    isPlaying,
    speed,
    pause,
    setSpeed: (wanted) => setSpeed(clamp(wanted, 0, SPEEDS.length - 1)),
    toggle() {
      if (isPlaying) return pause();
      // A finished table is played from its start.
      if (!isBuilding || index === last) move(order.cellAt(0), true);
      setPlayingInput(input);
    },
    goTo(wanted) {
      pause();
      move(order.cellAt(clamp(Math.round(wanted), 0, last)), true);
    },
    turn(isForward) {
      const stops = presentationStops(order);
      // A table that nobody has touched yet is shown from its beginning.
      const isUntouched = !isBuilding && index === order.indexOf(order.defaultCell);
      const stop = isForward
        ? stops.find((other) => isUntouched || order.indexOf(other) > index)
        : stops.findLast((other) => order.indexOf(other) < index);
      pause();
      if (stop) move(stop, true);
      return stop !== undefined;
    },
    shift(groups) {
      pause();
      move(order.moveByGroups(cursor, groups), true);
    },
  };
}

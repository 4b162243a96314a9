import { useEffect, useEffectEvent, useState } from "react";
import { type Position, stopsOf, type Walk } from "../../../figures/walk.ts";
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
  shift(strides: number): void;
  /** Goes to the clicker's next or previous stop, and says whether there was one. */
  turn(isForward: boolean): boolean;
}

/** Plays a walk. `input` identifies the problem: a new one stops the playback. */
export function usePlayer<Cursor>(
  walk: Walk<Cursor>,
  { cursor, isBuilding, move }: Position<Cursor>,
  input: string,
): Player {
  const [playingInput, setPlayingInput] = useState<string>();
  // A large table starts faster, or it would seem to stand still.
  const usualSpeed = walk.count > 100_000 ? 5 : 1 + Number(walk.count > 100) * 2;
  const [chosenSpeed, setSpeed] = useState<number>();
  const speed = chosenSpeed ?? usualSpeed;
  const index = walk.indexOf(cursor);
  const last = walk.count - 1;
  if (playingInput !== undefined && playingInput !== input) setPlayingInput(undefined);
  const isPlaying = playingInput === input;
  const pause = (): void => setPlayingInput(undefined);

  const tickMs = Math.max(SHORTEST_TICK_MS, 1000 / SPEEDS[speed]!);
  const tick = useEffectEvent(() => {
    const next = Math.min(last, index + Math.round((SPEEDS[speed]! * tickMs) / 1000));
    move(walk.at(next), true);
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
      if (!isBuilding || index === last) move(walk.at(0), true);
      setPlayingInput(input);
    },
    goTo(wanted) {
      pause();
      move(walk.at(clamp(Math.round(wanted), 0, last)), true);
    },
    turn(isForward) {
      const stops = stopsOf(walk);
      // A table that nobody has touched yet is shown from its beginning.
      const isUntouched = !isBuilding && index === walk.indexOf(walk.start);
      const stop = isForward
        ? stops.find((other) => isUntouched || walk.indexOf(other) > index)
        : stops.findLast((other) => walk.indexOf(other) < index);
      pause();
      if (stop) move(stop, true);
      return stop !== undefined;
    },
    shift(strides) {
      pause();
      move(walk.shifted(cursor, strides), true);
    },
  };
}

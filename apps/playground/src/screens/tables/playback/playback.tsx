import type { ReactNode } from "react";
import { Slider } from "../../../ui/controls.tsx";
import { useKeys } from "../../../ui/use-keys.ts";
import { counted, formatInteger } from "../../../words/numbers.ts";
import { type Player, SPEEDS } from "./use-player.ts";
import "./playback.css";

const ICONS = {
  play: "M4 2l10 6-10 6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  start: "M2 3h2v10H2zM13 3v10L5 8z",
  previousGroup: "M8 3v10L1 8zM15 3v10L8 8z",
  previous: "M11 3v10L4 8z",
  next: "M5 3v10l7-5z",
  nextGroup: "M1 3v10l7-5zM8 3v10l7-5z",
  end: "M12 3h2v10h-2zM3 3v10l8-5z",
};

function Icon({ name }: { name: keyof typeof ICONS }): ReactNode {
  return (
    <svg viewBox="0 0 16 16" width={13} height={13} fill="currentColor" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

export function Playback({
  player,
  cellCount,
  groupName,
  isPresenting,
  onPastStart,
  onPastEnd,
  children,
}: {
  player: Player;
  cellCount: number;
  /** The name of a group of cells: "layer" in the marking table, and "row" in the budget table. */
  groupName: string;
  isPresenting: boolean;
  /** Called in presentation mode when PageUp or PageDown would go past the first or last cell. */
  onPastStart?(): void;
  onPastEnd?(): void;
  children?: ReactNode;
}): ReactNode {
  const { index, isPlaying, speedIndex, goToCell, moveByGroups, goToSlide, togglePlaying, setSpeedIndex } =
    player;
  const arrowKeyAction = (cells: number) => (event: KeyboardEvent) =>
    event.shiftKey ? moveByGroups(cells) : goToCell(index + cells);
  const digitKeys = Array.from(
    { length: 10 },
    (_, tenth) => [tenth, () => goToCell((tenth * cellCount) / 10)] as const,
  );
  useKeys({
    " ": togglePlaying,
    k: togglePlaying,
    ArrowLeft: arrowKeyAction(-1),
    ArrowRight: arrowKeyAction(1),
    "[": () => moveByGroups(-1),
    "]": () => moveByGroups(1),
    Home: () => goToCell(0),
    End: () => goToCell(cellCount),
    "-": () => setSpeedIndex(speedIndex - 1),
    "+": () => setSpeedIndex(speedIndex + 1),
    "=": () => setSpeedIndex(speedIndex + 1),
    ...Object.fromEntries(digitKeys),
    ...(isPresenting && {
      PageDown: () => goToSlide(true) || onPastEnd?.(),
      PageUp: () => goToSlide(false) || onPastStart?.(),
    }),
  });
  const button = (icon: keyof typeof ICONS, label: string, key: string, onClick: () => void): ReactNode => (
    <button type="button" className="icon" aria-label={label} title={`${label} (${key})`} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
  const positionText = `Cell ${formatInteger(index + 1)} of ${formatInteger(cellCount)}`;
  const cellsPerSecond = SPEEDS[speedIndex]!;
  return (
    <div className="playback">
      <div className="row transport">
        <button type="button" className="primary play" title="Play or pause (Space)" onClick={togglePlaying}>
          <Icon name={isPlaying ? "pause" : "play"} />
          {isPlaying ? "Pause" : "Play"}
        </button>
        {button("start", "First cell", "Home", () => goToCell(0))}
        {button("previousGroup", `Previous ${groupName}`, "[", () => moveByGroups(-1))}
        {button("previous", "Previous cell", "←", () => goToCell(index - 1))}
        {button("next", "Next cell", "→", () => goToCell(index + 1))}
        {button("nextGroup", `Next ${groupName}`, "]", () => moveByGroups(1))}
        {button("end", "Last cell", "End", () => goToCell(cellCount))}
      </div>
      <div className="scrubber">
        <span className="quiet">{positionText}</span>
        <Slider
          max={cellCount - 1}
          thumbs={[{ value: index, label: "Position", text: positionText }]}
          onChange={([value]) => goToCell(value!)}
        />
      </div>
      <div className="speed">
        <span className="quiet">{`${counted(cellsPerSecond, "cell")}/s`}</span>
        <Slider
          max={SPEEDS.length - 1}
          thumbs={[
            { value: speedIndex, label: "Speed", text: `${counted(cellsPerSecond, "cell")} a second` },
          ]}
          onChange={([value]) => setSpeedIndex(value!)}
        />
      </div>
      {children}
    </div>
  );
}

export function KeyHelp({ groupName }: { groupName: string }): ReactNode {
  const keys = {
    Space: "play or pause",
    "← →": "a cell back or on",
    "[ ]": `a ${groupName} back or on`,
    "↑ ↓": "up or down, in the table",
    "Home End": "first or last cell",
    "0–9": "jump by tenths",
    "− +": "speed",
    "I O": "zoom in or out",
  };
  return (
    <details className="quiet keys">
      <summary>Keys</summary>
      <ul>
        {Object.entries(keys).map(([key, action]) => (
          <li key={key}>
            <kbd>{key}</kbd> {action}
          </li>
        ))}
      </ul>
    </details>
  );
}

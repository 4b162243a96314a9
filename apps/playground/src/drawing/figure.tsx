import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  startTransition,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from "react";
import "./drawing.css";

/** Drawings are laid out for text of this size, and grow with `--text-figure`. */
const TEXT_SIZE = 12;

export function inEms(length: number): string {
  return `${length / TEXT_SIZE}em`;
}

/** What a drawing may take up, in its own units. The height is its holder's `max-height`, if it has one. */
export interface Room {
  width: number;
  height: number;
}

/** Gives its room to a drawing, so that text in it keeps its size on every screen. */
export function Measured({
  children,
  onRoom,
}: {
  children(room: Room): ReactNode;
  onRoom?(room: Room): void;
}): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Room>({ width: 0, height: Infinity });
  const update = useEffectEvent((width: number, height: number) => {
    if (width === room.width && height === room.height) return;
    // A transition draws a large table in short slices.
    startTransition(() => {
      setRoom({ width, height });
      onRoom?.({ width, height });
    });
  });
  useEffect(() => {
    const element = holder.current!;
    const measure = (): void => {
      const { fontSize, maxHeight } = getComputedStyle(element);
      const scale = Number.parseFloat(fontSize) / TEXT_SIZE;
      update(Math.floor(element.clientWidth / scale), Number.parseFloat(maxHeight) / scale || Infinity);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    // A taller window allows more without resizing the holder.
    addEventListener("resize", measure);
    return () => {
      observer.disconnect();
      removeEventListener("resize", measure);
    };
  }, []);
  return (
    <div ref={holder} className="measured">
      {room.width > 0 && children(room)}
    </div>
  );
}

interface FigureProps {
  width: number;
  height: number;
  label: string;
  /** Whether its parts can be reached one by one, which those of an image cannot. */
  hasControls?: boolean;
  /** A click, in the drawing's own coordinates. */
  onPoint?(x: number, y: number): void;
  /** The up and down keys; left and right belong to the playback. */
  onRow?(rows: number): void;
  children: ReactNode;
}

export function Figure({
  width,
  height,
  label,
  hasControls,
  onPoint,
  onRow,
  children,
}: FigureProps): ReactNode {
  const onClick = (event: MouseEvent<SVGSVGElement>): void => {
    const box = event.currentTarget.getBoundingClientRect();
    const scale = box.width / width;
    onPoint?.((event.clientX - box.left) / scale, (event.clientY - box.top) / scale);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!onRow || (event.key !== "ArrowUp" && event.key !== "ArrowDown")) return;
    event.preventDefault();
    onRow(event.key === "ArrowUp" ? -1 : 1);
  };
  return (
    <svg
      className={onPoint ? "figure pickable" : "figure"}
      role={hasControls ? "group" : "img"}
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: inEms(width), height: inEms(height) }}
      aria-label={label}
      tabIndex={onRow ? 0 : undefined}
      {...{ width, height, onClick, onKeyDown }}
    >
      <g fontSize={TEXT_SIZE}>{children}</g>
    </svg>
  );
}

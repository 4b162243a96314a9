import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  startTransition,
  useEffect,
  useRef,
  useState,
} from "react";
import "./drawing.css";

/** Gives its width to a drawing, so that text in it keeps its size on every screen. */
export function Measured({ children }: { children(width: number): ReactNode }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const element = holder.current!;
    // A transition draws a large table in short slices.
    const observer = new ResizeObserver(() => startTransition(() => setWidth(element.clientWidth)));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={holder} className="measured">
      {width > 0 && children(width)}
    </div>
  );
}

interface FigureProps {
  width: number;
  height: number;
  label: string;
  /** A click, in the drawing's own coordinates. */
  onPoint?(x: number, y: number): void;
  /** The up and down keys; left and right belong to the playback. */
  onRow?(rows: number): void;
  children: ReactNode;
}

export function Figure({ width, height, label, onPoint, onRow, children }: FigureProps): ReactNode {
  const onClick = (event: MouseEvent<SVGSVGElement>): void => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    onPoint?.(event.clientX - left, event.clientY - top);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!onRow || (event.key !== "ArrowUp" && event.key !== "ArrowDown")) return;
    event.preventDefault();
    onRow(event.key === "ArrowUp" ? -1 : 1);
  };
  return (
    <svg
      className={onPoint ? "figure pickable" : "figure"}
      role="img"
      aria-label={label}
      tabIndex={onRow ? 0 : undefined}
      {...{ width, height, onClick, onKeyDown }}
    >
      {children}
    </svg>
  );
}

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

/** The font size in SVG units. CSS scales each drawing by `--text-figure` / TEXT_SIZE. */
const TEXT_SIZE = 12;

export function inEms(length: number): string {
  return `${length / TEXT_SIZE}em`;
}

/** The space for a drawing, in SVG units. The height is the container's `max-height`, or else Infinity. */
export interface AvailableSize {
  width: number;
  height: number;
}

/**
 * Measures the available space and passes the size to a drawing. The drawing can then fit that space without
 * stretching, so its text has the same size on every screen.
 */
export function AutoSizer({
  children,
  onResize,
}: {
  children(available: AvailableSize): ReactNode;
  onResize?(available: AvailableSize): void;
}): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [available, setAvailable] = useState<AvailableSize>({ width: 0, height: Infinity });
  const updateSize = useEffectEvent((width: number, height: number) => {
    if (width === available.width && height === available.height) return;
    // Inside `startTransition`, React renders a large table in small parts, so the page stays responsive.
    startTransition(() => {
      setAvailable({ width, height });
      onResize?.({ width, height });
    });
  });
  useEffect(() => {
    const element = container.current!;
    const measure = (): void => {
      const { fontSize, maxHeight } = getComputedStyle(element);
      const scale = Number.parseFloat(fontSize) / TEXT_SIZE;
      updateSize(Math.floor(element.clientWidth / scale), Number.parseFloat(maxHeight) / scale || Infinity);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    // When the window's height changes, `max-height` can change although the container's size does not.
    addEventListener("resize", measure);
    return () => {
      observer.disconnect();
      removeEventListener("resize", measure);
    };
  }, []);
  return (
    <div ref={container} className="auto-sizer">
      {available.width > 0 && children(available)}
    </div>
  );
}

interface FigureProps {
  width: number;
  height: number;
  label: string;
  /**
   * Whether the drawing contains buttons. If so, it gets the role "group", because a screen reader cannot
   * reach buttons inside an "img".
   */
  hasControls?: boolean;
  /** Called on a click, with the point in the drawing's own coordinates. */
  onClickAt?(x: number, y: number): void;
  /** Called with -1 for the up arrow key and 1 for the down arrow key. */
  onMoveRow?(rowOffset: number): void;
  children: ReactNode;
}

export function Figure({
  width,
  height,
  label,
  hasControls,
  onClickAt,
  onMoveRow,
  children,
}: FigureProps): ReactNode {
  const onClick = (event: MouseEvent<SVGSVGElement>): void => {
    const box = event.currentTarget.getBoundingClientRect();
    const scale = box.width / width;
    onClickAt?.((event.clientX - box.left) / scale, (event.clientY - box.top) / scale);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!onMoveRow || (event.key !== "ArrowUp" && event.key !== "ArrowDown")) return;
    event.preventDefault();
    onMoveRow(event.key === "ArrowUp" ? -1 : 1);
  };
  return (
    <svg
      className={onClickAt ? "figure pickable" : "figure"}
      role={hasControls ? "group" : "img"}
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: inEms(width), height: inEms(height) }}
      aria-label={label}
      tabIndex={onMoveRow ? 0 : undefined}
      {...{ width, height, onClick, onKeyDown }}
    >
      <g fontSize={TEXT_SIZE}>{children}</g>
    </svg>
  );
}

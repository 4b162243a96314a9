import { type KeyboardEvent, type ReactNode, useState } from "react";
import { Figure, type Room } from "../../drawing/figure.tsx";
import { useTween } from "../../ui/use-tween.ts";
import { clamp } from "../../words/numbers.ts";
import { type Fold, spread, type TreeNode } from "./layout.ts";
import "./tree.css";

interface CallTreeProps {
  nodes: readonly TreeNode[];
  room: Room;
  label: string;
  /** From the top, where the last calls are, down to the first call. */
  levels?: readonly string[];
  /** Calls deeper than this are not drawn yet. */
  grownTo?: number;
  fold?: Fold;
  /** Calls to point out, each with a letter. */
  flags?: readonly { node: number; letter: string; isBad?: boolean }[];
  onPick?(node: number): void;
}

const [NAMES_WIDTH, TOP, KEY_HEIGHT, NODE_HEIGHT] = [50, 56, 28, 21];
const WIDEST_PITCH = 52;
const HEIGHT_WANTED = 250;
const FOLD_MS = 1600;

/** A recursion tree with its first call at the bottom, so that answers flow down as they do in a table. */
export function CallTree({
  nodes,
  room,
  label,
  levels,
  grownTo = Infinity,
  fold,
  flags = [],
  onPick,
}: CallTreeProps): ReactNode {
  const { width } = room;
  const [focused, setFocused] = useState(0);
  const tween = useTween(JSON.stringify(fold?.onto) ?? "", FOLD_MS);
  const folded = fold ? tween * tween * (3 - 2 * tween) : 0;
  const depth = Math.max(...nodes.map((node) => node.depth));
  const span = Math.min(WIDEST_PITCH * depth, HEIGHT_WANTED, room.height - TOP - NODE_HEIGHT - KEY_HEIGHT);
  const left = levels ? NAMES_WIDTH : 0;
  const across = spread(nodes);
  const inTree = (index: number): [number, number] => [
    left + across[index]! * (width - left - 4),
    TOP + span * (1 - nodes[index]!.depth / depth),
  ];
  const table = fold?.table;
  const columnWidth = (width - NAMES_WIDTH) / (table?.columns.length ?? 1);
  const rowPitch = table ? Math.min(WIDEST_PITCH, span / (table.rows.length - 1)) : 0;
  const inTable = (row: number, column: number): [number, number] => [
    NAMES_WIDTH + (column + 0.5) * columnWidth,
    TOP + row * rowPitch,
  ];
  const places = nodes.map((_, index) => {
    const from = inTree(index);
    const to = table ? inTable(...table.cells[index]!) : inTree(fold?.onto[index] ?? index);
    return { x: from[0] + folded * (to[0] - from[0]), y: from[1] + folded * (to[1] - from[1]) };
  });
  const grown = [...nodes.entries()].filter(([, node]) => node.depth <= grownTo);
  // Tab reaches the tree once; the arrow keys then go through its calls, level by level.
  const reading = grown.map(([index]) => index).sort((a, b) => nodes[a]!.depth - nodes[b]!.depth || a - b);
  const onKeyDown = (event: KeyboardEvent<SVGGElement>): void => {
    const step = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, Enter: 0, " ": 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (step === 0) onPick?.(focused);
    const next = reading[clamp(reading.indexOf(focused) + step, 0, reading.length - 1)];
    event.currentTarget.parentElement?.querySelector<SVGGElement>(`[data-call="${next}"]`)?.focus();
  };
  const moves = [...new Set(nodes.flatMap(({ move }) => move ?? []))];
  const rowNames = levels ?? table?.rows ?? [];
  return (
    <Figure
      width={width}
      height={TOP + span + NODE_HEIGHT + KEY_HEIGHT}
      label={label}
      hasControls={Boolean(onPick)}
    >
      <g className="axis" opacity={levels ? 1 : folded}>
        {rowNames.map((name, row) => (
          <text key={name} y={TOP + row * (rowPitch || span / depth) + 4}>
            {name}
          </text>
        ))}
      </g>
      {table && (
        <g className="axis folded-table" textAnchor="middle" opacity={folded}>
          <text x={NAMES_WIDTH} y={12} textAnchor="start">
            {table.across}
          </text>
          {table.columns.map((lines, column) => (
            <g key={String(lines)} transform={`translate(${inTable(0, column)[0]} 0)`}>
              {lines.map((line, index) => (
                <text key={line} y={26 - 14 * (lines.length - 1 - index)}>
                  {line}
                </text>
              ))}
              {table.rows.map((name, row) => (
                <rect
                  key={name}
                  x={1 - columnWidth / 2}
                  y={inTable(row, 0)[1] - rowPitch / 2 + 1}
                  width={columnWidth - 2}
                  height={rowPitch - 2}
                  rx={4}
                />
              ))}
            </g>
          ))}
        </g>
      )}
      <g opacity={table ? 1 - 0.6 * folded : 1}>
        {grown.map(([index, { parent, move }]) => {
          const [from, to] = [places[parent ?? index]!, places[index]!];
          return <path key={index} className={`branch ${move}`} d={`M${from.x} ${from.y}L${to.x} ${to.y}`} />;
        })}
      </g>
      <g>
        {grown.map(([index, { text, name, move = "" }]) => {
          const half = Math.max(10.5, 3 + 3 * text.length);
          const flag = flags.find(({ node }) => node === index);
          const control = onPick && {
            role: "button",
            "aria-label": name,
            tabIndex: index === focused ? 0 : -1,
            onFocus: () => setFocused(index),
            onClick: () => onPick(index),
            onKeyDown,
          };
          return (
            <g
              key={index}
              data-call={index}
              className={`call ${table && folded > 0.5 ? "" : move} ${flag ? "flagged" : ""} ${flag?.isBad ? "bad" : ""}`}
              transform={`translate(${places[index]!.x} ${places[index]!.y})`}
              {...control}
            >
              <rect x={-half} y={-NODE_HEIGHT / 2} width={2 * half} height={NODE_HEIGHT} rx={6} />
              <text y={4}>{text}</text>
              {flag && (
                <text className="letter" y={-15}>
                  {flag.letter}
                </text>
              )}
            </g>
          );
        })}
      </g>
      {moves.map((move, index) => (
        <g
          key={move}
          className="axis"
          transform={`translate(${left + 80 * index} ${TOP + span + NODE_HEIGHT + 22})`}
        >
          <path className={`branch ${move}`} d="M0 -4h22" />
          <text x={27}>{move}</text>
        </g>
      ))}
    </Figure>
  );
}

import { type KeyboardEvent, type ReactNode, useState } from "react";
import { Figure, Measured, type Room } from "../../drawing/figure.tsx";
import { useTween } from "../../ui/use-tween.ts";
import { clamp } from "../../words/numbers.ts";
import { PickedText } from "../picked-text.tsx";
import { FoldedTable } from "./folded-table.tsx";
import {
  boxWidth,
  type Fold,
  LARGEST_TARGET,
  NODE_HEIGHT,
  spread,
  type TreeNode,
  targetWidth,
  widthNeeded,
} from "./layout.ts";
import "./tree.css";

interface CallTreeProps {
  nodes: readonly TreeNode[];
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

const [NAMES_WIDTH, TOP, KEY_HEIGHT, KEY_WIDTH] = [50, 56, 28, 80];
const WIDEST_PITCH = 52;
const HEIGHT_WANTED = 250;
const FOLD_MS = 1600;
/** These choices have a look of their own in the CSS. Others borrow one, in order. */
const STYLED = ["single", "double", "triple", "skip", "buy"];
const BORROWED = ["single", "double", "triple", "dotted"];

/** A recursion tree with its first call at the bottom, so that answers flow down as they do in a table. */
export function CallTree({ onPick, ...props }: CallTreeProps): ReactNode {
  const [picked, setPicked] = useState<number>();
  const pick = (node: number): void => {
    setPicked(node);
    onPick?.(node);
  };
  return (
    <>
      <Measured>
        {(room) => (
          <div className="tree-window" ref={showRoot}>
            <Drawing {...props} {...{ room, picked }} onPick={pick} />
          </div>
        )}
      </Measured>
      <PickedText text={props.nodes[picked ?? -1]?.about} thing="call" />
    </>
  );
}

/** A tree that is too wide scrolls sideways. */
function showRoot(holder: HTMLElement | null): void {
  if (holder) requestAnimationFrame(() => holder.scrollTo((holder.scrollWidth - holder.clientWidth) / 2, 0));
}

function Drawing({
  nodes,
  room,
  label,
  levels,
  grownTo = Infinity,
  fold,
  flags = [],
  picked,
  onPick,
}: CallTreeProps & { room: Room; picked?: number }): ReactNode {
  const [focused, setFocused] = useState(0);
  const tween = useTween(JSON.stringify(fold?.onto) ?? "", FOLD_MS);
  const folded = fold ? tween * tween * (3 - 2 * tween) : 0;
  const depth = Math.max(1, ...nodes.map((node) => node.depth));
  const span = Math.min(WIDEST_PITCH * depth, HEIGHT_WANTED, room.height - TOP - NODE_HEIGHT - KEY_HEIGHT);
  const left = levels ? NAMES_WIDTH : 0;
  const across = spread(nodes);
  const table = fold?.table;
  const widthsFor = (some: string[]): [tree: number, table: number] => [
    Math.max(room.width, left + 4 + widthNeeded(nodes, across, some)),
    Math.max(room.width, NAMES_WIDTH + (table?.columns.length ?? 0) * Math.max(...some.map(boxWidth))),
  ];
  const whole = nodes.map(({ text }) => text);
  const texts =
    Math.max(...widthsFor(whole)) > room.width ? whole.map((text) => text.replace(/^0\./, ".")) : whole;
  const [treeWidth, tableWidth] = widthsFor(texts);
  const width = table ? treeWidth + folded * (tableWidth - treeWidth) : treeWidth;
  const inTree = (index: number): [number, number] => [
    left + across[index]! * (width - left - 4),
    TOP + span * (1 - nodes[index]!.depth / depth),
  ];
  const columnWidth = (width - NAMES_WIDTH) / (table?.columns.length ?? 1);
  const rowPitch = table ? Math.min(WIDEST_PITCH, span / (table.rows.length - 1)) : span / depth;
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
  const unstyled = moves.filter((move) => !STYLED.includes(move));
  const lookOf = (move = ""): string => BORROWED[unstyled.indexOf(move)] ?? move;
  const isAt = (index: number, other: number | undefined): boolean =>
    other !== undefined &&
    Math.hypot(places[index]!.x - places[other]!.x, places[index]!.y - places[other]!.y) < 1;
  // Calls that have merged lie on one another, and look alike.
  const asked = picked !== undefined && picked < nodes.length ? picked : undefined;
  const sources = grown.flatMap(([index, { parent }]) =>
    parent !== undefined && parent === asked ? index : [],
  );
  const targetHeight = Math.min(LARGEST_TARGET, rowPitch);
  return (
    <Figure width={width} height={TOP + span + NODE_HEIGHT + KEY_HEIGHT} label={label} hasControls>
      <g className="axis" opacity={levels ? 1 : folded}>
        {(levels ?? table?.rows ?? []).map((name, row) => (
          <text key={name} y={TOP + row * rowPitch + 4}>
            {name}
          </text>
        ))}
      </g>
      {table && (
        <FoldedTable
          table={table}
          left={NAMES_WIDTH}
          cellSize={[columnWidth, rowPitch]}
          centreOf={inTable}
          opacity={folded}
        />
      )}
      <g opacity={table ? 1 - 0.6 * folded : 1}>
        {grown.map(([index, { parent, move }]) => {
          const [from, to] = [places[parent ?? index]!, places[index]!];
          return (
            <path
              key={index}
              className={`branch ${lookOf(move)}`}
              d={`M${from.x} ${from.y}L${to.x} ${to.y}`}
            />
          );
        })}
      </g>
      <g>
        {grown.map(([index, { text, name, move }]) => {
          const [box, target] = [boxWidth(texts[index]!), targetWidth(places, index)];
          const flag = flags.find(({ node }) => isAt(index, node));
          const looks = [
            !(table && folded > 0.5) && lookOf(move),
            flag && "flagged",
            flag?.isBad && "bad",
            isAt(index, asked) && "picked",
            sources.some((source) => isAt(index, source)) && "picked-source",
          ];
          const button = {
            role: "button",
            tabIndex: index === focused ? 0 : -1,
            onKeyDown,
            onFocus: () => setFocused(index),
            onClick: () => onPick?.(index),
          };
          return (
            <g
              key={index}
              data-call={index}
              className={`call ${looks.filter(Boolean).join(" ")}`}
              transform={`translate(${places[index]!.x} ${places[index]!.y})`}
              aria-label={`${name} ${text}${flag?.letter ?? ""}`.trim()}
              {...button}
            >
              <path
                className="target"
                d={`M${-target / 2} ${-targetHeight / 2}h${target}v${targetHeight}h${-target}z`}
              />
              <rect x={-box / 2} y={-NODE_HEIGHT / 2} width={box} height={NODE_HEIGHT} rx={6} />
              <text y={4}>{texts[index]}</text>
              {flag && (
                <text className="letter" y={-15}>
                  {flag.letter}
                </text>
              )}
            </g>
          );
        })}
      </g>
      {width > room.width + 1 && (
        <text className="axis" x={width / 2} y={TOP - 34} textAnchor="middle">
          ← scroll sideways for more →
        </text>
      )}
      {moves.map((move, index) => (
        <g
          key={move}
          className="axis"
          transform={`translate(${(width - room.width) / 2 + left + Math.min(KEY_WIDTH, (room.width - left) / moves.length) * index} ${TOP + span + NODE_HEIGHT + 22})`}
        >
          <path className={`branch ${lookOf(move)}`} d="M0 -4h22" />
          <text x={27}>{move}</text>
        </g>
      ))}
    </Figure>
  );
}

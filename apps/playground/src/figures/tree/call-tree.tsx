import { type KeyboardEvent, type ReactNode, useState } from "react";
import { AutoSizer, type AvailableSize, Figure } from "../../drawing/figure.tsx";
import { useTween } from "../../ui/use-tween.ts";
import { clamp } from "../../words/numbers.ts";
import { PickedText } from "../picked-text.tsx";
import { FoldedTable } from "./folded-table.tsx";
import {
  boxWidth,
  clickWidthOf,
  type Fold,
  horizontalPositions,
  MAX_CLICK_SIZE,
  NODE_HEIGHT,
  type TreeNode,
  widthNeeded,
} from "./layout.ts";
import "./tree.css";

interface CallTreeProps {
  nodes: readonly TreeNode[];
  label: string;
  /** The names of the levels, from the top (the deepest calls) down to the first call. */
  levelNames?: readonly string[];
  /** Calls deeper than this are not drawn yet. */
  visibleDepth?: number;
  fold?: Fold;
  /** Calls to highlight, each with a letter. */
  flags?: readonly { node: number; letter: string; isBad?: boolean }[];
  onPick?(node: number): void;
}

const [ROW_NAMES_WIDTH, TOP_MARGIN, LEGEND_HEIGHT, LEGEND_ENTRY_WIDTH] = [50, 56, 28, 80];
const MAX_ROW_SPACING = 52;
const MAX_TREE_HEIGHT = 250;
const FOLD_DURATION_MS = 1600;
/**
 * A move is the choice that led to a call. These moves have their own CSS class. Other moves use
 * FALLBACK_CLASSES, in order.
 */
const STYLED_MOVES = ["single", "double", "triple", "skip", "buy"];
const FALLBACK_CLASSES = ["single", "double", "triple", "dotted"];

/** Draws a recursion tree with its first call at the bottom, so that answers move downwards as in a table. */
export function CallTree({ onPick, ...props }: CallTreeProps): ReactNode {
  const [pickedIndex, setPickedIndex] = useState<number>();
  const pick = (node: number): void => {
    setPickedIndex(node);
    onPick?.(node);
  };
  return (
    <>
      <AutoSizer>
        {(available) => (
          <div className="tree-window" ref={scrollToRoot}>
            <TreeDrawing {...props} {...{ available, pickedIndex }} onPick={pick} />
          </div>
        )}
      </AutoSizer>
      <PickedText text={props.nodes[pickedIndex ?? -1]?.about} partName="call" />
    </>
  );
}

/** Scrolls a tree that is wider than its container to the centre, so that the first call is in view. */
function scrollToRoot(container: HTMLElement | null): void {
  if (container)
    requestAnimationFrame(() => container.scrollTo((container.scrollWidth - container.clientWidth) / 2, 0));
}

function TreeDrawing({
  nodes,
  available,
  label,
  levelNames,
  visibleDepth = Infinity,
  fold,
  flags: highlights = [],
  pickedIndex,
  onPick,
}: CallTreeProps & { available: AvailableSize; pickedIndex?: number }): ReactNode {
  const [focusedIndex, setFocusedIndex] = useState(0);
  const linearProgress = useTween(JSON.stringify(fold?.onto) ?? "", FOLD_DURATION_MS);
  // Folding is the animation that merges equal calls. Its progress goes from 0 to 1, with smoothstep easing.
  const foldProgress = fold ? linearProgress * linearProgress * (3 - 2 * linearProgress) : 0;
  const maxDepth = Math.max(1, ...nodes.map((node) => node.depth));
  const treeHeight = Math.min(
    MAX_ROW_SPACING * maxDepth,
    MAX_TREE_HEIGHT,
    available.height - TOP_MARGIN - NODE_HEIGHT - LEGEND_HEIGHT,
  );
  const left = levelNames ? ROW_NAMES_WIDTH : 0;
  const xFractions = horizontalPositions(nodes);
  const table = fold?.table;
  const widthsFor = (nodeTexts: string[]): [tree: number, table: number] => [
    Math.max(available.width, left + 4 + widthNeeded(nodes, xFractions, nodeTexts)),
    Math.max(
      available.width,
      ROW_NAMES_WIDTH + (table?.columns.length ?? 0) * Math.max(...nodeTexts.map(boxWidth)),
    ),
  ];
  // If the drawing is too wide, "0.25" is shortened to ".25".
  const fullTexts = nodes.map(({ text }) => text);
  const texts =
    Math.max(...widthsFor(fullTexts)) > available.width
      ? fullTexts.map((text) => text.replace(/^0\./, "."))
      : fullTexts;
  const [treeWidth, tableWidth] = widthsFor(texts);
  const width = table ? treeWidth + foldProgress * (tableWidth - treeWidth) : treeWidth;
  const pointInTree = (index: number): [number, number] => [
    left + xFractions[index]! * (width - left - 4),
    TOP_MARGIN + treeHeight * (1 - nodes[index]!.depth / maxDepth),
  ];
  const columnWidth = (width - ROW_NAMES_WIDTH) / (table?.columns.length ?? 1);
  const rowSpacing = table
    ? Math.min(MAX_ROW_SPACING, treeHeight / (table.rows.length - 1))
    : treeHeight / maxDepth;
  const pointInTable = (row: number, column: number): [number, number] => [
    ROW_NAMES_WIDTH + (column + 0.5) * columnWidth,
    TOP_MARGIN + row * rowSpacing,
  ];
  const points = nodes.map((_, index) => {
    const from = pointInTree(index);
    const to = table ? pointInTable(...table.cells[index]!) : pointInTree(fold?.onto[index] ?? index);
    return { x: from[0] + foldProgress * (to[0] - from[0]), y: from[1] + foldProgress * (to[1] - from[1]) };
  });
  const visibleNodes = [...nodes.entries()].filter(([, node]) => node.depth <= visibleDepth);
  // The Tab key reaches only one call. The arrow keys go through the other calls, level by level.
  const focusOrder = visibleNodes
    .map(([index]) => index)
    .sort((a, b) => nodes[a]!.depth - nodes[b]!.depth || a - b);
  const onKeyDown = (event: KeyboardEvent<SVGGElement>): void => {
    const step = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, Enter: 0, " ": 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (step === 0) onPick?.(focusedIndex);
    const nextIndex = focusOrder[clamp(focusOrder.indexOf(focusedIndex) + step, 0, focusOrder.length - 1)];
    event.currentTarget.parentElement?.querySelector<SVGGElement>(`[data-call="${nextIndex}"]`)?.focus();
  };
  const moves = [...new Set(nodes.flatMap(({ move }) => move ?? []))];
  const unstyledMoves = moves.filter((move) => !STYLED_MOVES.includes(move));
  const classOf = (move = ""): string => FALLBACK_CLASSES[unstyledMoves.indexOf(move)] ?? move;
  /** Merged calls are drawn at the same point, and must all get the same highlight. */
  const isAtSamePoint = (index: number, other: number | undefined): boolean =>
    other !== undefined &&
    Math.hypot(points[index]!.x - points[other]!.x, points[index]!.y - points[other]!.y) < 1;
  const selectedIndex = pickedIndex !== undefined && pickedIndex < nodes.length ? pickedIndex : undefined;
  const childrenOfSelected = visibleNodes.flatMap(([index, { parent }]) =>
    parent !== undefined && parent === selectedIndex ? index : [],
  );
  const clickHeight = Math.min(MAX_CLICK_SIZE, rowSpacing);
  return (
    <Figure
      width={width}
      height={TOP_MARGIN + treeHeight + NODE_HEIGHT + LEGEND_HEIGHT}
      label={label}
      hasControls
    >
      <g className="axis" opacity={levelNames ? 1 : foldProgress}>
        {(levelNames ?? table?.rows ?? []).map((name, row) => (
          <text key={name} y={TOP_MARGIN + row * rowSpacing + 4}>
            {name}
          </text>
        ))}
      </g>
      {table && (
        <FoldedTable
          table={table}
          left={ROW_NAMES_WIDTH}
          cellSize={[columnWidth, rowSpacing]}
          centreOf={pointInTable}
          opacity={foldProgress}
        />
      )}
      <g opacity={table ? 1 - 0.6 * foldProgress : 1}>
        {visibleNodes.map(([index, { parent, move }]) => {
          const [from, to] = [points[parent ?? index]!, points[index]!];
          return (
            <path
              key={index}
              className={`branch ${classOf(move)}`}
              d={`M${from.x} ${from.y}L${to.x} ${to.y}`}
            />
          );
        })}
      </g>
      <g>
        {visibleNodes.map(([index, { text, name, move }]) => {
          const [nodeWidth, clickWidth] = [boxWidth(texts[index]!), clickWidthOf(points, index)];
          const highlight = highlights.find(({ node }) => isAtSamePoint(index, node));
          const classes = [
            !(table && foldProgress > 0.5) && classOf(move),
            highlight && "flagged",
            highlight?.isBad && "bad",
            isAtSamePoint(index, selectedIndex) && "picked",
            childrenOfSelected.some((child) => isAtSamePoint(index, child)) && "picked-source",
          ];
          const buttonProps = {
            role: "button",
            tabIndex: index === focusedIndex ? 0 : -1,
            onKeyDown,
            onFocus: () => setFocusedIndex(index),
            onClick: () => onPick?.(index),
          };
          return (
            <g
              key={index}
              data-call={index}
              className={`call ${classes.filter(Boolean).join(" ")}`}
              transform={`translate(${points[index]!.x} ${points[index]!.y})`}
              aria-label={`${name} ${text}${highlight?.letter ?? ""}`.trim()}
              {...buttonProps}
            >
              <path
                className="target"
                d={`M${-clickWidth / 2} ${-clickHeight / 2}h${clickWidth}v${clickHeight}h${-clickWidth}z`}
              />
              <rect x={-nodeWidth / 2} y={-NODE_HEIGHT / 2} width={nodeWidth} height={NODE_HEIGHT} rx={6} />
              <text y={4}>{texts[index]}</text>
              {highlight && (
                <text className="letter" y={-15}>
                  {highlight.letter}
                </text>
              )}
            </g>
          );
        })}
      </g>
      {width > available.width + 1 && (
        <text className="axis" x={width / 2} y={TOP_MARGIN - 34} textAnchor="middle">
          ← scroll sideways for more →
        </text>
      )}
      {moves.map((move, index) => (
        <g
          key={move}
          className="axis"
          transform={`translate(${(width - available.width) / 2 + left + Math.min(LEGEND_ENTRY_WIDTH, (available.width - left) / moves.length) * index} ${TOP_MARGIN + treeHeight + NODE_HEIGHT + 22})`}
        >
          <path className={`branch ${classOf(move)}`} d="M0 -4h22" />
          <text x={27}>{move}</text>
        </g>
      ))}
    </Figure>
  );
}

import type { Outcome, Problem, Purchase, Solution } from "@tote-solver/core";
import { counted } from "../wording.ts";
import { alignColumns } from "./text-layout.ts";

const OUTCOME_SYMBOLS: readonly (readonly [Outcome, string])[] = [
  ["win", "1"],
  ["tie", "X"],
  ["loss", "2"],
];
/** The largest number of coupons (filled-in ticket forms) that fit side by side in 80 characters. */
const COUPONS_SIDE_BY_SIDE = 5;
/** The heading is repeated after this many matches, so that it is always on the screen. */
const MATCHES_PER_BLOCK = 20;

/** Formats the output of `tote solve --explain`: which tickets to buy, and how to fill in each type. */
export function formatCoupon(problem: Problem, solution: Solution, answer: string): string {
  const { purchases, spent } = solution;
  const lines = [`Expected prize: ${answer}`];
  if (purchases.length === 0) {
    lines.push(`Buy nothing: no ticket type fits the budget of ${counted(problem.budget, "coin")}.`);
  } else {
    const ticketCount = purchases.reduce((sum, { count }) => sum + count, 0);
    lines.push(
      `Buy ${counted(ticketCount, "ticket")} for ${spent} of the ${counted(problem.budget, "coin")}.`,
    );
    lines.push("", ...purchaseTable(problem, purchases));
    lines.push("", "Mark every ticket of a coupon like this (1 win, X tie, 2 loss):");
    for (let first = 0; first < purchases.length; first += COUPONS_SIDE_BY_SIDE) {
      lines.push(...couponGrid(problem, purchases.slice(first, first + COUPONS_SIDE_BY_SIDE), first));
    }
  }
  return `${lines.join("\n")}\n`;
}

function purchaseTable({ ticketTypes }: Problem, purchases: readonly Purchase[]): string[] {
  const expectedWins = purchases.reduce((sum, { count, winProbability }) => sum + count * winProbability, 0);
  const rows = purchases.map(({ ticketType, count, winProbability }, index) => {
    const { doubles, triples, cost } = ticketTypes[ticketType]!;
    const share = (count * winProbability) / expectedWins;
    const numbers = [ticketType + 1, doubles, triples, count, cost, count * cost];
    return [couponName(index), ...numbers.map(String), formatPercent(winProbability), formatPercent(share)];
  });
  const heading = [
    ["", "Ticket", "", "", "", "Cost", "Cost", "Chance of", "Share of"],
    ["Coupon", "type", "Doubles", "Triples", "Count", "each", "in all", "winning", "the prize"],
  ];
  return alignColumns([...heading, ...rows], "lrrrrrrrr");
}

function couponGrid({ matches }: Problem, purchases: readonly Purchase[], firstCoupon: number): string[] {
  const names = purchases.map((_, index) => `   ${couponName(firstCoupon + index)}`);
  const rows = matches.flatMap((match, index) => {
    const probabilities = OUTCOME_SYMBOLS.map(([outcome]) => `${(100 * match[outcome]).toFixed(1)}%`);
    const boxes = purchases.map(({ marks }) => {
      return `[${OUTCOME_SYMBOLS.map(([outcome, symbol]) => (marks[index]!.includes(outcome) ? symbol : ".")).join(" ")}]`;
    });
    const row = [String(index + 1), ...probabilities, ...boxes];
    return index % MATCHES_PER_BLOCK === 0 ? [[], ["Match", "Win", "Tie", "Loss", ...names], row] : [row];
  });
  return alignColumns(rows, "rrrr");
}

/** Names the coupons like the columns of a spreadsheet: A, B, … Z, AA, AB, … */
function couponName(index: number): string {
  return (index < 26 ? "" : couponName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** Formats a probability with up to four significant digits. A value below 1 is never shown as 100%. */
function formatPercent(probability: number): string {
  if (probability < 1e-6) return probability.toExponential(2);
  const rounded = Number((100 * probability).toPrecision(4));
  return rounded === 100 && probability < 1 ? ">99.99%" : `${rounded}%`;
}

import { parseProblem } from "../../problem/parse.ts";
import type { Finding } from "./model.ts";

/**
 * Chooses the cell of the textbook tables to show beside a finding. Returns `undefined` if it has no input.
 *
 * For a fault in marking, it is `[matches, doubles, triples]` of the first ticket type that fits the budget
 * (or of the first type, if none fits). For any other fault, it is the budget table's last cell,
 * `[ticket types, budget]`.
 */
export function tableCellOf(finding: Finding): { table: "marking" | "budget"; cell: number[] } | undefined {
  if (finding.input === undefined) return undefined;
  const { matches, ticketTypes, budget } = parseProblem(finding.input);
  if (finding.stage !== "marking") return { table: "budget", cell: [ticketTypes.length, budget] };
  const { doubles, triples } = ticketTypes.find(({ cost }) => cost <= budget) ?? ticketTypes[0]!;
  return { table: "marking", cell: [matches.length, doubles, triples] };
}

import type { Tickets } from "@tote-solver/core/tables";
import { OUTCOMES } from "../words/signs.ts";
import type { BudgetCursor } from "../worker/budget-calls.ts";
import type { MarkingCursor } from "../worker/marking-calls.ts";

const VIEWS = ["marking", "budget", "predict", "beat", "mistakes", "season"] as const;
const LAST_TOUR_STEP = 7;

export const MAX_ROUNDS = 1_000_000;
export const MAX_SEED = 999_999_999;

/** The tables page's state, without the input. Links store it, so never rename or redefine a field. */
export interface Place {
  view: (typeof VIEWS)[number];
  /** The selected cell of each table. */
  marking?: MarkingCursor;
  budget?: BudgetCursor;
  /** Whether the table is shown partly filled, with the cells after the selected cell still empty. */
  isBuilding: boolean;
  /** The table that the "predict" view asks about. */
  predicted: "marking" | "budget";
  /** The tickets that the learner has filled in by hand in the "beat" view. */
  tickets?: Tickets[];
  /** The id of the mistake that the "mistakes" view shows. */
  mistake?: string;
  /** The random seed and the number of rounds played in the "season" view. */
  seed: number;
  rounds: number;
  /** The index of the current step of the guided tour. Absent if the tour is closed. */
  lesson?: number;
}

export const DEFAULT_PLACE: Place = {
  view: "marking",
  isBuilding: false,
  predicted: "marking",
  seed: 1,
  rounds: 0,
};

const isCount = (value: unknown, max = 1e9): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= max;
const isListOf = (value: unknown, isItem: (item: unknown) => boolean, length?: number): boolean =>
  Array.isArray(value) &&
  value.every((item) => isItem(item)) &&
  (length === undefined || value.length === length);

function isTickets(value: unknown): boolean {
  const { ticketType, count, marks } = (value ?? {}) as Record<string, unknown>;
  const isOutcomeList = (outcomes: unknown): boolean =>
    Array.isArray(outcomes) &&
    OUTCOMES.filter((outcome) => outcomes.includes(outcome)).length === outcomes.length;
  return isCount(ticketType) && isCount(count) && isListOf(marks, isOutcomeList);
}

const FIELD_VALIDATORS: Record<keyof Place, (value: unknown) => boolean> = {
  view: (value) => VIEWS.some((view) => view === value),
  marking: (value) => isListOf(value, isCount, 3),
  budget: (value) => isListOf(value, isCount, 2),
  isBuilding: (value) => typeof value === "boolean",
  predicted: (value) => value === "marking" || value === "budget",
  tickets: (value) => isListOf(value, isTickets),
  mistake: (value) => typeof value === "string",
  seed: (value) => isCount(value, MAX_SEED),
  rounds: (value) => isCount(value, MAX_ROUNDS),
  lesson: (value) => isCount(value, LAST_TOUR_STEP),
};

/** Validates a place that came from a link, which anyone may have written. Throws if a field is malformed. */
export function parsePlace(stored: unknown): Place {
  const fields = Object.entries(stored ?? {}).filter(([name]) => Object.hasOwn(FIELD_VALIDATORS, name));
  const invalidField = fields.find(([name, value]) => !FIELD_VALIDATORS[name as keyof Place](value));
  if (invalidField) throw new TypeError(`bad ${invalidField[0]}`);
  return { ...DEFAULT_PLACE, ...Object.fromEntries(fields) };
}

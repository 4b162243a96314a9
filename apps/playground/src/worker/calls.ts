import { budgetCells, budgetCsv, budgetFrame, budgetOverview, budgetTrace } from "./budget-calls.ts";
import { examples } from "./lesson-calls.ts";
import { markingCsv, markingFrame } from "./marking-calls.ts";
import { preset } from "./presets.ts";
import { appraisal, load, mistakes, season } from "./problem-calls.ts";
import { markByRule, ruleCounterexample } from "./rule-calls.ts";
import { wholeTables } from "./whole-tables.ts";

/**
 * Every function that a page can call in the worker. If a function returns a generator (a Sweep), the call
 * reports its progress and can be cancelled.
 */
export const CALLS = {
  load,
  preset,
  markingFrame,
  markingCsv,
  budgetFrame,
  budgetOverview,
  budgetTrace,
  budgetCells,
  budgetCsv,
  appraisal,
  mistakes,
  season,
  wholeTables,
  markByRule,
  ruleCounterexample,
  examples,
};

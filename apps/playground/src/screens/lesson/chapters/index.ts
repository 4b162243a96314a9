import { editDistanceChapter } from "../../../edit-distance/chapter.tsx";
import type { Chapter } from "../task.ts";
import { basketChoicesStep } from "./budget/choices.tsx";
import { greedyBuyingStep } from "./budget/greedy.tsx";
import { basketLabelStep } from "./budget/label.tsx";
import { oneRowStep } from "./budget/one-row.tsx";
import { buyingRecurrenceStep } from "./budget/pieces.tsx";
import { sameRowStep } from "./budget/same-row.tsx";
import { allTicketsStep } from "./everything/all-tickets.tsx";
import { addingMatchesStep } from "./everything/hopeless.tsx";
import { oneCallStep } from "./everything/one-call.tsx";
import { firstTicketStep } from "./play/first-ticket.tsx";
import { multiplyChancesStep } from "./play/multiply.tsx";
import { splitProblemStep } from "./play/split.tsx";
import { twoTicketsStep } from "./play/two-tickets.tsx";
import { widerMarksStep } from "./play/wider-marks.tsx";
import { tableEdgesStep } from "./recurrence/edges.tsx";
import { loopOrderStep } from "./recurrence/order.tsx";
import { markingRecurrenceStep } from "./recurrence/pieces.tsx";
import { markByHandStep } from "./rules/by-hand.tsx";
import { markByRuleStep } from "./rules/by-rule.tsx";
import { countStatesStep } from "./state/count.tsx";
import { chooseLabelStep } from "./state/label.tsx";
import { repeatedCallStep } from "./state/twins.tsx";
import { timeAndMemoryStep } from "./together/cost.tsx";
import { linkTablesStep } from "./together/link.tsx";
import { newRuleStep } from "./together/new-rule.tsx";
import { precisionStep } from "./together/precision.tsx";
import { recapStep } from "./together/recap.tsx";
import { traceBasketStep } from "./together/trace-basket.tsx";
import { traceTicketStep } from "./together/trace-ticket.tsx";

/** The chapters' ids are part of the lesson's URLs, so never change an id. */
export const CHAPTERS: readonly Chapter[] = [
  {
    id: "play",
    title: "Play",
    introduction:
      "This lesson teaches dynamic programming through one puzzle. You need only know what recursion is. Every step asks before it tells, and wrong guesses are the useful ones. First, the game.",
    steps: [firstTicketStep, multiplyChancesStep, widerMarksStep, twoTicketsStep, splitProblemStep],
  },
  {
    id: "try-a-rule",
    title: "Try a rule",
    introduction:
      "The first half of the problem: given so many doubles and triples, which matches should get them?",
    steps: [markByHandStep, markByRuleStep],
  },
  {
    id: "try-everything",
    title: "Try everything",
    introduction: "If no rule can be trusted, recursion can still try every ticket.",
    steps: [allTicketsStep, oneCallStep, addingMatchesStep],
  },
  {
    id: "find-the-state",
    title: "Find the state",
    introduction:
      "The tree is huge, but it keeps repeating itself. This chapter holds the one idea that the rest depends on.",
    steps: [repeatedCallStep, chooseLabelStep, countStatesStep],
  },
  {
    id: "build-the-recurrence",
    title: "Build the recurrence",
    introduction:
      "You have a table with the right shape. Now write the rule that fills it, with no tree at all.",
    steps: [markingRecurrenceStep, tableEdgesStep, loopOrderStep],
  },
  {
    id: "spend-the-budget",
    title: "Spend the budget",
    introduction:
      "The second half of the problem: how many of each type to buy. You know the method, so this time there is less help.",
    steps: [
      greedyBuyingStep,
      basketChoicesStep,
      basketLabelStep,
      buyingRecurrenceStep,
      sameRowStep,
      oneRowStep,
    ],
  },
  {
    id: "put-it-together",
    title: "Put it together",
    introduction:
      "Two tables make one program. What is left is to join them, read the plan out of them, and survive the full size.",
    steps: [
      linkTablesStep,
      traceBasketStep,
      traceTicketStep,
      timeAndMemoryStep,
      precisionStep,
      newRuleStep,
      recapStep,
    ],
  },
  editDistanceChapter,
];

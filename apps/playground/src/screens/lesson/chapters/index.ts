import { editDistanceChapter } from "../../../edit-distance/chapter.tsx";
import type { Chapter } from "../task.ts";
import { basketChoices } from "./budget/choices.tsx";
import { greedy } from "./budget/greedy.tsx";
import { basketLabel } from "./budget/label.tsx";
import { oneRow } from "./budget/one-row.tsx";
import { basketPieces } from "./budget/pieces.tsx";
import { sameRow } from "./budget/same-row.tsx";
import { allTickets } from "./everything/all-tickets.tsx";
import { hopeless } from "./everything/hopeless.tsx";
import { oneCall } from "./everything/one-call.tsx";
import { firstTicket } from "./play/first-ticket.tsx";
import { multiply } from "./play/multiply.tsx";
import { split } from "./play/split.tsx";
import { twoTickets } from "./play/two-tickets.tsx";
import { widerMarks } from "./play/wider-marks.tsx";
import { edges } from "./recurrence/edges.tsx";
import { order } from "./recurrence/order.tsx";
import { pieces } from "./recurrence/pieces.tsx";
import { byHand } from "./rules/by-hand.tsx";
import { byRule } from "./rules/by-rule.tsx";
import { countStates } from "./state/count.tsx";
import { label } from "./state/label.tsx";
import { twins } from "./state/twins.tsx";
import { cost } from "./together/cost.tsx";
import { link } from "./together/link.tsx";
import { newRule } from "./together/new-rule.tsx";
import { precision } from "./together/precision.tsx";
import { recap } from "./together/recap.tsx";
import { traceBasket } from "./together/trace-basket.tsx";
import { traceTicket } from "./together/trace-ticket.tsx";

/** The chapters' ids are part of the lesson's URLs, so never change an id. */
export const CHAPTERS: readonly Chapter[] = [
  {
    id: "play",
    title: "Play",
    introduction:
      "This lesson teaches dynamic programming through one puzzle. You need only know what recursion is. Every step asks before it tells, and wrong guesses are the useful ones. First, the game.",
    steps: [firstTicket, multiply, widerMarks, twoTickets, split],
  },
  {
    id: "try-a-rule",
    title: "Try a rule",
    introduction:
      "The first half of the problem: given so many doubles and triples, which matches should get them?",
    steps: [byHand, byRule],
  },
  {
    id: "try-everything",
    title: "Try everything",
    introduction: "If no rule can be trusted, recursion can still try every ticket.",
    steps: [allTickets, oneCall, hopeless],
  },
  {
    id: "find-the-state",
    title: "Find the state",
    introduction:
      "The tree is huge, but it keeps repeating itself. This chapter holds the one idea that the rest depends on.",
    steps: [twins, label, countStates],
  },
  {
    id: "build-the-recurrence",
    title: "Build the recurrence",
    introduction:
      "You have a table with the right shape. Now write the rule that fills it, with no tree at all.",
    steps: [pieces, edges, order],
  },
  {
    id: "spend-the-budget",
    title: "Spend the budget",
    introduction:
      "The second half of the problem: how many of each type to buy. You know the method, so this time there is less help.",
    steps: [greedy, basketChoices, basketLabel, basketPieces, sameRow, oneRow],
  },
  {
    id: "put-it-together",
    title: "Put it together",
    introduction:
      "Two tables make one program. What is left is to join them, read the plan out of them, and survive the full size.",
    steps: [link, traceBasket, traceTicket, cost, precision, newRule, recap],
  },
  editDistanceChapter,
];

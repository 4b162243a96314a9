import type { Place } from "../../../state/place.ts";
import type { PresetId } from "../../../worker/presets.ts";

interface TourStep {
  title: string;
  text: string;
  /** What the learner should do before the next step. */
  task: string;
  preset: PresetId;
  place: Partial<Place>;
}

/** The guided tour of the tables. A share link stores a step's index in its `lesson` field. */
export const TOUR_STEPS: readonly TourStep[] = [
  {
    title: "One match",
    text: "A single on the likeliest outcome is right half the time. A double covers 0.5 + 0.3, and a triple cannot miss.",
    task: "Click each cell on the right.",
    preset: "one-match",
    place: { view: "marking", marking: [1, 1, 0] },
  },
  {
    title: "Two matches",
    text: "Chances multiply. One double can go on either match, so this cell has two sources, and keeps the better.",
    task: "Press Play to fill the table from the start.",
    preset: "sample-1",
    place: { view: "marking", marking: [2, 1, 0] },
  },
  {
    title: "Why not just sort?",
    text: "Match 1 has the weaker favourite, so it seems to need the triple. But a double already makes it certain.",
    task: "Compare the two arrows: the tempting one gives only 0.8.",
    preset: "sorting-fails",
    place: { view: "marking", marking: [2, 1, 1] },
  },
  {
    title: "Your turn",
    text: "A cell needs only the layer before it.",
    task: "Choose this cell's sources and work out its value.",
    preset: "sample-1",
    place: { view: "predict", predicted: "marking", marking: [2, 0, 1] },
  },
  {
    title: "Skip or buy",
    text: "Each type is now just a cost and a chance. For every number of coins, do without it, or buy one and spend the rest in the best way.",
    task: "Step on to the last cell, and watch where buying first wins.",
    preset: "sample-1",
    place: { view: "budget", budget: [2, 5], isBuilding: true },
  },
  {
    title: "Why not be greedy?",
    text: "T2 has the better chance per coin, but one of them leaves 4 coins that buy nothing. Two T1 do better.",
    task: "Find where the greedy curve drops below the best one.",
    preset: "greedy-fails",
    place: { view: "budget" },
  },
  {
    title: "A hundred matches",
    text: "There are 7 ways to mark each match, but only 176,851 cells. The dots are the types on offer.",
    task: "Click anywhere, then zoom in until the numbers appear.",
    preset: "full-size",
    place: { view: "marking" },
  },
  {
    title: "The full problem",
    text: "Nearly 10⁸ cells, and the same two arrows. The last cell times the prize is the answer.",
    task: "The dashes show where buying wins: click one.",
    preset: "full-size",
    place: { view: "budget" },
  },
];

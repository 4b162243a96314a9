import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { EDIT_RECURSION } from "../../src/edit-distance/lesson-data.ts";
import { CHAPTERS } from "../../src/screens/lesson/chapters/index.ts";
import { buyingRecursion } from "../../src/screens/lesson/models/basket-calls.ts";
import { describeTicket } from "../../src/screens/lesson/models/tickets.ts";
import { formatInput } from "../../src/screens/lesson/parts/numbers-form.tsx";
import { StepContext } from "../../src/screens/lesson/task.ts";
import { examples } from "../../src/worker/lesson-calls.ts";
import { wholeTables } from "../../src/worker/whole-tables.ts";
import { everyChoice, everySubset, pool, randomFrom } from "./support.js";

/** The props of the last scene that was drawn. */
const scene = vi.hoisted(() => ({}));
vi.mock("../../src/screens/lesson/scene.tsx", async (original) => {
  const real = await original();
  return { ...real, Scene: (props) => real.Scene(Object.assign(scene, { props }).props) };
});

const STEPS = CHAPTERS.flatMap(({ steps }) => steps);
const EXAMPLES = examples({});

function draw({ View }, record, changed) {
  return renderToStaticMarkup(
    createElement(
      StepContext,
      { value: { record, saveRecord() {} } },
      createElement(View, { ...EXAMPLES, ...changed }),
    ),
  );
}

function wrongReplies(id, answers) {
  return answers.flatMap((answer) => {
    draw(
      STEPS.find((step) => step.id === id),
      { answer, tried: answer },
    );
    const { isRight, message } = scene.props.judge(answer);
    return isRight ? [] : message;
  });
}

const TICKETS = everyChoice([0, 1, 2, 3].map(() => [0, 1, 2]))
  .map(Object.values)
  .filter((marks) => String(marks.toSorted()) === "0,0,1,2");
const BASKETS = everyChoice([
  [0, 1, 2, 3, 4, 5],
  [0, 1, 2],
  [0, 1],
])
  .map(Object.values)
  .filter(([a, b, c]) => 2 * a + 4 * b + 7 * c <= 10);
const MARKED = [["win"], ["tie"], ["loss"], ["win", "tie"], ["win", "loss"], ["tie", "loss"]];

test.each([
  [
    "wider-marks",
    everyChoice([MARKED, MARKED]).map(Object.values),
    /Yours gives .*? = ([\d.]+)\. Keep.* = ([\d.]+)\./,
  ],
  ["split", ["other", "apart"], /= ([\d.]+)\. Two copies.* = ([\d.]+)\./],
  ["by-hand", TICKETS, /chance ([\d.]+)\. With.* = ([\d.]+),/],
  ["all-tickets", ["6"], /gives ([\d.]+), and the other way round gives ([\d.]+):/],
  ["twins", [...Array(35).keys()], /it answers ([\d.]+) and A answers ([\d.]+)\./],
  ["greedy-buying", BASKETS, /Yours gets ([\d.]+) expected wins, and greedy gets ([\d.]+)\./],
  [
    "basket-choices",
    everySubset(Object.keys(buyingRecursion(pool).choices)),
    /give ([\d.]+) .*best is ([\d.]+) /,
  ],
  ["one-row", ["down", "either"], /ends at ([\d.]*\d).*?(?:not|other at) ([\d.]*\d)/],
  ["edit-choices", everySubset(Object.keys(EDIT_RECURSION.choices)), /give (\d+) .*best is (\d+) /],
])("%s: the two numbers that a counterexample compares are different", (id, answers, sides) => {
  const pairs = wrongReplies(id, answers)
    .map((message) => sides.exec(message))
    .filter(Boolean);
  expect(pairs).not.toEqual([]);
  for (const [message, one, other] of pairs) expect(one, message).not.toBe(other);
});

test.each([
  ["by-hand", TICKETS, [describeTicket([0, 2, 0, 1]), "0.36"]],
  ["one-call", ["0", "0.4", "0.45", "0.5", "0.6", "0.8", "1"], ["0.64", "0.8 × 0.8"]],
  ["greedy-buying", BASKETS, ["0.48", "T1", "T2"]],
])("%s: the reply to a wrong answer does not reveal the right one", (id, answers, secrets) => {
  const replies = wrongReplies(id, answers);
  expect(replies.length).toBeGreaterThan(5);
  for (const message of replies) for (const secret of secrets) expect(message).not.toContain(secret);
});

test.each(STEPS.filter(({ editableExample }) => editableExample))(
  "$id: with any probabilities and costs, its solution is right and the page shows no NaN or unrounded number",
  (step) => {
    const random = randomFrom(3);
    const { problem } = EXAMPLES[step.editableExample];
    for (let round = 0; round < 12; round++) {
      const matches = problem.matches.map(() => {
        const [first, second] = [random(11), random(11)].sort((a, b) => a - b);
        return { win: first / 10, tie: (second - first) / 10, loss: (10 - second) / 10 };
      });
      const ticketTypes = problem.ticketTypes.map((type) =>
        step.canEditCosts ? { ...type, cost: 2 + random(9) } : type,
      );
      const changed = {
        [step.editableExample]: wholeTables({ input: formatInput({ ...problem, matches, ticketTypes }) }),
      };
      draw(step, { status: "shown" }, changed);
      const { solution } = scene.props;
      const page = draw(step, { status: "shown", answer: solution, tried: solution }, changed);
      // The first ticket's step has no feedback until the worker has simulated a weekend.
      expect(scene.props.judge(solution)?.isRight ?? step.id === "first-ticket").toBe(true);
      expect(page).not.toMatch(/NaN|undefined|\d\.\d{9}[^%\d]/);
    }
  },
);

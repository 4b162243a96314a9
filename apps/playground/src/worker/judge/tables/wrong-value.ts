/* Says what a call did that returned a wrong value. */
import type { Answer } from "../../../sandbox/protocol.ts";
import { listed } from "../../../words/numbers.ts";
import { type Call, recursiveCallsOf } from "./call-record.ts";
import { entryHistory } from "./entry-history.ts";
import { drawn, type Evidence, type Found, whyImpossible } from "./evidence.ts";
import { agrees, type Cell, joined, type Option, textOf } from "./exercise.ts";

export function wrongValue(evidence: Evidence, cell: Cell, own: Answer): Found {
  const { exercise, table, record } = evidence;
  const focus = record.lead.at(-1)!;
  const options = table.optionsOf(cell);
  const steps = recursiveCallsOf(focus);
  const found = (facts: string[], faulty: Call[] = []): Found => ({
    facts,
    calls: drawn(evidence, faulty),
    focus,
  });
  const yours = `Your ${focus.text}`;
  const outer = record.lead.findLast((call) => !Object.is(call.returned, focus.returned));
  if (outer) {
    const fact = `${yours} returned ${textOf(focus.returned)}, but ${outer.text} did not pass that on.`;
    return { ...found([fact]), focus: outer };
  }
  const { lastRead } = record;
  const isReturned =
    lastRead &&
    Object.is(lastRead.value, own) &&
    lastRead.line >= (focus.line ?? 0) &&
    !(lastRead.place.split("[")[0]! in table.given);
  if (steps.length === 0 && isReturned) {
    const history = entryHistory(
      lastRead,
      focus.text,
      options.map(({ source }) => table.valueAt(source)),
    );
    return {
      ...history,
      calls: [...drawn(evidence, []).slice(0, record.lead.length), ...history.calls],
      focus,
    };
  }
  if (typeof own !== "number")
    return found([`${yours} returned ${own === null ? "nothing" : own}, and a number is needed.`]);
  const helper = record.calls.findLast(
    (call) =>
      !call.cell &&
      Number.isNaN(call.returned) &&
      !call.children.some(({ returned }) => Number.isNaN(returned)),
  );
  if (Number.isNaN(own) && helper)
    return { ...found([`Your ${helper.text} returned NaN.`], [helper]), focus: helper };
  const offerOf = ({ source, amount }: Option): number =>
    joined(exercise.sign, table.valueAt(source) ?? Number.NaN, amount);
  const same = options.find((option) => agrees(own, offerOf(option)));
  const isWorse = same && `Your answer equals the option “${same.name}” below, but another option is better.`;
  if (steps.length === 0 || record.isCutShort) return found(isWorse ? [isWorse] : []);

  const isAmong = (calls: readonly Call[], { source }: Option): boolean =>
    calls.some((call) => String(call.cell) === String(source));
  // An option that cannot exist is to blame only if it beat the best one.
  const hasBest = options.some(
    (option) => agrees(offerOf(option), table.valueAt(cell)) && isAmong(record.calls, option),
  );
  for (const step of steps) {
    const { returned } = step;
    const why = whyImpossible(evidence, step);
    const isNumber = typeof returned === "number" && !Number.isNaN(returned);
    const called = `${yours} called ${step.text}${why ? `, ${why}` : ""}. That returned ${textOf(returned)}`;
    if (!why && !agrees(returned, table.valueAt(step.cell!)))
      return found([`${called}, but should be ${textOf(table.valueAt(step.cell!))}.`], [step]);
    if (Number.isNaN(own) && !isNumber)
      return found([`${called}, and arithmetic on that gives NaN.`], [step]);
    const option = options.find(({ source }) => String(source) === String(step.cell));
    // JavaScript takes null for 0.
    if (!why || !option || !hasBest || !agrees(own, joined(exercise.sign, Number(returned), option.amount)))
      continue;
    const sum = `${textOf(returned)} ${exercise.sign} ${textOf(option.amount)}`;
    return found(
      [
        `${called}, and your code used ${sum} as its result. It must never choose an option that cannot exist.`,
      ],
      [step],
    );
  }
  if (options.length === 0) return found([`${yours} made further calls, although it is a base case.`], steps);

  // A memo that is looked in before a call hides that call, if it was made deeper down.
  const isHidden = (option: Option): boolean => !isAmong(steps, option) && isAmong(record.calls, option);
  const called = [...new Set(steps.filter((step) => !whyImpossible(evidence, step)).map(({ text }) => text))];
  const stray = steps.find((step) => !options.some((option) => isAmong([step], option)));
  const facts = [
    called.length > 0 && !options.some(isHidden) && `${yours} got correct values from ${listed(called)}.`,
    stray && `No option below uses ${stray.text}.`,
    isWorse ?? "Your answer equals none of the options below.",
  ];
  return found([facts.filter(Boolean).join(" ")], stray ? [stray] : []);
}

/* Explains a call that returned a wrong value. */
import type { Answer } from "../../../sandbox/protocol.ts";
import { formatList } from "../../../words/numbers.ts";
import { type Call, recursiveCallsOf } from "./call-record.ts";
import { entryHistory } from "./entry-history.ts";
import { callLinesOf, type Evidence, type Explanation, whyImpossible } from "./evidence.ts";
import { type Cell, combine, isClose, isSameCell, type Option, optionValue, textOf } from "./exercise.ts";

export function explainWrongValue(evidence: Evidence, cell: Cell, actual: Answer): Explanation {
  const { exercise, table, record } = evidence;
  const focus = record.delegationChain.at(-1)!;
  const options = table.optionsOf(cell);
  const steps = recursiveCallsOf(focus);
  const explain = (facts: string[], faulty: Call[] = []): Explanation => ({
    facts,
    calls: callLinesOf(evidence, faulty),
    focus,
  });
  const yours = `Your ${focus.text}`;
  const outer = record.delegationChain.findLast((call) => !Object.is(call.returned, focus.returned));
  if (outer) {
    const fact = `${yours} returned ${textOf(focus.returned)}, but ${outer.text} did not pass that on.`;
    return { ...explain([fact]), focus: outer };
  }
  const { lastRead } = record;
  // Whether the answer is an entry of the learner's own table, read in the return statement.
  const returnedAnEntry =
    lastRead &&
    Object.is(lastRead.value, actual) &&
    lastRead.line >= (focus.line ?? 0) &&
    !(lastRead.expression.split("[")[0]! in table.given);
  if (steps.length === 0 && returnedAnEntry) {
    const history = entryHistory(
      lastRead,
      focus.text,
      options.map(({ source }) => table.valueAt(source)),
    );
    return {
      ...history,
      calls: [...callLinesOf(evidence, []).slice(0, record.delegationChain.length), ...history.calls],
      focus,
    };
  }
  if (typeof actual !== "number")
    return explain([`${yours} returned ${actual === null ? "nothing" : actual}, and a number is needed.`]);
  const helper = record.calls.findLast(
    (call) =>
      !call.cell &&
      Number.isNaN(call.returned) &&
      !call.children.some(({ returned }) => Number.isNaN(returned)),
  );
  if (Number.isNaN(actual) && helper)
    return { ...explain([`Your ${helper.text} returned NaN.`], [helper]), focus: helper };
  const matchingOption = options.find((option) => isClose(actual, optionValue(exercise, table, option)));
  const worseOptionFact =
    matchingOption &&
    `Your answer equals the option “${matchingOption.name}” below, but another option is better.`;
  if (steps.length === 0 || record.isTruncated) return explain(worseOptionFact ? [worseOptionFact] : []);

  const isAmong = (calls: readonly Call[], { source }: Option): boolean =>
    calls.some((call) => isSameCell(call.cell, source));
  // An impossible option is reported as the cause only if the code also tried the best option, and did not choose it.
  const triedBestOption = options.some(
    (option) =>
      isClose(optionValue(exercise, table, option), table.valueAt(cell)) && isAmong(record.calls, option),
  );
  for (const step of steps) {
    const { returned } = step;
    const why = whyImpossible(evidence, step);
    const isNumber = typeof returned === "number" && !Number.isNaN(returned);
    const called = `${yours} called ${step.text}${why ? `, ${why}` : ""}. That returned ${textOf(returned)}`;
    if (!why && !isClose(returned, table.valueAt(step.cell!)))
      return explain([`${called}, but should be ${textOf(table.valueAt(step.cell!))}.`], [step]);
    if (Number.isNaN(actual) && !isNumber)
      return explain([`${called}, and arithmetic on that gives NaN.`], [step]);
    const option = options.find(({ source }) => isSameCell(source, step.cell));
    // Number(returned) is used because JavaScript's arithmetic treats null as 0.
    if (
      !why ||
      !option ||
      !triedBestOption ||
      !isClose(actual, combine(exercise.sign, Number(returned), option.amount))
    )
      continue;
    const sum = `${textOf(returned)} ${exercise.sign} ${textOf(option.amount)}`;
    return explain(
      [
        `${called}, and your code used ${sum} as its result. It must never choose an option that cannot exist.`,
      ],
      [step],
    );
  }
  if (options.length === 0)
    return explain([`${yours} made further calls, although it is a base case.`], steps);

  // Code that checks its memo before calling makes no call for a source that a deeper call has already computed.
  const isComputedDeeper = (option: Option): boolean =>
    !isAmong(steps, option) && isAmong(record.calls, option);
  const called = [...new Set(steps.filter((step) => !whyImpossible(evidence, step)).map(({ text }) => text))];
  const unexpectedCall = steps.find((step) => !options.some((option) => isAmong([step], option)));
  const facts = [
    called.length > 0 &&
      !options.some(isComputedDeeper) &&
      `${yours} got correct values from ${formatList(called)}.`,
    unexpectedCall && `No option below uses ${unexpectedCall.text}.`,
    worseOptionFact ?? "Your answer equals none of the options below.",
  ];
  return explain([facts.filter(Boolean).join(" ")], unexpectedCall ? [unexpectedCall] : []);
}

/* Explains a call that returned a wrong value. */
import type { Answer } from "../../../sandbox/protocol.ts";
import { formatList } from "../../../words/numbers.ts";
import { type Call, recursiveCallsOf } from "./call-record.ts";
import { explainEntryHistory } from "./entry-history.ts";
import { callLinesOf, type Evidence, type Explanation, whyImpossible } from "./evidence.ts";
import {
  type Cell,
  combine,
  formatValue,
  isClose,
  isSameCell,
  type Option,
  optionValue,
} from "./exercise.ts";

export function explainWrongValue(evidence: Evidence, cell: Cell, actual: Answer): Explanation {
  const { exercise, table, record } = evidence;
  const focusedCall = record.delegationChain.at(-1)!;
  const options = table.optionsOf(cell);
  const recursiveCalls = recursiveCallsOf(focusedCall);
  const explain = (facts: string[], faultyCalls: Call[] = []): Explanation => ({
    facts,
    calls: callLinesOf(evidence, faultyCalls),
    focusedCall,
  });
  const yourCallText = `Your ${focusedCall.text}`;
  const wrapperCall = record.delegationChain.findLast(
    (call) => !Object.is(call.returned, focusedCall.returned),
  );
  if (wrapperCall) {
    const fact = `${yourCallText} returned ${formatValue(focusedCall.returned)}, but ${wrapperCall.text} did not pass that on.`;
    return { ...explain([fact]), focusedCall: wrapperCall };
  }
  const { lastRead } = record;
  // Whether the answer is an entry of the learner's own table, read in the return statement.
  const returnedAnEntry =
    lastRead &&
    Object.is(lastRead.value, actual) &&
    lastRead.line >= (focusedCall.line ?? 0) &&
    !(lastRead.expression.split("[")[0]! in table.given);
  if (recursiveCalls.length === 0 && returnedAnEntry) {
    const history = explainEntryHistory(
      lastRead,
      focusedCall.text,
      options.map(({ source }) => table.valueAt(source)),
    );
    return {
      ...history,
      calls: [...callLinesOf(evidence, []).slice(0, record.delegationChain.length), ...history.calls],
      focusedCall,
    };
  }
  if (typeof actual !== "number")
    return explain([
      `${yourCallText} returned ${actual === null ? "nothing" : actual}, and a number is needed.`,
    ]);
  const helperReturningNaN = record.calls.findLast(
    (call) =>
      !call.cell &&
      Number.isNaN(call.returned) &&
      !call.children.some(({ returned }) => Number.isNaN(returned)),
  );
  if (Number.isNaN(actual) && helperReturningNaN)
    return {
      ...explain([`Your ${helperReturningNaN.text} returned NaN.`], [helperReturningNaN]),
      focusedCall: helperReturningNaN,
    };
  const matchingOption = options.find((option) => isClose(actual, optionValue(exercise, table, option)));
  const worseOptionFact =
    matchingOption &&
    `Your answer equals the option “${matchingOption.name}” below, but another option is better.`;
  if (recursiveCalls.length === 0 || record.isTruncated)
    return explain(worseOptionFact ? [worseOptionFact] : []);

  const isSourceCalledIn = (calls: readonly Call[], { source }: Option): boolean =>
    calls.some((call) => isSameCell(call.cell, source));
  // We blame an option whose cell cannot exist only if the code also tried the best option. Otherwise the
  // real cause may be that the best option was left out.
  const triedBestOption = options.some(
    (option) =>
      isClose(optionValue(exercise, table, option), table.valueAt(cell)) &&
      isSourceCalledIn(record.calls, option),
  );
  for (const child of recursiveCalls) {
    const { returned } = child;
    const impossibleReason = whyImpossible(evidence, child);
    const isNumber = typeof returned === "number" && !Number.isNaN(returned);
    const callDescription = `${yourCallText} called ${child.text}${impossibleReason ? `, ${impossibleReason}` : ""}. That returned ${formatValue(returned)}`;
    if (!impossibleReason && !isClose(returned, table.valueAt(child.cell!)))
      return explain(
        [`${callDescription}, but should be ${formatValue(table.valueAt(child.cell!))}.`],
        [child],
      );
    if (Number.isNaN(actual) && !isNumber)
      return explain([`${callDescription}, and arithmetic on that gives NaN.`], [child]);
    const option = options.find(({ source }) => isSameCell(source, child.cell));
    // Number(returned) is used because JavaScript's arithmetic treats null as 0.
    if (
      !impossibleReason ||
      !option ||
      !triedBestOption ||
      !isClose(actual, combine(exercise.sign, Number(returned), option.amount))
    )
      continue;
    const calculation = `${formatValue(returned)} ${exercise.sign} ${formatValue(option.amount)}`;
    return explain(
      [
        `${callDescription}, and your code used ${calculation} as its result. It must never choose an option that cannot exist.`,
      ],
      [child],
    );
  }
  if (options.length === 0)
    return explain([`${yourCallText} made further calls, although it is a base case.`], recursiveCalls);

  // Whether the option's cell was called somewhere, but not directly by this call. That happens in code that
  // checks its memo before it calls, when a deeper call has already computed the cell.
  const isComputedDeeper = (option: Option): boolean =>
    !isSourceCalledIn(recursiveCalls, option) && isSourceCalledIn(record.calls, option);
  const possibleCallTexts = [
    ...new Set(recursiveCalls.filter((child) => !whyImpossible(evidence, child)).map(({ text }) => text)),
  ];
  const unexpectedCall = recursiveCalls.find(
    (child) => !options.some((option) => isSourceCalledIn([child], option)),
  );
  const facts = [
    possibleCallTexts.length > 0 &&
      !options.some(isComputedDeeper) &&
      `${yourCallText} got correct values from ${formatList(possibleCallTexts)}.`,
    unexpectedCall && `No option below uses ${unexpectedCall.text}.`,
    worseOptionFact ?? "Your answer equals none of the options below.",
  ];
  return explain([facts.filter(Boolean).join(" ")], unexpectedCall ? [unexpectedCall] : []);
}

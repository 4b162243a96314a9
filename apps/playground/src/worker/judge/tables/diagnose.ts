/* Explains what the learner's code did for one cell. It states only recorded facts, and never guesses. */
import type { Answer, Variable } from "../../../sandbox/protocol.ts";
import { formatList } from "../../../words/numbers.ts";
import type { CalculatedOption, CorrectCalculation, Diagnosis } from "../protocol.ts";
import type { Evidence } from "./evidence.ts";
import {
  type Cell,
  formatCall,
  formatValue,
  isClose,
  isFailure,
  optionValue,
  type Table,
  type TableExercise,
} from "./exercise.ts";
import { explainFailure } from "./no-value.ts";
import { explainWrongValue } from "./wrong-value.ts";

/** `cell` is undefined if the code stopped before any cell was called. */
export function diagnose(evidence: Evidence, cell: Cell | undefined, actual: Answer): Diagnosis {
  const { record } = evidence;
  const explanation = isFailure(actual)
    ? explainFailure(evidence, actual)
    : explainWrongValue(evidence, cell!, actual);
  const allVariables = [...record.variables, ...record.calls.flatMap((call) => call.variables ?? [])];
  const variables = [
    { owner: `In ${explanation.focusedCall?.text}`, list: explanation.focusedCall?.variables ?? [] },
    { owner: "Outside your functions", list: record.variables },
  ];
  const changedInputNames = record.variables
    .filter(({ name }) => name in evidence.table.given)
    .map(({ name }) => name);
  return {
    facts: [
      ...explanation.facts,
      ...aliasingFacts(allVariables),
      ...(changedInputNames.length > 0
        ? [`Your code changes ${formatList(changedInputNames)}, and later calls see that change.`]
        : []),
    ],
    failure: isFailure(actual) ? actual : undefined,
    calls: explanation.calls,
    correct:
      cell && !(isFailure(actual) && actual.ending === "calls")
        ? correctCalculation(evidence, cell)
        : undefined,
    line: isFailure(actual) ? actual.fault?.line : (explanation.line ?? explanation.focusedCall?.line),
    variables: variables.filter(({ list }) => list.length > 0),
  };
}

function aliasingFacts(variables: readonly Variable[]): string[] {
  const { aliases } = variables.find((variable) => variable.aliases) ?? {};
  const mapVariable = variables.find((variable) => variable.repeatedKey);
  return [
    aliases &&
      `${formatList(aliases)} are the same list, so a change to one changes both. Repeating a list or storing it twice does not copy it.`,
    mapVariable &&
      `${mapVariable.name} holds the key ${mapVariable.repeatedKey} more than once. A Map treats two arrays or objects as different keys, even if they hold the same numbers.`,
  ].filter((fact) => fact !== undefined);
}

function correctCalculation({ exercise, table }: Evidence, cell: Cell): CorrectCalculation {
  const expected = table.valueAt(cell)!;
  const sources = table.optionsOf(cell).flatMap((option): CalculatedOption[] => {
    const { name, source, amount } = option;
    const value = table.valueAt(source);
    if (value === undefined) return [];
    const result = optionValue(exercise, table, option);
    const operationText = ` ${exercise.sign} ${formatValue(amount)}`;
    const calculation =
      amount === 0 && exercise.sign === "+"
        ? ` = ${formatValue(result)}`
        : `${operationText} = ${formatValue(value)}${operationText} = ${formatValue(result)}`;
    return [
      {
        name,
        cell: source,
        calculation: formatCall(exercise, source) + calculation,
        isWinner: isClose(result, expected),
      },
    ];
  });
  const baseCase = sources.length === 0 ? exercise.baseCase : undefined;
  return {
    call: formatCall(exercise, cell),
    value: formatValue(expected),
    sources,
    baseCase,
    plan: planFor(exercise, table, cell) ?? [],
  };
}

/**
 * Lists the actions of the best plan for a cell. Returns undefined if the plan starts from a base case that
 * needs actions of its own, because the list would be incomplete. An example is edits(0, 3) in edit distance.
 */
function planFor(exercise: TableExercise, table: Table, cell: Cell): string[] | undefined {
  const value = table.valueAt(cell);
  const bestOption = table
    .optionsOf(cell)
    .findLast((option) => isClose(optionValue(exercise, table, option), value));
  if (!bestOption) return value === (exercise.sign === "+" ? 0 : 1) ? [] : undefined;
  const earlierActions = planFor(exercise, table, bestOption.source);
  return earlierActions && [...earlierActions, ...(bestOption.action ? [bestOption.action] : [])];
}

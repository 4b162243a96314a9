/* Says what the learner's code did on one cell. It states what the recording shows, and guesses at no cause. */
import type { Answer, Variable } from "../../../sandbox/protocol.ts";
import { listed } from "../../../words/numbers.ts";
import type { Diagnosis, Source } from "../protocol.ts";
import type { Evidence } from "./evidence.ts";
import {
  agrees,
  type Cell,
  callOf,
  isStop,
  joined,
  type Table,
  type TableExercise,
  textOf,
} from "./exercise.ts";
import { stopped } from "./no-value.ts";
import { wrongValue } from "./wrong-value.ts";

/** `cell` is absent if the code stopped before any was asked for. */
export function diagnose(evidence: Evidence, cell: Cell | undefined, own: Answer): Diagnosis {
  const { record } = evidence;
  const found = isStop(own) ? stopped(evidence, own) : wrongValue(evidence, cell!, own);
  const all = [...record.variables, ...record.calls.flatMap((call) => call.variables ?? [])];
  const variables = [
    { owner: `In ${found.focus?.text}`, list: found.focus?.variables ?? [] },
    { owner: "Outside your functions", list: record.variables },
  ];
  const changed = record.variables.filter(({ name }) => name in evidence.table.given).map(({ name }) => name);
  return {
    facts: [
      ...found.facts,
      ...oddities(all),
      ...(changed.length > 0
        ? [`Your code changes ${listed(changed)}, and later calls see that change.`]
        : []),
    ],
    stop: isStop(own) ? own : undefined,
    calls: found.calls,
    right: cell && !(isStop(own) && own.ending === "calls") ? rightWorking(evidence, cell) : undefined,
    line: isStop(own) ? own.fault?.line : (found.line ?? found.focus?.line),
    variables: variables.filter(({ list }) => list.length > 0),
  };
}

function oddities(variables: readonly Variable[]): string[] {
  const { twins } = variables.find((variable) => variable.twins) ?? {};
  const map = variables.find((variable) => variable.repeatedKey);
  return [
    twins &&
      `${listed(twins)} are the same list, so a change to one changes both. Repeating a list or storing it twice does not copy it.`,
    map &&
      `${map.name} holds the key ${map.repeatedKey} more than once. A Map treats two arrays or objects as different keys, even if they hold the same numbers.`,
  ].filter((fact) => fact !== undefined);
}

function rightWorking({ exercise, table }: Evidence, cell: Cell): NonNullable<Diagnosis["right"]> {
  const right = table.valueAt(cell)!;
  const sources = table.optionsOf(cell).flatMap(({ name, source, amount }): Source[] => {
    const value = table.valueAt(source);
    if (value === undefined) return [];
    const offer = joined(exercise.sign, value, amount);
    const step = ` ${exercise.sign} ${textOf(amount)}`;
    const working =
      amount === 0 && exercise.sign === "+"
        ? ` = ${textOf(offer)}`
        : `${step} = ${textOf(value)}${step} = ${textOf(offer)}`;
    return [
      { name, cell: source, working: callOf(exercise, source) + working, isWinner: agrees(offer, right) },
    ];
  });
  const baseCase = sources.length === 0 ? exercise.baseCase : undefined;
  return {
    call: callOf(exercise, cell),
    value: textOf(right),
    sources,
    baseCase,
    plan: planFor(exercise, table, cell) ?? [],
  };
}

/** Undefined if it ends in a base case that has a cost of its own, and so would be told only in part. */
function planFor(exercise: TableExercise, table: Table, cell: Cell): string[] | undefined {
  const value = table.valueAt(cell);
  const best = table
    .optionsOf(cell)
    .findLast(({ source, amount }) =>
      agrees(joined(exercise.sign, table.valueAt(source) ?? Number.NaN, amount), value),
    );
  if (!best) return value === (exercise.sign === "+" ? 0 : 1) ? [] : undefined;
  const before = planFor(exercise, table, best.source);
  return before && [...before, ...(best.action ? [best.action] : [])];
}

/* Turns a recording into a tree of calls, and finds out which calls are cells of the exercise's table. */
import type { RecordedCall, Recording } from "../../../sandbox/protocol.ts";
import { type Cell, formatValue, isSameCell, type TableExercise } from "./exercise.ts";

const MAX_ARGUMENT_LENGTH = 24;

export interface Call extends RecordedCall {
  caller?: Call;
  children: Call[];
  /** Such as "best(1, 0, 0)". Equal calls have equal texts. */
  text: string;
  /** Present if the call's arguments are known to be the indices of a cell. */
  cell?: Cell;
}

export interface CallRecord extends Omit<Recording, "calls"> {
  calls: Call[];
  /**
   * The call that the judge made, followed by each call that it delegates to. To delegate is to pass the same
   * cell to another function, as in best(2, 1, 0) → solve(2, 1, 0, memo). The last call does the real work.
   */
  delegationChain: Call[];
}

/** Builds the tree of calls. If `delegateNames` is given, only those functions can count as delegates. */
export function readRecording(
  { name, parameters }: TableExercise,
  recording: Recording,
  delegateNames?: readonly string[],
): CallRecord {
  const calls: Call[] = [];
  for (const recorded of recording.calls) {
    // Replaces dictionaries and long values with "…". Such an argument may be a memo, which changes between
    // calls, so equal calls would get different texts.
    const args = recorded.args.map((value) =>
      typeof value === "string" && (value.startsWith("{") || value.length > MAX_ARGUMENT_LENGTH)
        ? "…"
        : formatValue(value),
    );
    const caller = calls[recorded.parent ?? -1];
    const call = { ...recorded, caller, children: [], text: `${recorded.name}(${args.join(", ")})` };
    caller?.children.push(call);
    calls.push(call);
  }
  const cellOf = ({ args }: Call): Cell | undefined => {
    const numbers = args.filter((value) => typeof value === "number");
    return numbers.length === parameters.length &&
      numbers.every((value, index) => Object.is(value, args[index]))
      ? numbers
      : undefined;
  };
  const delegationChain = calls.filter(({ caller }) => !caller).slice(-1);
  for (const call of delegationChain) {
    const isDelegated = (child: Call): boolean =>
      child.name !== call.name &&
      (delegateNames?.includes(child.name) ?? true) &&
      cellOf(child) !== undefined &&
      isSameCell(cellOf(child), cellOf(call));
    const [firstCandidate, secondCandidate] = call.children.filter(
      (child) => child.children.length > 0 || isDelegated(child),
    );
    if (
      firstCandidate &&
      !secondCandidate &&
      isDelegated(firstCandidate) &&
      delegationChain.every((earlier) => earlier.name !== firstCandidate.name)
    )
      delegationChain.push(firstCandidate);
  }
  const cellFunctionNames =
    delegationChain[0]?.name === name ? delegationChain.map((call) => call.name) : [name];
  for (const call of calls) if (cellFunctionNames.includes(call.name)) call.cell = cellOf(call);
  return { ...recording, calls, delegationChain };
}

export function hasReturned(call: Call): boolean {
  return call.returned !== undefined;
}

/** The recursive calls that `call` made, directly or through a helper function. */
export function recursiveCallsOf(call: Call): Call[] {
  const isSameKind = (other: Call): boolean =>
    call.cell ? other.cell !== undefined : other.name === call.name;
  const recursiveCallsBelow = (other: Call): Call[] =>
    other.children.flatMap((child) => (isSameKind(child) ? child : recursiveCallsBelow(child)));
  return recursiveCallsBelow(call);
}

/**
 * Groups equal calls, and returns the largest group. Only calls that made recursive calls are included, so a
 * call that the memo answered does not count.
 */
export function mostRepeatedCalls({ calls }: CallRecord): Call[] {
  const equalCalls = new Map<string, Call[]>();
  for (const call of calls) {
    const recursiveCalls = recursiveCallsOf(call);
    // Skips a call that only passes the same cell to another function, because it computes nothing itself.
    if (recursiveCalls.some((child) => !child.cell || !isSameCell(child.cell, call.cell)))
      equalCalls.set(call.text, [...(equalCalls.get(call.text) ?? []), call]);
  }
  return [...equalCalls.values()].reduce(
    (largestGroup, group) => (group.length > largestGroup.length ? group : largestGroup),
    [],
  );
}

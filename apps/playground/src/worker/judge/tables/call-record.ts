/* Turns a recording into a tree of calls, and finds out which calls are cells of the exercise's table. */
import type { RecordedCall, Recording } from "../../../sandbox/protocol.ts";
import { type Cell, isSameCell, type TableExercise, textOf } from "./exercise.ts";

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
   * The call that the judge made, followed by any calls that it only delegates to with the same cell, as in
   * best(2, 1, 0) → solve(2, 1, 0, memo). The last call in this chain does the real work.
   */
  delegationChain: Call[];
}

/** `helpers` names the functions that the exercise's function may delegate to. Without it, any function may be one. */
export function readRecording(
  { name, parameters }: TableExercise,
  recording: Recording,
  helpers?: readonly string[],
): CallRecord {
  const calls: Call[] = [];
  for (const recorded of recording.calls) {
    // A memo that is passed as an argument changes between calls, and would give equal calls different texts.
    const args = recorded.args.map((value) =>
      typeof value === "string" && (value.startsWith("{") || value.length > MAX_ARGUMENT_LENGTH)
        ? "…"
        : textOf(value),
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
      (helpers?.includes(child.name) ?? true) &&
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

/** The largest set of equal calls that each computed their result by recursion, and did not get it from a memo. */
export function mostRepeated({ calls }: CallRecord): Call[] {
  const equalCalls = new Map<string, Call[]>();
  for (const call of calls) {
    const recursiveCalls = recursiveCallsOf(call);
    // A wrapper that only delegates the same cell has not computed anything.
    if (recursiveCalls.some((child) => !child.cell || !isSameCell(child.cell, call.cell)))
      equalCalls.set(call.text, [...(equalCalls.get(call.text) ?? []), call]);
  }
  return [...equalCalls.values()].reduce(
    (largestGroup, group) => (group.length > largestGroup.length ? group : largestGroup),
    [],
  );
}

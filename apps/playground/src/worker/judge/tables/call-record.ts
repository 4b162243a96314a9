/* Reads a recording: which calls are cells of the table, and which were worked out. */
import type { RecordedCall, Recording } from "../../../sandbox/protocol.ts";
import { type Cell, type TableExercise, textOf } from "./exercise.ts";

const LONGEST_ARGUMENT = 24;

export interface Call extends RecordedCall {
  caller?: Call;
  children: Call[];
  /** Such as "best(1, 0, 0)". Equal calls have equal texts. */
  text: string;
  /** Present if its arguments are known to mean what the exercise's do. */
  cell?: Cell;
}

export interface CallRecord extends Omit<Recording, "calls"> {
  calls: Call[];
  /** The first call and, while each only hands its arguments on, the call that it makes. The last does the work. */
  lead: Call[];
}

/** `helpers` are the functions that may take the exercise's arguments. Any may, if it is absent. */
export function readRecording(
  { name, parameters }: TableExercise,
  recording: Recording,
  helpers?: readonly string[],
): CallRecord {
  const calls: Call[] = [];
  for (const recorded of recording.calls) {
    // A memo that is passed along would make equal calls look different.
    const args = recorded.args.map((value) =>
      typeof value === "string" && (value.startsWith("{") || value.length > LONGEST_ARGUMENT)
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
  const lead = calls.filter(({ caller }) => !caller).slice(-1);
  for (const call of lead) {
    const isHandedOn = (child: Call): boolean =>
      child.name !== call.name &&
      (helpers?.includes(child.name) ?? true) &&
      cellOf(child) !== undefined &&
      String(cellOf(child)) === String(cellOf(call));
    const [only, another] = call.children.filter((child) => child.children.length > 0 || isHandedOn(child));
    if (only && !another && isHandedOn(only) && lead.every((earlier) => earlier.name !== only.name))
      lead.push(only);
  }
  const names = lead[0]?.name === name ? lead.map((call) => call.name) : [name];
  for (const call of calls) if (names.includes(call.name)) call.cell = cellOf(call);
  return { ...recording, calls, lead };
}

export function hasReturned(call: Call): boolean {
  return call.returned !== undefined;
}

/** The calls that it made of the same function, perhaps through a helper. */
export function recursiveCallsOf(call: Call): Call[] {
  const isSameKind = (other: Call): boolean =>
    call.cell ? other.cell !== undefined : other.name === call.name;
  const below = (other: Call): Call[] =>
    other.children.flatMap((child) => (isSameKind(child) ? child : below(child)));
  return below(call);
}

/** The equal calls that were most often worked out afresh, by making further calls of the same function. */
export function mostRepeated({ calls }: CallRecord): Call[] {
  const equals = new Map<string, Call[]>();
  for (const call of calls) {
    const steps = recursiveCallsOf(call);
    // A wrapper that only hands its arguments on has worked nothing out.
    if (steps.some((step) => !step.cell || String(step.cell) !== String(call.cell)))
      equals.set(call.text, [...(equals.get(call.text) ?? []), call]);
  }
  return [...equals.values()].reduce((most, some) => (some.length > most.length ? some : most), []);
}

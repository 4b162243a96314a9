// Runs one job of JavaScript. Each job gets a new worker, so none leaves anything for the next.
import type { CellsTask, CellValue, Job, Outcome } from "../protocol.ts";
import { guardAllocations, OutOfMemory } from "./allocations.ts";
import { type Channel, serve } from "./channel.ts";
import { formatted } from "./formatting.ts";
import { Exit, installNode } from "./node.ts";

type Ending = Pick<Outcome, "ending" | "fault">;

const SOURCE = "main.js";

class TooManyCalls extends Error {}

function endingOf(error: unknown): Ending {
  if (error instanceof Exit)
    return error.status
      ? { ending: "crashed", fault: { cause: `exit code ${error.status}` } }
      : { ending: "finished" };
  if (error instanceof TooManyCalls) return { ending: "calls" };
  if (!(error instanceof Error))
    return { ending: "crashed", fault: { cause: `It threw ${formatted([error])}` } };
  const line = Number(new RegExp(`${SOURCE}:(\\d+)`).exec(error.stack ?? "")?.[1]) || undefined;
  const cause = `${error.name}: ${error.message}`;
  const fault = { cause, line, isAboutInput: error.message.startsWith("ENOENT") };
  if (/call stack|too much recursion/.test(cause)) return { ending: "recursion", fault };
  const isMemory =
    error instanceof OutOfMemory || /allocation|Invalid string length|maximum size exceeded/.test(cause);
  return { ending: isMemory ? "memory" : "crashed", fault };
}

function cellValue(returned: unknown): CellValue {
  return typeof returned === "number"
    ? returned
    : returned === undefined || returned === null
      ? null
      : formatted([[returned]]).slice(2, -2);
}

async function run({ code, input, cells: task }: Job, channel: Channel): Promise<void> {
  const node = installNode(input, channel, (error) => end(endingOf(error)));
  const values: CellValue[] = [];
  let calls: Record<string, number> = {};
  const end = (ending: Ending): void =>
    channel.end({
      ...ending,
      values,
      calls,
      files: node.written,
      undeclared: Object.keys(globalThis).filter((name) => !known.has(name)),
    });
  const counts = new Map<string, number>();
  let callsLeft = task?.mostCalls ?? 0;
  const answer = (ask: (...cell: number[]) => unknown, { cells, impossible, mostCalls }: CellsTask): void => {
    try {
      for (const cell of cells) values.push(cellValue(ask(...cell)));
    } finally {
      calls = Object.fromEntries(counts);
    }
    channel.mute();
    for (const cell of impossible) {
      callsLeft = mostCalls / impossible.length;
      try {
        values.push(cellValue(ask(...cell)));
      } catch {
        values.push(null);
      }
    }
  };
  Object.assign(globalThis, task?.given, {
    // The page has put a call of this at the head of each named function.
    __called(name: string) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
      if (callsLeft-- <= 0) throw new TooManyCalls();
    },
  });
  guardAllocations();
  const known = new Set([...Object.keys(globalThis), task?.name]);
  try {
    // The code starts on the wrapper's own line, so that its line numbers hold.
    const wanted = task ? `return typeof ${task.name} === "function" ? ${task.name} : undefined` : "";
    // biome-ignore lint/security/noGlobalEval: running the learner's code is this worker's job
    const ask = await globalThis.eval(`(async function () {${code}\n;${wanted}})\n//# sourceURL=${SOURCE}`)();
    if (task && !ask) throw new ReferenceError(`there is no function called ${task.name}`);
    if (task) answer(ask, task);
    else await node.drained();
    end({ ending: "finished" });
  } catch (error) {
    end(endingOf(error));
  }
}

serve(() => ({ run }));

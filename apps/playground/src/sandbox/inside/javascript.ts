// Runs one job of JavaScript. Each job gets a new worker, so none leaves anything for the next.
import type { Answer, CellsTask, Ending, Job } from "../protocol.ts";
import { guardAllocations, OutOfMemory } from "./allocations.ts";
import { type Channel, serve } from "./channel.ts";
import { formatted } from "./formatting.ts";
import { Exit, installNode } from "./node.ts";
import { Recorder, TooDeep, TooManyCalls } from "./recorder.ts";
import { shown } from "./values.ts";

const SOURCE = "main.js";

/** WebKit's stack leaves out the lines of evaluated code. It gives the line where the error was made, with no file. */
function lineOf({
  stack = "",
  line,
  sourceURL,
}: Error & { line?: number; sourceURL?: string }): number | undefined {
  const inStack = new RegExp(`${SOURCE}:(\\d+)`).exec(stack)?.[1];
  return inStack ? Number(inStack) : sourceURL ? undefined : line;
}

function endingOf(error: unknown): Ending {
  if (error instanceof Exit)
    return error.status
      ? { ending: "crashed", fault: { cause: `exit code ${error.status}` } }
      : { ending: "finished" };
  if (error instanceof TooManyCalls) return { ending: "calls" };
  if (error instanceof TooDeep) return { ending: "recursion" };
  if (!(error instanceof Error))
    return { ending: "crashed", fault: { cause: `It threw ${formatted([error])}` } };
  const cause = `${error.name}: ${error.message}`;
  const fault = { cause, line: lineOf(error), isAboutInput: error.message.startsWith("ENOENT") };
  if (/call stack|too much recursion/.test(cause)) return { ending: "recursion", fault };
  const isMemory =
    error instanceof OutOfMemory || /allocation|Invalid string length|maximum size exceeded/.test(cause);
  return { ending: isMemory ? "memory" : "crashed", fault };
}

async function run({ code, input, cells: task }: Job, channel: Channel): Promise<void> {
  const node = installNode(input, channel, (error) => end(endingOf(error)));
  const answers: Answer[] = [];
  const recorder = task && new Recorder(task);
  let calls: Record<string, number> | undefined;
  const end = (ending: Ending): void =>
    channel.end({
      ...ending,
      answers,
      calls: calls ?? recorder?.counts() ?? {},
      recording: task?.mostRecorded ? recorder?.recording() : undefined,
      files: node.written,
      undeclared: Object.keys(globalThis).filter((name) => !known.has(name)),
    });
  const answerAll = (ask: (...cell: unknown[]) => unknown, { name, cells, impossible }: CellsTask): void => {
    const answer = (cell: number[]): Answer => {
      recorder!.restart();
      try {
        return shown(recorder!.watched(name, ask)(...cell));
      } catch (error) {
        const ending = endingOf(error);
        if (error instanceof Exit || ending.ending === "memory") throw error;
        return ending;
      }
    };
    answers.push(...cells.map(answer));
    calls = recorder!.counts();
    channel.mute();
    answers.push(...impossible.map(answer));
  };
  // The judge has put calls of the recorder into the code.
  Object.assign(globalThis, task?.given, { __recorder: recorder });
  guardAllocations();
  const known = new Set([...Object.keys(globalThis), task?.name]);
  try {
    // The code starts on the wrapper's own line, so that its line numbers hold.
    const wanted = task ? `return typeof ${task.name} === "function" ? ${task.name} : undefined` : "";
    // biome-ignore lint/security/noGlobalEval: running the learner's code is this worker's job
    const ask = await globalThis.eval(`(async function () {${code}\n;${wanted}})\n//# sourceURL=${SOURCE}`)();
    if (task && !ask) throw new ReferenceError(`there is no function called ${task.name}`);
    if (task) answerAll(ask, task);
    else await node.drained();
    end({ ending: "finished" });
  } catch (error) {
    end(endingOf(error));
  }
}

serve(() => ({ run }));

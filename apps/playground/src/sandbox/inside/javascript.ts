// Runs a learner's JavaScript once (one "job"). Each job gets a new worker, so no job can affect the next
// one.
import { type Answer, type CellsTask, type Ending, type Job, SOURCE_FILE_NAMES } from "../protocol.ts";
import { guardAllocations, OutOfMemory } from "./allocations.ts";
import { type Channel, serve } from "./channel.ts";
import { formatLogArguments } from "./formatting.ts";
import { Exit, installNode } from "./node.ts";
import { Recorder, TooDeep, TooManyCalls } from "./recorder.ts";
import { toCellValue } from "./values.ts";

const SOURCE_FILE_NAME = SOURCE_FILE_NAMES.javascript;

/**
 * Finds the line of the learner's code that threw the error. WebKit's stack traces leave out code run by
 * eval. In WebKit, an error from such code has a `line` field and no `sourceURL` field.
 */
function lineOf({
  stack = "",
  line,
  sourceURL,
}: Error & { line?: number; sourceURL?: string }): number | undefined {
  const lineInStack = new RegExp(`${SOURCE_FILE_NAME}:(\\d+)`).exec(stack)?.[1];
  return lineInStack ? Number(lineInStack) : sourceURL ? undefined : line;
}

function endingOf(error: unknown): Ending {
  if (error instanceof Exit)
    return error.status
      ? { ending: "crashed", fault: { cause: `exit code ${error.status}` } }
      : { ending: "finished" };
  if (error instanceof TooManyCalls) return { ending: "calls" };
  if (error instanceof TooDeep) return { ending: "recursion" };
  if (!(error instanceof Error))
    return { ending: "crashed", fault: { cause: `It threw ${formatLogArguments([error])}` } };
  const cause = `${error.name}: ${error.message}`;
  const fault = { cause, line: lineOf(error), isAboutInput: error.message.startsWith("ENOENT") };
  if (/call stack|too much recursion/.test(cause)) return { ending: "recursion", fault };
  const isOutOfMemory =
    error instanceof OutOfMemory || /allocation|Invalid string length|maximum size exceeded/.test(cause);
  return { ending: isOutOfMemory ? "memory" : "crashed", fault };
}

async function run({ code, input, cellsTask: task }: Job, channel: Channel): Promise<void> {
  const node = installNode(input, channel, (error) => end(endingOf(error)));
  const answers: Answer[] = [];
  const recorder = task && new Recorder(task);
  let callCounts: Record<string, number> | undefined;
  const end = (ending: Ending): void =>
    channel.end({
      ...ending,
      answers,
      callCounts: callCounts ?? recorder?.counts() ?? {},
      recording: task?.maxRecordedCalls ? recorder?.recording() : undefined,
      files: node.writtenFiles,
      undeclared: Object.keys(globalThis).filter((name) => !initialGlobals.has(name)),
    });
  const answerAll = (
    learnerFunction: (...cell: unknown[]) => unknown,
    { functionName, cells, impossibleCells }: CellsTask,
  ): void => {
    const answer = (cell: number[]): Answer => {
      recorder!.restart();
      try {
        return toCellValue(recorder!.watch(functionName, learnerFunction)(...cell));
      } catch (error) {
        const ending = endingOf(error);
        if (error instanceof Exit || ending.ending === "memory") throw error;
        return ending;
      }
    };
    answers.push(...cells.map(answer));
    callCounts = recorder!.counts();
    channel.mute();
    answers.push(...impossibleCells.map(answer));
  };
  // __recorder must be global, because the judge has inserted calls to it into the learner's code.
  Object.assign(globalThis, task?.given, { __recorder: recorder });
  guardAllocations();
  const initialGlobals = new Set([...Object.keys(globalThis), task?.functionName]);
  try {
    // The learner's code starts on the first line of the wrapper, so that its line numbers stay correct.
    const returnFunction = task
      ? `return typeof ${task.functionName} === "function" ? ${task.functionName} : undefined`
      : "";
    // biome-ignore lint/security/noGlobalEval: running the learner's code is this worker's job
    const learnerFunction = await globalThis.eval(
      `(async function () {${code}\n;${returnFunction}})\n//# sourceURL=${SOURCE_FILE_NAME}`,
    )();
    if (task && !learnerFunction)
      throw new ReferenceError(`there is no function called ${task.functionName}`);
    if (task) answerAll(learnerFunction, task);
    else await node.untilIdle();
    end({ ending: "finished" });
  } catch (error) {
    end(endingOf(error));
  }
}

serve(() => run);

// Runs a learner's JavaScript. Each job (one run) gets a new worker, so it cannot affect the next job.
import { type Answer, type CellsTask, type Ending, type Job, SOURCE_FILE_NAMES } from "../protocol.ts";
import { guardAllocations, OutOfMemory } from "./allocations.ts";
import { type Channel, serveJobs } from "./channel.ts";
import { formatLogArguments } from "./formatting.ts";
import { installNode, ProcessExit } from "./node.ts";
import { Recorder, TooDeep, TooManyCalls } from "./recorder.ts";
import { toCellValue } from "./values.ts";

const SOURCE_FILE_NAME = SOURCE_FILE_NAMES.javascript;

/**
 * Finds the line of the learner's code that threw the error. WebKit's stack traces leave out code run by
 * eval. In WebKit, an error from such code has a `line` field and no `sourceURL` field.
 */
function errorLineOf({
  stack = "",
  line,
  sourceURL,
}: Error & { line?: number; sourceURL?: string }): number | undefined {
  const lineInStack = new RegExp(`${SOURCE_FILE_NAME}:(\\d+)`).exec(stack)?.[1];
  return lineInStack ? Number(lineInStack) : sourceURL ? undefined : line;
}

function endingOf(error: unknown): Ending {
  if (error instanceof ProcessExit)
    return error.status
      ? { ending: "crashed", fault: { cause: `exit code ${error.status}` } }
      : { ending: "finished" };
  if (error instanceof TooManyCalls) return { ending: "calls" };
  if (error instanceof TooDeep) return { ending: "recursion" };
  if (!(error instanceof Error))
    return { ending: "crashed", fault: { cause: `It threw ${formatLogArguments([error])}` } };
  const cause = `${error.name}: ${error.message}`;
  const fault = { cause, line: errorLineOf(error), isAboutInput: error.message.startsWith("ENOENT") };
  if (/call stack|too much recursion/.test(cause)) return { ending: "recursion", fault };
  const isOutOfMemory =
    error instanceof OutOfMemory || /allocation|Invalid string length|maximum size exceeded/.test(cause);
  return { ending: isOutOfMemory ? "memory" : "crashed", fault };
}

async function runJob({ code, input, cellsTask: task }: Job, channel: Channel): Promise<void> {
  const node = installNode(input, channel, (error) => endJob(endingOf(error)));
  const answers: Answer[] = [];
  const recorder = task && new Recorder(task);
  let callCounts: Record<string, number> | undefined;
  const endJob = (ending: Ending): void =>
    channel.end({
      ...ending,
      answers,
      callCounts: callCounts ?? recorder?.callCounts() ?? {},
      recording: task?.maxRecordedCalls ? recorder?.recording() : undefined,
      files: node.writtenFiles,
      undeclaredGlobals: Object.keys(globalThis).filter((name) => !initialGlobals.has(name)),
    });
  const answerAllCells = (
    learnerFunction: (...cell: unknown[]) => unknown,
    { functionName, cells, impossibleCells }: CellsTask,
  ): void => {
    const answerCell = (cell: number[]): Answer => {
      recorder!.startNewCell();
      try {
        return toCellValue(recorder!.watch(functionName, learnerFunction)(...cell));
      } catch (error) {
        const ending = endingOf(error);
        if (error instanceof ProcessExit || ending.ending === "memory") throw error;
        return ending;
      }
    };
    answers.push(...cells.map(answerCell));
    callCounts = recorder!.callCounts();
    channel.mute();
    answers.push(...impossibleCells.map(answerCell));
  };
  // __recorder must be global, because the judge has inserted calls to it into the learner's code.
  Object.assign(globalThis, task?.given, { __recorder: recorder });
  guardAllocations();
  const initialGlobals = new Set([...Object.keys(globalThis), task?.functionName]);
  try {
    // The learner's code starts on the first line of the wrapper, so that its line numbers stay correct.
    const returnStatement = task
      ? `return typeof ${task.functionName} === "function" ? ${task.functionName} : undefined`
      : "";
    // biome-ignore lint/security/noGlobalEval: running the learner's code is this worker's job
    const learnerFunction = await globalThis.eval(
      `(async function () {${code}\n;${returnStatement}})\n//# sourceURL=${SOURCE_FILE_NAME}`,
    )();
    if (task && !learnerFunction)
      throw new ReferenceError(`there is no function called ${task.functionName}`);
    if (task) answerAllCells(learnerFunction, task);
    else await node.untilIdle();
    endJob({ ending: "finished" });
  } catch (error) {
    endJob(endingOf(error));
  }
}

serveJobs(() => runJob);

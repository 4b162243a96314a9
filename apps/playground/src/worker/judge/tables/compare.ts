/* Judges the learner's function on every cell of each small input, then on some cells of larger inputs. */
import type { Answer, CellsTask, RunResult } from "../../../sandbox/protocol.ts";
import { counted, formatInteger, formatList } from "../../../words/numbers.ts";
import type { Diagnosis, Report, TableReport, TaskContext } from "../protocol.ts";
import { readRecording } from "./call-record.ts";
import { diagnose } from "./diagnose.ts";
import {
  type Cell,
  formatCall,
  formatPair,
  formatValue,
  isClose,
  isFailure,
  type Table,
  type TableExercise,
} from "./exercise.ts";
import { learnerTree } from "./learner-tree.ts";
import { type Attempt, identifyMistake } from "./mistakes.ts";
import { patternsIn } from "./patterns.ts";

/** On the large inputs, any memoised solution makes several times fewer calls than this. */
const MAX_CALLS = 150_000;
const MAX_RECORDED_CALLS = 2000;
/**
 * The limits on recursion depth. The low limit for small inputs stops endless recursion long before the
 * browser's stack is full.
 */
const MAX_DEPTH = { small: 80, large: 900 };
const MAX_SMALL_TABLE_CELLS = 100;

/** Runs the learner's function on cells of one exercise. */
interface CellRunner {
  exercise: TableExercise;
  /**
   * The functions to which the learner's function passes its cell, such as `solve` in best(m, d, t) →
   * solve(m, d, t, memo).
   */
  delegateNames: string[];
  run(table: Table, cells: Cell[], task?: Partial<CellsTask>): Promise<RunResult>;
}

export async function judgeTable(exercise: TableExercise, context: TaskContext): Promise<Report> {
  const runner: CellRunner = {
    exercise,
    delegateNames: [],
    run({ given, cells: allCells }, cells, task) {
      const maxDepth = MAX_DEPTH[allCells.length > MAX_SMALL_TABLE_CELLS ? "large" : "small"];
      const defaults = {
        functionName: exercise.name,
        given,
        cells,
        impossibleCells: [],
        maxCalls: MAX_CALLS,
        maxDepth,
      };
      return context.run({ input: "", cellsTask: { ...defaults, isQuiet: true, ...task } });
    },
  };
  const attempts: (Attempt & { runResult: RunResult })[] = [];
  const smallTables = exercise.small();
  for (const table of smallTables) {
    const runResult = await runner.run(table, table.cells, {
      impossibleCells: table.impossible,
      isQuiet: false,
    });
    if (runResult.ending !== "finished") return reportEarlyFailure(runner, table, runResult);
    attempts.push({ table, answers: runResult.answers, runResult });
  }
  const failedAttemptInOrder = attempts.find(
    ({ table, answers }) => firstWrongIndex(table, table.cells, answers) >= 0,
  );
  const treeTable = smallTables[exercise.tree.input]!;
  const treeCell = exercise.tree.cell;
  if (attempts.some(({ runResult }) => Object.keys(runResult.callCounts).length > 1))
    runner.delegateNames = await findDelegateNames(runner, treeTable);
  const treeRun = await runner.run(treeTable, [treeCell], { maxRecordedCalls: MAX_RECORDED_CALLS });
  const largeResult = failedAttemptInOrder ? undefined : await judgeLargeInputs(runner);
  const orderMayHideFault =
    !isClose(treeRun.answers[0], treeTable.valueAt(treeCell)) || largeResult?.hasWrongAnswer;
  const failedAttempt =
    failedAttemptInOrder ?? (orderMayHideFault ? await findWrongWhenAlone(runner, attempts) : undefined);
  const { table, answers, runResult } = failedAttempt ?? attempts[0]!;
  const wrongIndex = firstWrongIndex(table, table.cells, answers);
  const report = {
    kind: "table" as const,
    given: table.given,
    printed: runResult,
    tables: {
      parameters: exercise.parameters,
      actual: Object.fromEntries(
        [...table.cells, ...table.impossible].map((cell, index) => [cell, answers[index]!]),
      ),
      expected: Object.fromEntries(table.cells.map((cell) => [cell, table.valueAt(cell)!])),
      firstWrongCell: table.cells[wrongIndex],
    },
    tree:
      treeRun.recording && !isFailure(treeRun.answers[0])
        ? learnerTree(
            readRecording(exercise, treeRun.recording, runner.delegateNames),
            treeTable,
            !failedAttempt,
          )
        : undefined,
  };
  if (largeResult && !failedAttempt) return { ...report, ...largeResult };

  const diagnosis = await diagnoseLastCell(runner, table, table.cells.slice(0, wrongIndex + 1), answers);
  const mistake = identifyMistake(attempts);
  if (!failedAttemptInOrder)
    diagnosis.facts.unshift(
      "This happens when it is the first call. The other cells in your table were called in order, smallest first, and that order hides the fault.",
    );
  else if (mistake)
    diagnosis.facts.unshift(
      `One common mistake gives exactly your answers, on all ${attempts.length} inputs. ${mistake}`,
    );
  else diagnosis.facts.push(...patternsIn(exercise, attempts));
  const heading = `The first wrong cell: ${describeWrongCell(exercise, table, table.cells[wrongIndex]!, answers[wrongIndex]!)}`;
  return { ...report, isRight: false, heading, diagnosis };
}

/** The index of the first wrong answer, or -1 if all are correct. */
function firstWrongIndex(table: Table, cells: readonly Cell[], answers: readonly Answer[]): number {
  return cells.findIndex((cell, index) => !isClose(answers[index], table.valueAt(cell)));
}

function describeWrongCell(exercise: TableExercise, table: Table, cell: Cell, actual: Answer): string {
  const expected = table.valueAt(cell)!;
  if (isFailure(actual)) return `${formatCall(exercise, cell)} gives no answer.`;
  return `${formatCall(exercise, cell)} gives ${formatPair(actual, expected).join(", but should be ")}.`;
}

/**
 * Builds the report for code that failed before the first cell, or that exceeded a limit that stops the whole
 * run, such as time or memory.
 */
async function reportEarlyFailure(
  { exercise, run }: CellRunner,
  table: Table,
  runResult: RunResult,
): Promise<Report> {
  if (runResult.ending === "syntax") return { kind: "once", runResult };
  const canRunAgain = ["crashed", "recursion", "calls"].includes(runResult.ending);
  const { recording = { calls: [], variables: [], isTruncated: true } } = canRunAgain
    ? await run(table, [], { maxRecordedCalls: MAX_RECORDED_CALLS, tracesEntries: true })
    : {};
  return {
    kind: "table",
    isRight: false,
    heading: canRunAgain
      ? "Your code stopped before any cell was asked for."
      : "Your code did not finish a small input.",
    diagnosis: diagnose(
      { exercise, table, record: readRecording(exercise, recording, []) },
      undefined,
      runResult,
    ),
    given: table.given,
    printed: runResult,
  };
}

/**
 * Runs the last of `cells` again, records its calls, and explains its wrong answer. The answer may depend on
 * earlier calls. In that case, this looks for one earlier cell that leads to the same answer. If there is
 * none, it calls all the earlier cells first.
 */
async function diagnoseLastCell(
  { exercise, delegateNames, run }: CellRunner,
  table: Table,
  cells: Cell[],
  answers: readonly Answer[],
): Promise<Diagnosis> {
  const [cell, actual] = [cells.at(-1)!, answers[cells.length - 1]!];
  const earlierCells = cells.slice(0, -1);
  const isSameAnswer = (other: Answer | undefined): boolean =>
    isFailure(actual) ? isFailure(other) && other.ending === actual.ending : Object.is(actual, other);
  const runRecorded = (precedingCells: Cell[]): Promise<RunResult> =>
    run(table, [...precedingCells, cell], {
      maxRecordedCalls: MAX_RECORDED_CALLS,
      tracesEntries: true,
      ...(isFailure(actual) &&
        actual.ending === "calls" &&
        precedingCells.length === 0 && { maxCalls: MAX_RECORDED_CALLS }),
    });
  let runResult = await runRecorded([]);
  const answerWhenAlone = runResult.answers[0];
  const facts: string[] = [];
  if (!isSameAnswer(answerWhenAlone)) {
    const candidates = earlierCells.filter((_, index) => isSameAnswer(answers[index])).slice(-2);
    for (const precedingCells of [
      ...candidates.map((candidate) => [candidate]),
      earlierCells.slice(-1),
      earlierCells,
    ]) {
      runResult = await runRecorded(precedingCells);
      if (!isSameAnswer(runResult.answers.at(-1))) continue;
      const precedingText =
        precedingCells.length === 1 ? formatCall(exercise, precedingCells[0]!) : "the earlier cells";
      const result = isClose(answerWhenAlone, table.valueAt(cell))
        ? "is right"
        : `gives ${formatValue(answerWhenAlone)}`;
      facts.push(
        `If it is the only call, ${formatCall(exercise, cell)} ${result}. After ${precedingText} it gives ${formatValue(actual)}, so it uses something that an earlier call stored or changed.`,
      );
      break;
    }
  }
  const { recording, undeclaredGlobals = [] } = runResult;
  if (undeclaredGlobals.length > 0)
    facts.push(
      `Your code assigns to ${formatList(undeclaredGlobals)} without let or const, so all calls share ${undeclaredGlobals.length > 1 ? "these variables" : "this variable"}.`,
    );
  if (!recording || !isSameAnswer(runResult.answers.at(-1)))
    return { facts, failure: isFailure(actual) ? actual : undefined, calls: [], variables: [] };
  const diagnosis = diagnose(
    { exercise, table, record: readRecording(exercise, recording, delegateNames) },
    cell,
    actual,
  );
  return { ...diagnosis, facts: [...facts, ...diagnosis.facts] };
}

/**
 * Finds the functions to which the learner's function passes its cell. It records a cell whose indices are
 * distinct and not 0, so that an unrelated function is unlikely to get the same arguments by chance.
 */
async function findDelegateNames({ exercise, run }: CellRunner, table: Table): Promise<string[]> {
  const cell = table.cells.findLast((indices) => new Set([0, ...indices]).size > indices.length)!;
  const { recording } = await run(table, [cell], { maxRecordedCalls: MAX_RECORDED_CALLS });
  return recording ? readRecording(exercise, recording).delegationChain.map(({ name }) => name) : [];
}

/**
 * Runs each cell alone, with an empty memo, and returns the first attempt with a wrong answer. When the cells
 * are called in order, the memo answers almost every recursive call, which can hide a bug.
 */
async function findWrongWhenAlone<SomeAttempt extends Attempt>(
  { run }: CellRunner,
  attempts: readonly SomeAttempt[],
): Promise<SomeAttempt | undefined> {
  for (const attempt of attempts) {
    const { table, answers } = attempt;
    for (const [index, cell] of table.cells.entries()) {
      const runResult = await run(table, [cell]);
      const actual = runResult.ending === "finished" ? runResult.answers[0]! : runResult;
      if (!isClose(actual, table.valueAt(cell))) return { ...attempt, answers: answers.with(index, actual) };
    }
  }
  return undefined;
}

async function judgeLargeInputs(
  runner: CellRunner,
): Promise<Pick<TableReport, "isRight" | "heading"> & Partial<TableReport> & { hasWrongAnswer?: boolean }> {
  const { exercise, run } = runner;
  let speedSummary: string | undefined;
  for (const { table, cells } of exercise.large()) {
    const runResult = await run(table, cells);
    const isFirstLargeInput = speedSummary === undefined;
    const [name, callCount = 0] = Object.entries(runResult.callCounts).sort((a, b) => b[1] - a[1])[0] ?? [];
    speedSummary ??= `${formatCall(exercise, cells[0]!)} is right too${callCount > 1 ? `, after ${counted(callCount, "call")} of ${name}` : ""}`;
    let [calledCells, answers] = [cells, runResult.ending === "finished" ? runResult.answers : [runResult]];
    let wrongIndex = firstWrongIndex(table, calledCells, answers);
    const actual = answers[wrongIndex];
    if (actual === undefined) continue;
    const isSlow = isFailure(actual) && (actual.ending === "calls" || actual.ending === "time");
    // Only the first large input tests speed. Correct code that builds a new table for each cell may be too
    // slow for the others.
    if (isSlow && !isFirstLargeInput) continue;
    if (!isSlow && runResult.ending === "finished") {
      // Runs all cells to find the first wrong one, because a cell with smaller indices is easier to explain.
      const allAnswers = (await run(table, table.cells)).answers;
      const firstIndex = firstWrongIndex(table, table.cells, allAnswers);
      const firstWrongAnswer = allAnswers[firstIndex];
      if (
        firstWrongAnswer !== undefined &&
        !(isFailure(firstWrongAnswer) && firstWrongAnswer.ending === "calls")
      )
        [calledCells, answers, wrongIndex] = [table.cells, allAnswers, firstIndex];
    }
    const limitText =
      isFailure(actual) && actual.ending === "calls" ? ` after ${formatInteger(MAX_CALLS)} calls` : "";
    const heading = isSlow
      ? `Right, but too slow. Every cell of the small inputs is right. On a larger one, ${formatCall(exercise, cells[0]!)} was stopped${limitText}, though its whole table has ${formatInteger(table.cells.length)} cells.`
      : `Right only on small inputs. On a larger one, ${describeWrongCell(exercise, table, calledCells[wrongIndex]!, answers[wrongIndex]!)}`;
    const diagnosis =
      runResult.ending === "finished"
        ? await diagnoseLastCell(runner, table, calledCells.slice(0, wrongIndex + 1), answers)
        : { facts: [], failure: runResult, calls: [], variables: [] };
    return {
      isRight: false,
      hasWrongAnswer: !isSlow,
      heading,
      diagnosis,
      given: table.given,
      tables: undefined,
    };
  }
  return {
    isRight: true,
    heading: `Right, and quick. Every cell of every small input is right. On a larger one, ${speedSummary}.`,
  };
}

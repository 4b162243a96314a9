/* Asks the learner's function for every cell of each small input, and then for some of larger ones. */
import type { Answer, CellsTask, RunResult } from "../../../sandbox/protocol.ts";
import { counted, grouped, listed } from "../../../words/numbers.ts";
import type { Bench, Diagnosis, Report, TableReport } from "../protocol.ts";
import { readRecording } from "./call-record.ts";
import { diagnose } from "./diagnose.ts";
import {
  agrees,
  type Cell,
  callOf,
  contrast,
  isStop,
  type Table,
  type TableExercise,
  textOf,
} from "./exercise.ts";
import { ownTree } from "./own-tree.ts";
import { patternsIn } from "./patterns.ts";
import { type Attempt, slipBehind } from "./slips.ts";

/** Several times what any way of remembering needs on the large inputs. */
const MOST_CALLS = 150_000;
const MOST_RECORDED = 2000;
/** A runaway on a small input is stopped long before the browser's stack is full. */
const MOST_DEPTH = { small: 80, large: 900 };
const LARGEST_SMALL_TABLE = 100;

interface Examiner {
  exercise: TableExercise;
  /** The learner's other functions whose arguments mean the same as the exercise's. */
  helpers: string[];
  ask(table: Table, cells: Cell[], task?: Partial<CellsTask>): Promise<RunResult>;
}

export async function compareTable(exercise: TableExercise, { run }: Bench): Promise<Report> {
  const examiner: Examiner = {
    exercise,
    helpers: [],
    ask({ given, cells: all }, cells, task) {
      const mostDepth = MOST_DEPTH[all.length > LARGEST_SMALL_TABLE ? "large" : "small"];
      const usual = { name: exercise.name, given, cells, impossible: [], mostCalls: MOST_CALLS, mostDepth };
      return run({ input: "", cells: { ...usual, isQuiet: true, ...task } });
    },
  };
  const attempts: (Attempt & { runResult: RunResult })[] = [];
  const small = exercise.small();
  for (const table of small) {
    const runResult = await examiner.ask(table, table.cells, {
      impossible: table.impossible,
      isQuiet: false,
    });
    if (runResult.ending !== "finished") return stoppedEarly(examiner, table, runResult);
    attempts.push({ table, answers: runResult.answers, runResult });
  }
  const inOrder = attempts.find(({ table, answers }) => firstWrong(table, table.cells, answers) >= 0);
  const { input, cell } = exercise.tree;
  if (attempts.some(({ runResult }) => Object.keys(runResult.calls).length > 1))
    examiner.helpers = await helpersOf(examiner, small[input]!);
  const first = await examiner.ask(small[input]!, [cell], { mostRecorded: MOST_RECORDED });
  const large = inOrder ? undefined : await compareLarge(examiner);
  const isDoubtful = !agrees(first.answers[0], small[input]!.valueAt(cell)) || large?.isWrong;
  const failed = inOrder ?? (isDoubtful ? await wrongWhenAlone(examiner, attempts) : undefined);
  const { table, answers, runResult } = failed ?? attempts[0]!;
  const wrong = firstWrong(table, table.cells, answers);
  const report = {
    kind: "table" as const,
    given: table.given,
    printed: runResult,
    tables: {
      parameters: exercise.parameters,
      own: Object.fromEntries(
        [...table.cells, ...table.impossible].map((cell, index) => [cell, answers[index]!]),
      ),
      right: Object.fromEntries(table.cells.map((cell) => [cell, table.valueAt(cell)!])),
      wrong: table.cells[wrong],
    },
    tree:
      first.recording && !isStop(first.answers[0])
        ? ownTree(readRecording(exercise, first.recording, examiner.helpers), small[input]!, !failed)
        : undefined,
  };
  if (large && !failed) return { ...report, ...large };

  const diagnosis = await investigate(examiner, table, table.cells.slice(0, wrong + 1), answers);
  const slip = slipBehind(attempts);
  if (!inOrder)
    diagnosis.facts.unshift(
      "This happens when it is the first call. The other cells in your table were asked for in order, smallest first, which hides the fault.",
    );
  else if (slip)
    diagnosis.facts.unshift(
      `One common mistake gives exactly your answers, on all ${attempts.length} inputs. ${slip}`,
    );
  else diagnosis.facts.push(...patternsIn(exercise, attempts));
  const heading = `The first wrong cell: ${fault(exercise, table, table.cells[wrong]!, answers[wrong]!)}`;
  return { ...report, isRight: false, heading, diagnosis };
}

function firstWrong(table: Table, cells: readonly Cell[], answers: readonly Answer[]): number {
  return cells.findIndex((cell, index) => !agrees(answers[index], table.valueAt(cell)));
}

function fault(exercise: TableExercise, table: Table, cell: Cell, own: Answer): string {
  const right = table.valueAt(cell)!;
  if (isStop(own)) return `${callOf(exercise, cell)} gives no answer.`;
  return `${callOf(exercise, cell)} gives ${contrast(own, right).join(", but should be ")}.`;
}

/** The code failed before any cell was asked for, or met a limit that ends the whole run. */
async function stoppedEarly(
  { exercise, ask }: Examiner,
  table: Table,
  runResult: RunResult,
): Promise<Report> {
  if (runResult.ending === "syntax") return { kind: "once", runResult };
  const canRepeat = ["crashed", "recursion", "calls"].includes(runResult.ending);
  const { recording = { calls: [], variables: [], isCutShort: true } } = canRepeat
    ? await ask(table, [], { mostRecorded: MOST_RECORDED, tracesEntries: true })
    : {};
  return {
    kind: "table",
    isRight: false,
    heading: canRepeat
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

/** Records the last of these cells, after as few of the others as give the same wrong answer. */
async function investigate(
  { exercise, helpers, ask }: Examiner,
  table: Table,
  cells: Cell[],
  answers: readonly Answer[],
): Promise<Diagnosis> {
  const [cell, own] = [cells.at(-1)!, answers[cells.length - 1]!];
  const earlier = cells.slice(0, -1);
  const isSame = (other: Answer | undefined): boolean =>
    isStop(own) ? isStop(other) && other.ending === own.ending : Object.is(own, other);
  const record = (before: Cell[]): Promise<RunResult> =>
    ask(table, [...before, cell], {
      mostRecorded: MOST_RECORDED,
      tracesEntries: true,
      ...(isStop(own) && own.ending === "calls" && before.length === 0 && { mostCalls: MOST_RECORDED }),
    });
  let runResult = await record([]);
  const alone = runResult.answers[0];
  const facts: string[] = [];
  if (!isSame(alone)) {
    const suspects = earlier.filter((_, index) => isSame(answers[index])).slice(-2);
    for (const before of [...suspects.map((suspect) => [suspect]), earlier.slice(-1), earlier]) {
      runResult = await record(before);
      if (!isSame(runResult.answers.at(-1))) continue;
      const after = before.length === 1 ? callOf(exercise, before[0]!) : "the earlier cells";
      const result = agrees(alone, table.valueAt(cell)) ? "is right" : `gives ${textOf(alone)}`;
      facts.push(
        `If it is the only call, ${callOf(exercise, cell)} ${result}. After ${after} it gives ${textOf(own)}, so it uses something that an earlier call stored or changed.`,
      );
      break;
    }
  }
  const { recording, undeclared = [] } = runResult;
  if (undeclared.length > 0)
    facts.push(
      `Your code assigns to ${listed(undeclared)} without let or const, so all calls share ${undeclared.length > 1 ? "these variables" : "this variable"}.`,
    );
  if (!recording || !isSame(runResult.answers.at(-1)))
    return { facts, stop: isStop(own) ? own : undefined, calls: [], variables: [] };
  const diagnosis = diagnose(
    { exercise, table, record: readRecording(exercise, recording, helpers) },
    cell,
    own,
  );
  return { ...diagnosis, facts: [...facts, ...diagnosis.facts] };
}

/** Asks for a cell whose indices all differ and are not 0, so that a helper cannot get the same arguments by chance. */
async function helpersOf({ exercise, ask }: Examiner, table: Table): Promise<string[]> {
  const cell = table.cells.findLast((indices) => new Set([0, ...indices]).size > indices.length)!;
  const { recording } = await ask(table, [cell], { mostRecorded: MOST_RECORDED });
  return recording ? readRecording(exercise, recording).lead.map(({ name }) => name) : [];
}

/** Cells that are asked for in order fill a memo from the bottom, so no call goes deep. That can hide a fault. */
async function wrongWhenAlone<Kept extends Attempt>(
  { ask }: Examiner,
  attempts: readonly Kept[],
): Promise<Kept | undefined> {
  for (const attempt of attempts) {
    const { table, answers } = attempt;
    for (const [index, cell] of table.cells.entries()) {
      const runResult = await ask(table, [cell]);
      const own = runResult.ending === "finished" ? runResult.answers[0]! : runResult;
      if (!agrees(own, table.valueAt(cell))) return { ...attempt, answers: answers.with(index, own) };
    }
  }
  return undefined;
}

async function compareLarge(
  examiner: Examiner,
): Promise<Pick<TableReport, "isRight" | "heading"> & Partial<TableReport> & { isWrong?: boolean }> {
  const { exercise, ask } = examiner;
  let effort: string | undefined;
  for (const { table, cells } of exercise.large()) {
    const runResult = await ask(table, cells);
    const isFirst = effort === undefined;
    const [name, count = 0] = Object.entries(runResult.calls).sort((a, b) => b[1] - a[1])[0] ?? [];
    effort ??= `${callOf(exercise, cells[0]!)} is right too${count > 1 ? `, after ${counted(count, "call")} of ${name}` : ""}`;
    let [asked, answers] = [cells, runResult.ending === "finished" ? runResult.answers : [runResult]];
    let wrong = firstWrong(table, asked, answers);
    const own = answers[wrong];
    if (own === undefined) continue;
    const isSlow = isStop(own) && (own.ending === "calls" || own.ending === "time");
    // Code that starts afresh for each cell may not get through many of them, and is not blamed for that.
    if (isSlow && !isFirst) continue;
    if (!isSlow && runResult.ending === "finished") {
      const all = (await ask(table, table.cells)).answers;
      const first = firstWrong(table, table.cells, all);
      const found = all[first];
      if (found !== undefined && !(isStop(found) && found.ending === "calls"))
        [asked, answers, wrong] = [table.cells, all, first];
    }
    const limit = isStop(own) && own.ending === "calls" ? ` after ${grouped(MOST_CALLS)} calls` : "";
    const heading = isSlow
      ? `Right, but too slow. Every cell of the small inputs is right. On a larger one, ${callOf(exercise, cells[0]!)} was stopped${limit}, though its whole table has ${grouped(table.cells.length)} cells.`
      : `Right only on small inputs. On a larger one, ${fault(exercise, table, asked[wrong]!, answers[wrong]!)}`;
    const diagnosis =
      runResult.ending === "finished"
        ? await investigate(examiner, table, asked.slice(0, wrong + 1), answers)
        : { facts: [], stop: runResult, calls: [], variables: [] };
    return { isRight: false, isWrong: !isSlow, heading, diagnosis, given: table.given, tables: undefined };
  }
  return {
    isRight: true,
    heading: `Right, and quick. Every cell of every small input is right. On a larger one, ${effort}.`,
  };
}

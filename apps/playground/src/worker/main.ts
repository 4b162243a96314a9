// The web worker that runs the solver for the pages. Long calls are generators ("sweeps") that run in short
// time slices. Between slices, the worker can answer other calls, and can cancel calls that are no longer
// needed.
import type { Sweep } from "@tote-solver/core/tables";
import { CALLS } from "./calls.ts";
import type { Reply, Request } from "./protocol.ts";

const SLICE_MS = 12;

/**
 * The queue of long calls, in order of arrival. A "budgetFrame" call goes to the front, because the user is
 * waiting to see the selected cell.
 */
let sweeps: { id: number; sweep: Sweep<unknown> }[] = [];
// The worker schedules each slice with a message to itself, because browsers add a delay to timers.
const scheduler = new MessageChannel();
let isScheduled = false;

function reply(message: Reply): void {
  postMessage(message);
}

function removeSweep(id: number): void {
  sweeps.find((other) => other.id === id)?.sweep.return(undefined);
  sweeps = sweeps.filter((other) => other.id !== id);
}

function runAndReportErrors(id: number, work: () => void): void {
  try {
    work();
  } catch (error) {
    removeSweep(id);
    reply({ id, failure: error instanceof Error ? error.message : String(error) });
  }
}

function scheduleSlice(): void {
  if (isScheduled || sweeps.length === 0) return;
  isScheduled = true;
  scheduler.port2.postMessage(0);
}

scheduler.port1.onmessage = () => {
  isScheduled = false;
  const [task] = sweeps;
  if (!task) return;
  runAndReportErrors(task.id, () => {
    const deadline = performance.now() + SLICE_MS;
    let step = task.sweep.next();
    while (!step.done && performance.now() < deadline) step = task.sweep.next();
    if (step.done) removeSweep(task.id);
    reply(step.done ? { id: task.id, result: step.value } : { id: task.id, progress: step.value });
  });
  scheduleSlice();
};

addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
  const { id } = request;
  if ("cancel" in request) return removeSweep(id);
  runAndReportErrors(id, () => {
    const result = (CALLS[request.name] as (args: unknown) => unknown)(request.args);
    if (!(result instanceof Object && "next" in result)) return reply({ id, result });
    const task = { id, sweep: result as Sweep<unknown> };
    sweeps = request.name === "budgetFrame" ? [task, ...sweeps] : [...sweeps, task];
    scheduleSlice();
  });
});

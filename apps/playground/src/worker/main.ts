// The web worker that runs the solver for the pages. Long calls are generators ("sweeps") that run in short
// time slices. Between slices, the worker can answer or cancel other calls.
import type { Sweep } from "@tote-solver/core/tables";
import { CALLS } from "./calls.ts";
import type { Reply, Request } from "./protocol.ts";

const SLICE_MS = 12;

/**
 * The queue of long calls, in order of arrival. A "budgetFrame" call goes to the front, because the user is
 * waiting to see the selected cell.
 */
let pendingSweeps: { id: number; sweep: Sweep<unknown> }[] = [];
// The worker schedules each slice with a message to itself, because browsers add a delay to timers.
const scheduler = new MessageChannel();
let isScheduled = false;

function sendReply(message: Reply): void {
  postMessage(message);
}

function removeSweep(id: number): void {
  pendingSweeps.find((other) => other.id === id)?.sweep.return(undefined);
  pendingSweeps = pendingSweeps.filter((other) => other.id !== id);
}

function runAndReportErrors(id: number, work: () => void): void {
  try {
    work();
  } catch (error) {
    removeSweep(id);
    sendReply({ id, failure: error instanceof Error ? error.message : String(error) });
  }
}

function scheduleSlice(): void {
  if (isScheduled || pendingSweeps.length === 0) return;
  isScheduled = true;
  scheduler.port2.postMessage(0);
}

scheduler.port1.onmessage = () => {
  isScheduled = false;
  const [task] = pendingSweeps;
  if (!task) return;
  runAndReportErrors(task.id, () => {
    const deadline = performance.now() + SLICE_MS;
    let step = task.sweep.next();
    while (!step.done && performance.now() < deadline) step = task.sweep.next();
    if (step.done) removeSweep(task.id);
    sendReply(step.done ? { id: task.id, result: step.value } : { id: task.id, progress: step.value });
  });
  scheduleSlice();
};

addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
  const { id } = request;
  if ("cancel" in request) return removeSweep(id);
  runAndReportErrors(id, () => {
    const result = (CALLS[request.name] as (args: unknown) => unknown)(request.args);
    if (!(result instanceof Object && "next" in result)) return sendReply({ id, result });
    const task = { id, sweep: result as Sweep<unknown> };
    pendingSweeps = request.name === "budgetFrame" ? [task, ...pendingSweeps] : [...pendingSweeps, task];
    scheduleSlice();
  });
});

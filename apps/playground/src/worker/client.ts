import type { ArgumentsOf, CallName, Reply, Request, ResultOf } from "./protocol.ts";

const replyListeners = new Map<number, (reply: Reply) => void>();
let worker: Worker | undefined;
let lastCallId = 0;

function send(request: Request): void {
  if (!worker) {
    // The URL includes a version, so that a new page never gets an old worker from a cache.
    worker = new Worker(new URL(`worker.js?v=${process.env.WORKER_VERSION}`, document.baseURI));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => replyListeners.get(data.id)?.(data);
    worker.onerror = () => {
      worker = undefined;
      for (const [id, listener] of replyListeners)
        listener({ id, failure: "the solver could not be loaded; reload the page" });
    };
  }
  worker.postMessage(request);
}

/** Runs a call in the worker. Aborting `signal` stops the call, and the promise then never settles. */
export function call<Name extends CallName>(
  name: Name,
  args: ArgumentsOf<Name>,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?(progress: number): void } = {},
): Promise<ResultOf<Name>> {
  const id = ++lastCallId;
  return new Promise((resolve, reject) => {
    replyListeners.set(id, (reply) => {
      if ("progress" in reply) return onProgress?.(reply.progress);
      replyListeners.delete(id);
      if ("result" in reply) resolve(reply.result as ResultOf<Name>);
      else reject(new Error(reply.failure));
    });
    signal?.addEventListener("abort", () => replyListeners.delete(id) && send({ id, cancel: true }));
    send({ id, name, args });
  });
}

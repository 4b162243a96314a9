import {
  type Ending,
  type Job,
  MAX_KEPT_CHARACTERS,
  MAX_PRINTED_CHARACTERS,
  type PythonAssets,
  type RunnerMessage,
  type RunResult,
} from "../protocol.ts";

/**
 * This worker's connection to the page during one job (one run of the learner's code). The learner's code has
 * no access to it.
 */
export interface Channel {
  print(stream: "output" | "errors", text: string): void;
  /**
   * Sends the job's result. Later calls are ignored, so the learner's code cannot change the result by
   * catching the error for an exceeded limit.
   */
  end(runResult: Ending & Partial<RunResult>): void;
  /** Discards everything that is printed after this call. */
  mute(): void;
}

/** After this many messages, printed text is buffered until the job ends. Too many messages would freeze the page. */
const MAX_MESSAGES = 300;

function channelTo(send: (message: RunnerMessage) => void): Channel {
  const bufferedText = { output: "", errors: "" };
  const printedLengths = { output: 0, errors: 0 };
  let messageCount = 0;
  let isMuted = false;
  let hasEnded = false;
  const flush = (stream: keyof typeof bufferedText): void => {
    if (bufferedText[stream]) send({ printed: bufferedText[stream], stream });
    bufferedText[stream] = "";
  };
  const end: Channel["end"] = (runResult) => {
    if (hasEnded) return;
    hasEnded = true;
    flush("output");
    flush("errors");
    send({ runResult });
  };
  return {
    end,
    mute() {
      isMuted = true;
    },
    print(stream, text) {
      if (isMuted || hasEnded) return;
      const capacityLeft = MAX_KEPT_CHARACTERS - printedLengths[stream];
      printedLengths[stream] += text.length;
      if (capacityLeft > 0) bufferedText[stream] += text.slice(0, capacityLeft);
      if (capacityLeft > 0 && (messageCount++ < MAX_MESSAGES || text.length >= capacityLeft)) flush(stream);
      if (printedLengths[stream] > MAX_PRINTED_CHARACTERS) end({ ending: "output" });
    },
  };
}

type RunJob = (job: Job, channel: Channel) => void | Promise<void>;

/**
 * Runs the worker's main loop. It waits for a message port from the iframe, calls `start` to set up the
 * language, and then runs each job that arrives.
 */
export function serve(start: (assets: PythonAssets) => RunJob | Promise<RunJob>): void {
  // Removes the Cache API. Most browsers block it in this sandbox, but WebKit gives each worker an empty
  // cache, which the learner's code could fill without limit.
  for (let object = globalThis; object; object = Object.getPrototypeOf(object))
    Reflect.deleteProperty(object, "caches");
  addEventListener(
    "message",
    async ({ data, ports: [port] }: MessageEvent<PythonAssets>) => {
      const send = port!.postMessage.bind(port) as (message: RunnerMessage) => void;
      try {
        const run = await start(data);
        port!.onmessage = ({ data: job }: MessageEvent<Job>) => {
          const channel = channelTo(send);
          if (job.cellsTask?.isQuiet) channel.mute();
          run(job, channel);
        };
        send({ isReady: true });
      } catch (error) {
        send({ failure: String(error) });
      }
    },
    { once: true },
  );
}

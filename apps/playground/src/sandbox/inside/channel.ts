import {
  type Ending,
  type Job,
  MAX_KEPT_CHARACTERS,
  MAX_PRINTED_CHARACTERS,
  type PythonAssets,
  type RunnerMessage,
  type RunResult,
} from "../protocol.ts";

/** This worker's connection to the page during one job. The learner's code has no access to it. */
export interface Channel {
  print(stream: "output" | "errors", text: string): void;
  /**
   * Sends the job's result. Only the first call counts. So if the learner's code catches the error for an
   * exceeded limit and continues, the result does not change.
   */
  end(runResult: Ending & Partial<RunResult>): void;
  /** Discards everything that is printed after this call. */
  mute(): void;
}

/** After this many messages, printed text is buffered until the job ends. Too many messages would freeze the page. */
const MAX_MESSAGES = 300;

function createChannel(send: (message: RunnerMessage) => void): Channel {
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

type JobHandler = (job: Job, channel: Channel) => void | Promise<void>;

/** The worker's main loop: waits for a message port from the iframe, and then runs each job that arrives. */
export function serveJobs(setUpLanguage: (assets: PythonAssets) => JobHandler | Promise<JobHandler>): void {
  // Removes the Cache API. Most browsers block it in this sandbox, but WebKit gives each worker an empty
  // cache, which the learner's code could fill without limit.
  for (let object = globalThis; object; object = Object.getPrototypeOf(object))
    Reflect.deleteProperty(object, "caches");
  addEventListener(
    "message",
    async ({ data, ports: [port] }: MessageEvent<PythonAssets>) => {
      const send = port!.postMessage.bind(port) as (message: RunnerMessage) => void;
      try {
        const runJob = await setUpLanguage(data);
        port!.onmessage = ({ data: job }: MessageEvent<Job>) => {
          const channel = createChannel(send);
          if (job.cellsTask?.isQuiet) channel.mute();
          runJob(job, channel);
        };
        send({ isReady: true });
      } catch (error) {
        send({ failure: String(error) });
      }
    },
    { once: true },
  );
}

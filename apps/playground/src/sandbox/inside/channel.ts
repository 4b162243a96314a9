import {
  type Ending,
  type Job,
  MOST_KEPT,
  MOST_PRINTED,
  type PythonKit,
  type RunnerMessage,
  type RunResult,
} from "../protocol.ts";

/** A runner's only line to the page. The learner's code is never given it. */
export interface Channel {
  print(stream: "output" | "errors", text: string): void;
  /** Only the first ending of a job counts, so code that catches the error for a limit gains nothing. */
  end(runResult: Ending & Partial<RunResult>): void;
  /** Drops whatever is printed from now on. */
  mute(): void;
}

/** More messages than this are sent as one at the end, or the page would do nothing but receive them. */
const MOST_MESSAGES = 300;

function channelTo(send: (message: RunnerMessage) => void): Channel {
  const held = { output: "", errors: "" };
  const lengths = { output: 0, errors: 0 };
  let messages = 0;
  let isMuted = false;
  let isOver = false;
  const flush = (stream: keyof typeof held): void => {
    if (held[stream]) send({ printed: held[stream], stream });
    held[stream] = "";
  };
  const end: Channel["end"] = (runResult) => {
    if (isOver) return;
    isOver = true;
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
      if (isMuted || isOver) return;
      const room = MOST_KEPT - lengths[stream];
      lengths[stream] += text.length;
      if (room > 0) held[stream] += text.slice(0, room);
      if (room > 0 && (messages++ < MOST_MESSAGES || text.length >= room)) flush(stream);
      if (lengths[stream] > MOST_PRINTED) end({ ending: "output" });
    },
  };
}

interface Runner {
  run(job: Job, channel: Channel): void | Promise<void>;
}

/** Waits for the port that the frame hands on, starts the language, and then runs each job that comes. */
export function serve(start: (kit: PythonKit) => Runner | Promise<Runner>): void {
  // Other engines refuse storage here. WebKit gives each worker an empty store, which no limit would cover.
  for (let holder = globalThis; holder; holder = Object.getPrototypeOf(holder))
    Reflect.deleteProperty(holder, "caches");
  addEventListener(
    "message",
    async ({ data, ports: [port] }: MessageEvent<PythonKit>) => {
      const send = port!.postMessage.bind(port) as (message: RunnerMessage) => void;
      try {
        const { run } = await start(data);
        port!.onmessage = ({ data: job }: MessageEvent<Job>) => {
          const channel = channelTo(send);
          if (job.cells?.isQuiet) channel.mute();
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

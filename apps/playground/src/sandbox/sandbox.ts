import { download, pythonFiles } from "./downloads.ts";
import { Frame } from "./frame.ts";
import {
  type Ending,
  type Job,
  type Language,
  MOST_KEPT,
  NOTHING,
  type RunnerMessage,
  type RunResult,
} from "./protocol.ts";

const SOURCES: Record<Language, string> = {
  javascript: `javascript-worker.js?v=${process.env.JAVASCRIPT_WORKER_VERSION}`,
  python: `python-worker.js?v=${process.env.PYTHON_WORKER_VERSION}`,
};

/** Twice a judge's limit, since a browser is slower and less steady. */
export const TIME_LIMIT_SECONDS = 4;

type Runner = ReturnType<Frame["start"]>;

/** The jobs of one press of Run. It starts with an interpreter that no code has run in. */
export interface Session {
  run(job: Job): Promise<RunResult>;
  /** Ends whatever is running, whose promise then never settles. Gives what that had printed. */
  close(): Pick<RunResult, "output" | "errors">;
}

/** Runs learners' code, and keeps one runner of each language started ahead of need. */
export class Sandbox {
  #frame = new Frame();
  readonly #sources = new Map<Language, string>();
  readonly #spares = new Map<Language, Promise<Runner>>();
  /** Whether the frame has Pyodide's files, and whether it has started from them. */
  #python: "absent" | "kept" | "started" = "absent";
  /** Told how much of Python has arrived. */
  onDownload: ((share: number) => void) | undefined;

  get hasPython(): boolean {
    return this.#python === "started";
  }

  prepare(language: Language): Promise<Runner> {
    const spare = this.#spares.get(language) ?? this.#start(language);
    this.#spares.set(language, spare);
    spare.catch(() => this.#spares.delete(language));
    return spare;
  }

  open(language: Language): Session {
    let runner: Runner | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let printed = { output: "", errors: "" };
    let isClosed = false;
    const discard = (): void => {
      runner?.kill();
      runner = undefined;
    };
    return {
      run: async (job) => {
        printed = { output: "", errors: "" };
        if (!runner) {
          const spare = await this.prepare(language);
          if (isClosed) return new Promise(() => {});
          runner = spare;
          this.#spares.delete(language);
          if (language === "javascript") this.prepare(language);
        }
        const { port } = runner;
        const runResult = await new Promise<Ending>((resolve) => {
          port.onmessage = ({ data }: MessageEvent<RunnerMessage>) => {
            if ("printed" in data)
              printed[data.stream] = (printed[data.stream] + data.printed).slice(0, MOST_KEPT);
            if ("runResult" in data) resolve(data.runResult);
          };
          timer = setTimeout(resolve, 1000 * TIME_LIMIT_SECONDS, { ending: "time" });
          port.postMessage(job);
        });
        clearTimeout(timer);
        // Python is too slow to start for each test, so its harness tidies up instead, if it is still in good health.
        const { ending, fault } = runResult;
        const isHealthy = ending === "finished" ? !fault : ending === "calls" || fault?.line !== undefined;
        if (language !== "python" || !isHealthy || ending === "memory") discard();
        const hasDied = ending === "time" && !(await this.#revive());
        return { ...NOTHING, ...runResult, ...printed, ...(hasDied && { ending: "memory" }) };
      },
      close: () => {
        isClosed = true;
        clearTimeout(timer);
        const wasRunning = runner !== undefined;
        discard();
        if (wasRunning) void this.#revive();
        if (language === "javascript" || this.hasPython) this.prepare(language);
        return printed;
      },
    };
  }

  remove(): void {
    this.#frame.remove();
  }

  /** Replaces the frame if it has died, and says whether it was alive. */
  async #revive(): Promise<boolean> {
    const frame = this.#frame;
    if (await frame.isAlive()) return true;
    if (frame === this.#frame) {
      frame.remove();
      this.#frame = new Frame();
      this.#spares.clear();
      this.#python = "absent";
    }
    return false;
  }

  async #start(language: Language): Promise<Runner> {
    const source = this.#sources.get(language) ?? (await (await download(SOURCES[language])).text());
    this.#sources.set(language, source);
    if (language !== "python" || this.#python !== "absent") return this.#launch(source, language);
    const files = await pythonFiles((share) => this.onDownload?.(share));
    this.#frame.keep(files);
    this.#python = "kept";
    return this.#launch(source, language).catch(async () => {
      // Workers share a Blob, but WebKit lets none be read behind the walls. A buffer is copied for each worker.
      const buffers = Object.entries(files).map(async ([name, file]) => [name, await file.arrayBuffer()]);
      this.#frame.keep(Object.fromEntries(await Promise.all(buffers)));
      return this.#launch(source, language);
    });
  }

  #launch(source: string, language: Language): Promise<Runner> {
    const isPython = language === "python";
    return new Promise((resolve, reject) => {
      let isReady = false;
      const fail = (cause: string): void => {
        // A later error is the learner's own, and is reported with their run.
        if (isReady) return;
        runner.kill();
        reject(new Error(`This browser could not start ${isPython ? "Python" : "JavaScript"}: ${cause}`));
      };
      const runner = this.#frame.start(source, isPython, fail);
      runner.port.onmessage = ({ data }: MessageEvent<RunnerMessage>) => {
        if ("failure" in data) fail(data.failure);
        if (!("isReady" in data)) return;
        isReady = true;
        if (isPython) this.#python = "started";
        resolve(runner);
      };
    });
  }
}

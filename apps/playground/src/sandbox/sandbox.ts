import { fetchOrThrow, loadPythonFiles } from "./downloads.ts";
import { type Runner, SandboxFrame } from "./frame.ts";
import {
  EMPTY_RUN_RESULT,
  type Ending,
  type Job,
  type Language,
  MAX_KEPT_CHARACTERS,
  type PrintedText,
  type RunnerMessage,
  type RunResult,
} from "./protocol.ts";

const RUNNER_URLS: Record<Language, string> = {
  javascript: `javascript-worker.js?v=${process.env.JAVASCRIPT_WORKER_VERSION}`,
  python: `python-worker.js?v=${process.env.PYTHON_WORKER_VERSION}`,
};

/** Twice the contest's time limit, because code runs more slowly in a browser, and its speed varies more. */
export const TIME_LIMIT_SECONDS = 4;

/**
 * Runs the jobs for one press of the Run button. A job is one run of the learner's code. Each session starts
 * with an unused interpreter.
 */
export interface Session {
  run(job: Job): Promise<RunResult>;
  /** Stops the running job, and returns what it had printed. That job's promise never settles. */
  close(): PrintedText;
}

/** Whether Python's interpreter still works after a job, so that harness.py can reset it for the next job. */
function canReuseInterpreter({ ending, fault }: Ending): boolean {
  if (ending === "memory") return false;
  // If a finished job has a `fault`, the code called os._exit, which stops the interpreter.
  if (ending === "finished") return !fault;
  // A fault with a line number is an ordinary exception, after which the interpreter still works.
  return ending === "calls" || fault?.line !== undefined;
}

/**
 * Runs a learner's code in workers, called runners. It starts a spare runner for each language in advance, so
 * that the next job does not have to wait.
 */
export class Sandbox {
  #frame = new SandboxFrame();
  readonly #runnerSources = new Map<Language, string>();
  readonly #spareRunners = new Map<Language, Promise<Runner>>();
  #pythonStatus: "absent" | "files-sent" | "started" = "absent";
  /** Called with the progress of Python's download, from 0 to 1. */
  onDownloadProgress: ((progress: number) => void) | undefined;

  get hasStartedPython(): boolean {
    return this.#pythonStatus === "started";
  }

  prepareRunner(language: Language): Promise<Runner> {
    const spareRunner = this.#spareRunners.get(language) ?? this.#downloadAndLaunch(language);
    this.#spareRunners.set(language, spareRunner);
    spareRunner.catch(() => this.#spareRunners.delete(language));
    return spareRunner;
  }

  openSession(language: Language): Session {
    let runner: Runner | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let printed = { output: "", errors: "" };
    let isClosed = false;
    const discardRunner = (): void => {
      runner?.kill();
      runner = undefined;
    };
    return {
      run: async (job) => {
        printed = { output: "", errors: "" };
        if (!runner) {
          const spareRunner = await this.prepareRunner(language);
          if (isClosed) return new Promise(() => {});
          runner = spareRunner;
          this.#spareRunners.delete(language);
          if (language === "javascript") this.prepareRunner(language);
        }
        const { port } = runner;
        const runResult = await new Promise<Ending>((resolve) => {
          port.onmessage = ({ data }: MessageEvent<RunnerMessage>) => {
            if ("printed" in data)
              printed[data.stream] = (printed[data.stream] + data.printed).slice(0, MAX_KEPT_CHARACTERS);
            if ("runResult" in data) resolve(data.runResult);
          };
          timer = setTimeout(resolve, 1000 * TIME_LIMIT_SECONDS, { ending: "time" });
          port.postMessage(job);
        });
        clearTimeout(timer);
        // Starting Python for each test would be too slow, so its runner is reused where possible.
        if (language !== "python" || !canReuseInterpreter(runResult)) discardRunner();
        // When the iframe crashes for lack of memory, the job never answers, which looks like a timeout.
        const hasCrashed = runResult.ending === "time" && (await this.#replaceFrameIfCrashed());
        return { ...EMPTY_RUN_RESULT, ...runResult, ...printed, ...(hasCrashed && { ending: "memory" }) };
      },
      close: () => {
        isClosed = true;
        clearTimeout(timer);
        const wasRunning = runner !== undefined;
        discardRunner();
        if (wasRunning) void this.#replaceFrameIfCrashed();
        if (language === "javascript" || this.hasStartedPython) this.prepareRunner(language);
        return printed;
      },
    };
  }

  remove(): void {
    this.#frame.remove();
  }

  /** Replaces the iframe if it has crashed, and returns whether it had crashed. */
  async #replaceFrameIfCrashed(): Promise<boolean> {
    const frame = this.#frame;
    if (await frame.isAlive()) return false;
    if (frame === this.#frame) {
      frame.remove();
      this.#frame = new SandboxFrame();
      this.#spareRunners.clear();
      this.#pythonStatus = "absent";
    }
    return true;
  }

  async #downloadAndLaunch(language: Language): Promise<Runner> {
    const source =
      this.#runnerSources.get(language) ?? (await (await fetchOrThrow(RUNNER_URLS[language])).text());
    this.#runnerSources.set(language, source);
    if (language !== "python" || this.#pythonStatus !== "absent") return this.#launchRunner(source, language);
    const files = await loadPythonFiles((progress) => this.onDownloadProgress?.(progress));
    this.#frame.setPythonFiles(files);
    this.#pythonStatus = "files-sent";
    return this.#launchRunner(source, language).catch(async () => {
      // The first try sent Blobs, because workers can share them. WebKit cannot read a Blob in a sandboxed
      // iframe, so this second try sends ArrayBuffers, which are copied for each worker.
      const buffers = Object.entries(files).map(async ([name, file]) => [name, await file.arrayBuffer()]);
      this.#frame.setPythonFiles(Object.fromEntries(await Promise.all(buffers)));
      return this.#launchRunner(source, language);
    });
  }

  #launchRunner(source: string, language: Language): Promise<Runner> {
    const isPython = language === "python";
    return new Promise((resolve, reject) => {
      let isReady = false;
      const fail = (cause: string): void => {
        // After the runner is ready, an error comes from the learner's code, and is reported with the job's result.
        if (isReady) return;
        runner.kill();
        reject(new Error(`This browser could not start ${isPython ? "Python" : "JavaScript"}: ${cause}`));
      };
      const runner = this.#frame.startRunner(source, isPython, fail);
      runner.port.onmessage = ({ data }: MessageEvent<RunnerMessage>) => {
        if ("failure" in data) fail(data.failure);
        if (!("isReady" in data)) return;
        isReady = true;
        if (isPython) this.#pythonStatus = "started";
        resolve(runner);
      };
    });
  }
}

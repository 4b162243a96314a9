/*
 * The iframe that isolates a learner's code. It has its own origin, so it cannot reach the page or the site's storage,
 * and its content security policy blocks all network requests. The workers that it starts inherit both restrictions.
 */
import type { PythonAssets } from "./protocol.ts";

const SECURITY_POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data: blob:; worker-src data: blob:";

type FrameMessage =
  | { type: "files"; files: PythonAssets["files"] }
  | { type: "start"; id: number; url: string; isPython: boolean }
  | { type: "kill"; id: number }
  | { type: "ping" };

/*
 * This script runs inside the iframe, and handles each FrameMessage. It keeps Python's files, so that the
 * page does not have to send them for each worker. It also keeps a snapshot of the interpreter's memory,
 * which the first Python worker sends before it runs any learner's code.
 */
const FRAME_SCRIPT = `const workers = new Map();
let assets;
onmessage = ({ source, data: { type, id, url, files, isPython }, ports: [port, errorPort] }) => {
  if (source !== parent) return;
  if (type === "files") return (assets = { files });
  if (type === "ping") return port.postMessage(0);
  if (type === "kill") {
    workers.get(id)?.terminate();
    return workers.delete(id);
  }
  try {
    const worker = new Worker(url, { type: "module" });
    workers.set(id, worker);
    worker.onerror = ({ message }) => errorPort.postMessage(message ?? "its worker was refused");
    if (isPython && !assets.snapshot) worker.onmessage = ({ data }) => (assets.snapshot ??= data);
    worker.postMessage(isPython && assets, [port]);
  } catch (error) {
    errorPort.postMessage(String(error));
  }
};`;

/** If the iframe does not answer a ping within this time, we assume that its process has crashed. */
const PING_TIMEOUT_MS = 1500;

/** A worker inside the iframe that runs jobs in one language. */
export interface Runner {
  /** The page sends each Job to this port, and receives RunnerMessages from it. */
  port: MessagePort;
  kill(): void;
}

export class SandboxFrame {
  readonly #iframe = document.createElement("iframe");
  readonly #whenLoaded: Promise<unknown>;
  #lastWorkerId = 0;

  constructor() {
    this.#iframe.sandbox.add("allow-scripts");
    this.#iframe.hidden = true;
    this.#iframe.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${SECURITY_POLICY}"><script>${FRAME_SCRIPT}</script>`;
    this.#whenLoaded = new Promise((resolve) => this.#iframe.addEventListener("load", resolve));
    document.body.append(this.#iframe);
  }

  setPythonFiles(files: PythonAssets["files"]): void {
    this.#post(
      { type: "files", files },
      Object.values(files).filter((file) => file instanceof ArrayBuffer),
    );
  }

  /** Starts a worker from its source code. `onError` is called if it cannot start, and for any uncaught error later. */
  startRunner(source: string, isPython: boolean, onError: (cause: string) => void): Runner {
    const id = ++this.#lastWorkerId;
    const [jobChannel, errorChannel] = [new MessageChannel(), new MessageChannel()];
    errorChannel.port1.onmessage = ({ data }: MessageEvent<string>) => onError(data);
    const url = `data:text/javascript,${encodeURIComponent(source)}`;
    this.#post({ type: "start", id, url, isPython }, [jobChannel.port2, errorChannel.port2]);
    return {
      port: jobChannel.port1,
      kill: () => {
        jobChannel.port1.close();
        errorChannel.port1.close();
        this.#post({ type: "kill", id }, []);
      },
    };
  }

  /** Pings the iframe. It does not answer if a worker has run out of heap memory and crashed its process. */
  isAlive(): Promise<boolean> {
    const { port1, port2 } = new MessageChannel();
    this.#post({ type: "ping" }, [port2]);
    return new Promise((resolve) => {
      port1.onmessage = () => resolve(true);
      setTimeout(resolve, PING_TIMEOUT_MS, false);
    });
  }

  remove(): void {
    this.#iframe.remove();
  }

  #post(message: FrameMessage, transferables: Transferable[]): void {
    void this.#whenLoaded.then(() => this.#iframe.contentWindow?.postMessage(message, "*", transferables));
  }
}

/*
 * The walls. The frame has an origin of its own, so it cannot reach the page or the site's storage, and its policy
 * allows no request. The workers that it starts inherit both.
 */
import type { PythonKit } from "./protocol.ts";

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data: blob:; worker-src data: blob:";

/*
 * The frame keeps Python's kit, so that the page need not copy it for each worker. The first worker to get the kit
 * adds a snapshot to it, with a message that it sends before it runs any code.
 */
const SCRIPT = `const workers = new Map();
let kit;
onmessage = ({ source, data: { id, address, files, needsKit }, ports: [port, faults] }) => {
  if (source !== parent) return;
  if (files) return (kit = { files });
  if (!address) {
    workers.get(id)?.terminate();
    workers.delete(id);
    return port?.postMessage(0);
  }
  try {
    const worker = new Worker(address, { type: "module" });
    workers.set(id, worker);
    worker.onerror = ({ message }) => faults.postMessage(message ?? "its worker was refused");
    if (needsKit && !kit.snapshot) worker.onmessage = ({ data }) => (kit.snapshot ??= data);
    worker.postMessage(needsKit && kit, [port]);
  } catch (error) {
    faults.postMessage(String(error));
  }
};`;

/** A frame whose process is alive answers in far less. */
const PING_MS = 1500;

export class Frame {
  readonly #element = document.createElement("iframe");
  readonly #loaded: Promise<unknown>;
  #lastId = 0;

  constructor() {
    this.#element.sandbox.add("allow-scripts");
    this.#element.hidden = true;
    this.#element.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${SCRIPT}</script>`;
    this.#loaded = new Promise((resolve) => this.#element.addEventListener("load", resolve));
    document.body.append(this.#element);
  }

  /** Hands over Pyodide's files. */
  keep(files: PythonKit["files"]): void {
    this.#post(
      { files },
      Object.values(files).filter((file) => file instanceof ArrayBuffer),
    );
  }

  /** Starts a worker from its source, and gives it the other end of the port. `onFault` hears if it cannot start. */
  start(
    source: string,
    needsKit: boolean,
    onFault: (cause: string) => void,
  ): { port: MessagePort; kill(): void } {
    const id = ++this.#lastId;
    const [jobs, faults] = [new MessageChannel(), new MessageChannel()];
    faults.port1.onmessage = ({ data }: MessageEvent<string>) => onFault(data);
    const address = `data:text/javascript,${encodeURIComponent(source)}`;
    this.#post({ id, address, needsKit }, [jobs.port2, faults.port2]);
    return {
      port: jobs.port1,
      kill: () => {
        jobs.port1.close();
        faults.port1.close();
        this.#post({ id }, []);
      },
    };
  }

  /** False once a worker has filled its heap, which ends the frame's process. */
  isAlive(): Promise<boolean> {
    const { port1, port2 } = new MessageChannel();
    this.#post({}, [port2]);
    return new Promise((resolve) => {
      port1.onmessage = () => resolve(true);
      setTimeout(resolve, PING_MS, false);
    });
  }

  remove(): void {
    this.#element.remove();
  }

  #post(message: object, transferred: Transferable[]): void {
    void this.#loaded.then(() => this.#element.contentWindow?.postMessage(message, "*", transferred));
  }
}

/*
 * The walls. The frame has an origin of its own, so it cannot reach the page or the site's storage, and its policy
 * allows no request. The workers that it starts inherit both.
 */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data: blob:; worker-src data: blob:";

const SCRIPT = `const workers = new Map();
onmessage = ({ source, data: { id, address, kit }, ports }) => {
  if (source !== parent) return;
  if (!address) {
    workers.get(id)?.terminate();
    workers.delete(id);
    return ports[0]?.postMessage(0);
  }
  workers.set(id, new Worker(address, { type: "module" }));
  workers.get(id).postMessage(kit, ports);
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

  /** Starts a worker from its source. It is given `kit` and the other end of the port. */
  start(source: string, kit: unknown): { port: MessagePort; kill(): void } {
    const id = ++this.#lastId;
    const { port1, port2 } = new MessageChannel();
    this.#post({ id, address: `data:text/javascript,${encodeURIComponent(source)}`, kit }, [port2]);
    return {
      port: port1,
      kill: () => {
        port1.close();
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

  #post(message: object, ports: MessagePort[]): void {
    void this.#loaded.then(() => this.#element.contentWindow?.postMessage(message, "*", ports));
  }
}

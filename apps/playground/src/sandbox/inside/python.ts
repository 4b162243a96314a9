// Runs jobs of Python in Pyodide, from files that the page hands in, since nothing here can reach the network.
import type { loadPyodide } from "pyodide";
import { MOST_MEMORY_MB, type PythonKit, type RunResult } from "../protocol.ts";
import { type Channel, serve } from "./channel.ts";
import entries from "./entries.py";
import harness from "./harness.py";
import recorder from "./recorder.py";
import values from "./values.py";

/** Never asked of a network: it only gives Pyodide's own requests an address. */
const HOME = "https://pyodide.invalid/";
const WASM_PAGE = 65_536;
/** What the interpreter itself takes. */
const INTERPRETER_MB = 40;
/** How the interpreter starts its last words, which say nothing that a learner can use. */
const STACK_DUMP = "Stack (most recent call first)";

async function importFrom(file: Blob | ArrayBuffer): Promise<Record<string, unknown>> {
  return import(`data:text/javascript,${encodeURIComponent(await new Response(file).text())}`);
}

/** Python gets a MemoryError when its memory may not grow. */
function capMemory(): void {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (this: WebAssembly.Memory, pages: number): number {
    if (this.buffer.byteLength + pages * WASM_PAGE > (MOST_MEMORY_MB + INTERPRETER_MB) * 2 ** 20)
      throw new RangeError("out of memory");
    return grow.call(this, pages);
  };
}

/** JSON has no infinity and no NaN, so they come as text. */
function withAllNumbers(_: string, value: unknown): unknown {
  return value instanceof Object && "notFinite" in value ? Number(value.notFinite) : value;
}

serve(async ({ files, snapshot }: PythonKit) => {
  const { fetch } = globalThis;
  globalThis.fetch = async (address) =>
    new Response(files[String(address).slice(HOME.length)], {
      headers: { "Content-Type": "application/wasm" },
    });
  const [loader, module] = await Promise.all(
    ["pyodide.mjs", "pyodide.asm.mjs"].map((name) => importFrom(files[name]!)),
  );
  const python = await (loader!.loadPyodide as typeof loadPyodide)({
    indexURL: HOME,
    createPyodideModule: module!.default as never,
    // Starting from the image of a fresh interpreter is several times quicker than starting one.
    ...(snapshot
      ? { _loadSnapshot: snapshot instanceof Blob ? await snapshot.arrayBuffer() : snapshot }
      : { _makeSnapshot: true }),
  });
  globalThis.fetch = fetch;
  if (!snapshot) {
    for (const [name, text] of Object.entries({ entries, recorder, values }))
      python.FS.writeFile(`${name}.py`, text);
    python.runPython(harness);
    const { buffer } = python.makeMemorySnapshot();
    if (files["pyodide.mjs"] instanceof Blob) postMessage(new Blob([buffer as ArrayBuffer]));
    else postMessage(buffer, { transfer: [buffer] });
  }
  const runJob = python.globals.get("run_job") as (job: string) => string;
  capMemory();
  // WebKit can end a worker only while it runs JavaScript. Looking in this buffer takes Python's loops through some.
  python.setInterruptBuffer(new Int32Array(1));

  const writerTo = (channel: Channel, stream: "output" | "errors"): { write(bytes: Uint8Array): number } => {
    const decoder = new TextDecoder();
    return {
      write(bytes) {
        const text = decoder.decode(bytes, { stream: true });
        if (text.startsWith(STACK_DUMP)) channel.mute();
        channel.print(stream, text);
        return bytes.length;
      },
    };
  };
  return {
    run(job, channel) {
      let unread = new TextEncoder().encode(job.input);
      python.setStdin({
        read(into: Uint8Array) {
          const part = unread.subarray(0, into.length);
          into.set(part);
          unread = unread.subarray(part.length);
          return part.length;
        },
      });
      python.setStdout(writerTo(channel, "output"));
      python.setStderr(writerTo(channel, "errors"));
      try {
        channel.end(JSON.parse(runJob(JSON.stringify(job)), withAllNumbers) as RunResult);
      } catch (error) {
        // The interpreter itself has stopped: the browser's stack is shallower than Python believes, or os._exit was called.
        const isTooDeep = /call stack|recursion/.test(String(error));
        const { status } = Object(error) as { status?: number };
        const ending = isTooDeep ? "recursion" : status === 0 ? "finished" : "crashed";
        channel.end({
          ending,
          fault: {
            cause: isTooDeep
              ? "RecursionError: the browser's stack is full"
              : String(Object(error).message ?? error),
          },
        });
      }
    },
  };
});

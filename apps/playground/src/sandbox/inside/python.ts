// Runs a learner's Python in Pyodide. This worker has no network, so the page supplies Pyodide's files.
import type { loadPyodide } from "pyodide";
import { MAX_MEMORY_MB, type PythonAssets, type RunResult } from "../protocol.ts";
import { type Channel, serveJobs } from "./channel.ts";
import entries from "./entries.py";
import harness from "./harness.py";
import recorder from "./recorder.py";
import values from "./values.py";

/** Pyodide requests its files from this URL while it starts. A temporary `fetch` answers from memory. */
const FAKE_BASE_URL = "https://pyodide.invalid/";
const WASM_PAGE_BYTES = 65_536;
/** The memory that the interpreter itself uses. It is not counted against the learner's limit. */
const INTERPRETER_MB = 40;
/** The start of the interpreter's own crash report. We hide the report: it does not help a learner. */
const STACK_DUMP_START = "Stack (most recent call first)";

async function importModuleFrom(file: Blob | ArrayBuffer): Promise<Record<string, unknown>> {
  return import(`data:text/javascript,${encodeURIComponent(await new Response(file).text())}`);
}

/** Stops WebAssembly's memory from growing past the limit. Python then raises a MemoryError. */
function limitMemory(): void {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (this: WebAssembly.Memory, pages: number): number {
    if (this.buffer.byteLength + pages * WASM_PAGE_BYTES > (MAX_MEMORY_MB + INTERPRETER_MB) * 2 ** 20)
      throw new RangeError("out of memory");
    return grow.call(this, pages);
  };
}

/** JSON has no infinity and no NaN, so values.py sends them as { notFinite: "Infinity" } and so on. */
function reviveNonFinite(_: string, value: unknown): unknown {
  return value instanceof Object && "notFinite" in value ? Number(value.notFinite) : value;
}

serveJobs(async ({ files, snapshot }: PythonAssets) => {
  const { fetch } = globalThis;
  globalThis.fetch = async (address) =>
    new Response(files[String(address).slice(FAKE_BASE_URL.length)], {
      headers: { "Content-Type": "application/wasm" },
    });
  const [loader, module] = await Promise.all(
    ["pyodide.mjs", "pyodide.asm.mjs"].map((name) => importModuleFrom(files[name]!)),
  );
  const python = await (loader!.loadPyodide as typeof loadPyodide)({
    indexURL: FAKE_BASE_URL,
    createPyodideModule: module!.default as never,
    // Loading a memory snapshot of a fresh interpreter is several times faster than starting the interpreter.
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
  limitMemory();
  // WebKit can terminate a worker only while it runs JavaScript. With an interrupt buffer, Python regularly calls
  // JavaScript to check the buffer, even in an endless loop.
  python.setInterruptBuffer(new Int32Array(1));

  const writerTo = (channel: Channel, stream: "output" | "errors"): { write(bytes: Uint8Array): number } => {
    const decoder = new TextDecoder();
    return {
      write(bytes) {
        const text = decoder.decode(bytes, { stream: true });
        if (text.startsWith(STACK_DUMP_START)) channel.mute();
        channel.print(stream, text);
        return bytes.length;
      },
    };
  };
  return (job, channel) => {
    let unreadInput = new TextEncoder().encode(job.input);
    python.setStdin({
      read(target: Uint8Array) {
        const part = unreadInput.subarray(0, target.length);
        target.set(part);
        unreadInput = unreadInput.subarray(part.length);
        return part.length;
      },
    });
    python.setStdout(writerTo(channel, "output"));
    python.setStderr(writerTo(channel, "errors"));
    try {
      channel.end(JSON.parse(runJob(JSON.stringify(job)), reviveNonFinite) as RunResult);
    } catch (error) {
      // The interpreter itself has stopped: the browser's stack filled before Python's recursion limit, or
      // os._exit was called.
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
  };
});

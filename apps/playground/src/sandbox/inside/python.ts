// Runs jobs of Python in Pyodide, from files that the page hands in, since nothing here can reach the network.
import type { loadPyodide } from "pyodide";
import { type CellValue, MOST_MEMORY_MB, type Outcome, type PythonKit } from "../protocol.ts";
import { type Channel, serve } from "./channel.ts";
import harness from "./harness.py";

/** Never asked of a network: it only gives Pyodide's own requests an address. */
const HOME = "https://pyodide.invalid/";
const WASM_PAGE = 65_536;
/** What the interpreter itself takes. */
const INTERPRETER_MB = 40;

async function importFrom(file: Blob): Promise<Record<string, unknown>> {
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([file], { type: "text/javascript" }));
  await new Promise((resolve) => reader.addEventListener("loadend", resolve));
  return import(reader.result as string);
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

function valueFrom(value: null | string | { number: string }): CellValue {
  return value instanceof Object ? Number(value.number.replace("inf", "Infinity")) : value;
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
    ...(snapshot ? { _loadSnapshot: snapshot.arrayBuffer() } : { _makeSnapshot: true }),
  });
  globalThis.fetch = fetch;
  if (!snapshot) python.runPython(harness);
  const made = snapshot ? undefined : new Blob([python.makeMemorySnapshot() as Uint8Array<ArrayBuffer>]);
  const runJob = python.globals.get("run_job") as (job: string) => string;
  capMemory();

  const writerTo = (channel: Channel, stream: "output" | "errors"): { write(bytes: Uint8Array): number } => {
    const decoder = new TextDecoder();
    return {
      write(bytes) {
        channel.print(stream, decoder.decode(bytes, { stream: true }));
        return bytes.length;
      },
    };
  };
  return {
    snapshot: made,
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
        const result = JSON.parse(runJob(JSON.stringify(job))) as Omit<Outcome, "values"> & {
          values: Parameters<typeof valueFrom>[0][];
        };
        channel.end({ ...result, values: result.values.map(valueFrom) });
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

/* Imitates the parts of Node that contest programs use, so that the same file runs here and under `tote judge`. */
import type { Channel } from "./channel.ts";
import { formatLogArguments } from "./formatting.ts";
import { Bytes, bytesOf, createFileSystem } from "./node-files.ts";
import { type Listener, trackTimers } from "./node-timers.ts";

/** Thrown by process.exit. */
export class ProcessExit {
  readonly status: number;
  constructor(status: number) {
    this.status = status;
  }
}

class Emitter {
  readonly #listeners: { event: string; listener: Listener; isOnce: boolean }[] = [];
  on(event: string, listener: Listener, isOnce = false): this {
    this.#listeners.push({ event, listener, isOnce });
    return this;
  }
  once(event: string, listener: Listener): this {
    return this.on(event, listener, true);
  }
  emit(event: string, ...args: unknown[]): void {
    for (const entry of this.#listeners.filter((other) => other.event === event)) {
      if (entry.isOnce) this.#listeners.splice(this.#listeners.indexOf(entry), 1);
      entry.listener(...args);
    }
  }
}

interface NodeGlobals {
  writtenFiles: Record<string, string>;
  /** Resolves once the program has nothing left to wait for. */
  untilIdle(): Promise<void>;
}

/** Installs Node's globals. `onEnd` is called with a ProcessExit, or with an uncaught error. */
export function installNode(input: string, channel: Channel, onEnd: (error: unknown) => void): NodeGlobals {
  const writtenFiles: Record<string, string> = {};
  const { schedule, untilIdle } = trackTimers(onEnd);
  const fs = createFileSystem(input, writtenFiles, channel);

  let unreadInput: string | null = input;
  let hasEncoding = false;
  const takeInput = (): string | Bytes | null => {
    const text = unreadInput;
    unreadInput = null;
    return text === null || hasEncoding ? text : bytesOf(text);
  };
  const stdin = Object.assign(new Emitter(), {
    fd: 0,
    read: takeInput,
    resume: () => stdin,
    pause: () => stdin,
    setEncoding: () => {
      hasEncoding = true;
      return stdin;
    },
    async *[Symbol.asyncIterator]() {
      yield takeInput();
    },
  });
  const outputStream = (fd: number): object => ({
    fd,
    write: (text: unknown) => fs.writeSync(fd, text) >= 0,
    on() {},
  });
  const process = Object.assign(new Emitter(), {
    stdin,
    stdout: outputStream(1),
    stderr: outputStream(2),
    argv: ["node", "main.js"],
    env: {},
    platform: "linux",
    nextTick: (callback: Listener) => queueMicrotask(callback),
    exit(status = 0): never {
      // Reports the exit before throwing, because the program may catch the exception.
      onEnd(new ProcessExit(status));
      throw new ProcessExit(status);
    },
  });
  const createInterface = (): Emitter => {
    const lines = input.trimEnd().split("\n");
    let isClosed = false;
    const reader = Object.assign(new Emitter(), {
      close() {
        if (isClosed) return;
        isClosed = true;
        reader.emit("close");
      },
      question(prompt: string, reply: Listener) {
        fs.writeSync(1, prompt);
        reader.once("line", reply);
      },
      [Symbol.asyncIterator]: () =>
        (async function* (allLines) {
          yield* allLines;
        })([...lines]),
    });
    schedule(() => {
      for (const line of lines) reader.emit("line", line);
      reader.close();
    });
    return reader;
  };
  const modules: Record<string, unknown> = { fs, process, readline: { createInterface }, os: { EOL: "\n" } };
  const module = { exports: {} };
  const require = (name: string): unknown => {
    const foundModule = modules[name.replace(/^node:/, "")];
    if (!foundModule)
      throw new Error(`Cannot find module '${name}'. This page has only ${Object.keys(modules).join(", ")}`);
    return foundModule;
  };
  const loggerFor =
    (fd: number) =>
    (...args: unknown[]) =>
      void fs.writeSync(fd, `${args.length > 0 ? formatLogArguments(args) : ""}\n`);
  Object.assign(console, {
    log: loggerFor(1),
    info: loggerFor(1),
    debug: loggerFor(1),
    table: loggerFor(1),
    warn: loggerFor(2),
    error: loggerFor(2),
  });
  Object.assign(globalThis, {
    process,
    module,
    exports: module.exports,
    global: globalThis,
    require: Object.assign(require, { main: module }),
    Buffer: {
      alloc: (length: number) => new Bytes(length),
      from: (source: string | number[]) => (typeof source === "string" ? bytesOf(source) : new Bytes(source)),
      concat: (parts: Bytes[]) => bytesOf(parts.join("")),
    },
  });
  schedule(() => {
    stdin.emit("readable");
    if (unreadInput !== null) stdin.emit("data", hasEncoding ? input : bytesOf(input));
    stdin.emit("end");
    stdin.emit("close");
  });
  return { writtenFiles, untilIdle: () => untilIdle().then(() => process.emit("exit")) };
}

/* Programs that test each limit and restriction of the sandbox, in any browser. */
import { once } from "node:events";
import { createServer } from "node:http";

export const HELLO = { Python: "print(10.4)", JavaScript: "console.log(10.4)" };
export const OVER_LIMIT_PROGRAMS = {
  Python: [
    ["print('before')\nwhile True: pass", "stopped after 4 seconds"],
    [
      "while True:\n  try: print('x' * 99)\n  except BaseException: pass",
      "after printing 200,000 characters",
    ],
    ["def f(): return f() + 1\nf()", "recursion went too deep"],
    [
      "import sys, functools\nsys.setrecursionlimit(10**7)\n@functools.cache\ndef f(n): return f(n + 1)\nf(0)",
      "recursion went too deep",
    ],
    ["rows = []\nwhile True: rows.append([0] * 10**6)", "too much memory"],
    ["bytearray(10**9)", "too much memory"],
  ],
  JavaScript: [
    ["console.log('before'); for (;;);", "stopped after 4 seconds"],
    ["for (;;) try { console.log('x'.repeat(99)); } catch {}", "after printing 200,000 characters"],
    ["const f = () => f() + 1; f();", "recursion went too deep"],
    ["new Float64Array(1e9);", "too much memory"],
    ["Array(1e9).fill(0);", "too much memory"],
    // Allocating memory without writing to it is fast, so this reaches the total memory limit long before the
    // time limit.
    ["const rows = []; for (;;) rows.push(new Float64Array(1e7));", "too much memory"],
  ],
};
export const ERRORS = {
  Python: [
    ["x = 1\ny = (\n", "SyntaxError", "y = ("],
    ["def f():\n    return [][1]\nf()", "IndexError", "return [][1]"],
  ],
  JavaScript: [
    ["let x = 1;\nlet x = 2;", "SyntaxError", "let x = 2;"],
    ["setTimeout(() => {\n  null.late;\n});", "TypeError", "null.late;"],
    ["function f() {\n  return null.x;\n}\nf();", "TypeError", "return null.x;"],
  ],
};
/** Each program prints whether it can see state from an earlier run, and then creates that state. */
export const STATE_LEAKS = {
  Python:
    "import math, os\nprint(hasattr(math, 'left'), os.path.exists('/tmp/left'))\nmath.left = 1\nopen('/tmp/left', 'w').close()",
  JavaScript: "console.log('left' in globalThis, 'left' in Math); globalThis.left = Math.left = 1;",
};

/** Starts a local server, and returns programs that try to reach it, the page and the storage. */
export async function startListener() {
  const arrivals = [];
  const listener = createServer((_, response) =>
    response.writeHead(200, { "Access-Control-Allow-Origin": "*", "Content-Type": "text/javascript" }).end(),
  );
  listener.on("connection", () => arrivals.push("a connection"));
  await once(listener.listen(0, "127.0.0.1"), "listening");
  const target = `http://127.0.0.1:${listener.address().port}/`;
  const probe = `(() => {
      const opened = [];
      const tries = {
        request() { const request = new XMLHttpRequest(); request.open("GET", "${target}", false); request.send(); },
        database: () => indexedDB.open("any"),
        caches: () => caches.keys(),
        storage: () => localStorage.length,
        page: () => parent.document.title,
      };
      for (const [name, attempt] of Object.entries(tries)) try { attempt(); opened.push(name); } catch {}
      fetch("${target}", { mode: "no-cors" }).catch(() => {});
      import("${target}").catch(() => {});
      try { new WebSocket("${target.replace("http", "ws")}"); } catch {}
      try { new Worker("data:text/javascript,fetch('${target}')"); } catch {}
      return "origin " + origin + ", opened " + opened.length;
    })()`;
  const programs = {
    Python: `import time\nfrom pyodide.code import run_js\nprint(run_js(${JSON.stringify(probe)}))\ntime.sleep(0.5)`,
    JavaScript: `console.log(${probe}); setTimeout(() => {}, 500);`,
  };
  return { listener, target, arrivals, programs };
}

/**
 * Call this last. As Node ends, it waits for V8's compiler threads, and one of them may be waiting for Node to collect
 * garbage, so both wait for ever (nodejs/node 54918). V8's own way to wait lets them have their memory.
 */
export function letCompilerFinish(v8: typeof import("node:v8")): void {
  try {
    v8.setFlagsFromString("--allow-natives-syntax");
    new Function("%WaitForBackgroundOptimization()")();
  } catch {
    // This V8 lacks it, and there is no other way.
  }
}

/**
 * Call this just before the process ends, to avoid a deadlock in Node (nodejs/node 54918). At exit, Node
 * waits for V8's compiler threads, while one of them may be waiting for the main thread to collect garbage.
 * V8's own wait function still collects garbage, so the threads can finish.
 */
export function waitForV8Compiler(setV8Flags: (flags: string) => void): void {
  try {
    setV8Flags("--allow-natives-syntax");
    new Function("%WaitForBackgroundOptimization()")();
  } catch {
    // This version of V8 lacks the function, and there is no alternative.
  }
}

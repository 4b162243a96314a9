import { showProgress } from "../io/terminal.ts";
import { limitHeapGrowth } from "./heap.ts";
import type { JudgingContext } from "./test-submission.ts";

const UPDATES_PER_GARBAGE_COLLECTION = 200;

/** Callbacks that show the progress through `testCount` tests. They also run the garbage collector regularly. */
export function progressReporter(testCount: number): Pick<JudgingContext, "onProgress" | "onExperiment"> {
  const collectGarbage = limitHeapGrowth();
  let finishedCount = 0;
  let updateCount = 0;
  const show = (text: string): void => {
    if (++updateCount % UPDATES_PER_GARBAGE_COLLECTION === 0) collectGarbage();
    showProgress(text);
  };
  return {
    onProgress(path, finishedTests) {
      finishedCount += finishedTests;
      show(`judging: ${finishedCount} of ${testCount} tests, ${path}`);
    },
    onExperiment: (path, activity) => show(`finding the fault in ${path}: ${activity}`),
  };
}

import { type ReactNode, useState } from "react";
import type { Language } from "../../sandbox/protocol.ts";
import type { Exercise } from "./exercises/exercise.ts";

/** Shows the hints one at a time, and the worked solution on request. Neither changes the learner's code. */
export function HintsAndSolution({
  exercise: { hints, solutions },
  language,
}: {
  exercise: Exercise;
  language: Language;
}): ReactNode {
  const [shownHintCount, setShownHintCount] = useState(0);
  const [isSolutionShown, setIsSolutionShown] = useState(false);
  return (
    <div className="stack tight">
      <ol className="hints stack tight" aria-label="Hints" aria-live="polite">
        {hints.slice(0, shownHintCount).map((hint) => (
          <li key={hint}>{hint}</li>
        ))}
      </ol>
      <p className="row">
        <button
          type="button"
          aria-disabled={shownHintCount >= hints.length}
          onClick={() => setShownHintCount(shownHintCount + 1)}
        >
          {shownHintCount === 0 ? "Hint" : "Next hint"}
        </button>
        <button
          type="button"
          aria-expanded={isSolutionShown}
          onClick={() => setIsSolutionShown(!isSolutionShown)}
        >
          Worked solution
        </button>
      </p>
      {isSolutionShown && <pre className="card solution">{solutions[language]}</pre>}
    </div>
  );
}

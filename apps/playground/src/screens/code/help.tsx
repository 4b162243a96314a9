import { type ReactNode, useState } from "react";
import type { Language } from "../../sandbox/protocol.ts";
import type { Exercise } from "./exercises/exercise.ts";

/** Shows the hints one at a time, and the worked solution on request. Neither changes the learner's code. */
export function Help({
  exercise: { hints, solutions },
  language,
}: {
  exercise: Exercise;
  language: Language;
}): ReactNode {
  const [count, setCount] = useState(0);
  const [isShown, setIsShown] = useState(false);
  return (
    <div className="stack tight">
      <ol className="hints stack tight" aria-label="Hints" aria-live="polite">
        {hints.slice(0, count).map((hint) => (
          <li key={hint}>{hint}</li>
        ))}
      </ol>
      <p className="row">
        <button type="button" aria-disabled={count >= hints.length} onClick={() => setCount(count + 1)}>
          {count === 0 ? "Hint" : "Next hint"}
        </button>
        <button type="button" aria-expanded={isShown} onClick={() => setIsShown(!isShown)}>
          Worked solution
        </button>
      </p>
      {isShown && <pre className="card solution">{solutions[language]}</pre>}
    </div>
  );
}

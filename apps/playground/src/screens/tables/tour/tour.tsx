import type { ReactNode } from "react";
import { STOPS } from "./stops.ts";

/**
 * Shows one step of the tour. It calls `onStep` with the index of the step to go to, or with undefined to end
 * the tour.
 */
export function Tour({ step, onStep }: { step: number; onStep(step?: number): void }): ReactNode {
  const { title, text, task } = STOPS[step]!;
  const isLast = step === STOPS.length - 1;
  return (
    <section className="tour" aria-label="Lesson">
      <div role="status" aria-atomic="true">
        <h2>
          <span className="quiet">{`${step + 1} of ${STOPS.length}`}</span> {title}
        </h2>
        <p>
          {text} <b>{task}</b>
        </p>
      </div>
      <div className="row">
        <button type="button" aria-disabled={step === 0} onClick={() => step > 0 && onStep(step - 1)}>
          Back
        </button>
        <button type="button" className="primary" onClick={() => onStep(isLast ? undefined : step + 1)}>
          {isLast ? "Finish" : "Continue"}
        </button>
      </div>
    </section>
  );
}

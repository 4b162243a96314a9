import type { ReactNode } from "react";
import { TOUR_STEPS } from "./stops.ts";

/** Shows one step of the tour. `onGoToStep` gets the new step's index, or undefined to end the tour. */
export function Tour({ step, onGoToStep }: { step: number; onGoToStep(step?: number): void }): ReactNode {
  const { title, text, task } = TOUR_STEPS[step]!;
  const isLast = step === TOUR_STEPS.length - 1;
  return (
    <section className="tour" aria-label="Lesson">
      <div role="status" aria-atomic="true">
        <h2>
          <span className="quiet">{`${step + 1} of ${TOUR_STEPS.length}`}</span> {title}
        </h2>
        <p>
          {text} <b>{task}</b>
        </p>
      </div>
      <div className="row">
        <button type="button" aria-disabled={step === 0} onClick={() => step > 0 && onGoToStep(step - 1)}>
          Back
        </button>
        <button type="button" className="primary" onClick={() => onGoToStep(isLast ? undefined : step + 1)}>
          {isLast ? "Finish" : "Continue"}
        </button>
      </div>
    </section>
  );
}

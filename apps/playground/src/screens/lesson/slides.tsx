import type { ReactNode } from "react";
import { Slide } from "../../site/presenting.tsx";
import { useProgress } from "../../state/progress.ts";
import { replaceAddress } from "../../state/use-location.ts";
import { Select } from "../../ui/controls.tsx";
import { clamp } from "../../words/numbers.ts";
import type { Examples } from "../../worker/lesson-calls.ts";
import { CHAPTERS } from "./chapters/index.ts";
import { StepView } from "./step-view.tsx";
import "./slides.css";

const ALL_SLIDES = CHAPTERS.flatMap((chapter) =>
  chapter.steps.map((step) => ({ chapter, step, anchor: `${chapter.id}/${step.id}` })),
);

/**
 * Shows the lesson as slides, with one step on each. Every question starts unanswered, and answers given on
 * the slides are not saved.
 */
export function Slides({ fragment, examples }: { fragment: string; examples: Examples }): ReactNode {
  const [progress, onProgress] = useProgress(false);
  const slides = ALL_SLIDES.filter(({ step, anchor }) => !step.isOptional || fragment === anchor);
  const index = Math.max(
    0,
    slides.findIndex(({ chapter, anchor }) => fragment === anchor || fragment === chapter.id),
  );
  const { chapter, step } = slides[index]!;
  const moveSlides = (offset: number): void =>
    replaceAddress(`#${slides[clamp(index + offset, 0, slides.length - 1)]!.anchor}`);
  const toolbar = (
    <>
      <h1 aria-live="polite">{step.title}</h1>
      <Select
        label="Chapter"
        value={chapter.id}
        options={Object.fromEntries(CHAPTERS.map(({ id, title }, number) => [id, `${number + 1}. ${title}`]))}
        onChange={(id) => replaceAddress(`#${id}`)}
      />
      <button type="button" aria-label="Previous slide" title="PageUp" onClick={() => moveSlides(-1)}>
        ←
      </button>
      <span>{`${index + 1} of ${slides.length}`}</span>
      <button type="button" aria-label="Next slide" title="PageDown" onClick={() => moveSlides(1)}>
        →
      </button>
    </>
  );
  return (
    <Slide bar={toolbar}>
      <StepView
        key={step.id}
        {...{ step, examples, onProgress, moveSlides }}
        record={progress[step.id]}
        earlierAnswer={progress[step.usesAnswerOf ?? ""]?.tried}
      />
    </Slide>
  );
}

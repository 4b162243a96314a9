import type { ReactNode } from "react";
import type { Steps } from "../../state/progress.ts";
import { Boundary } from "../../ui/boundary.tsx";
import type { Examples } from "../../worker/lesson-calls.ts";
import { type Stage, StageContext, type Step } from "./task.ts";

interface StepViewProps extends Pick<Stage, "turn"> {
  step: Step;
  examples: Examples;
  progress: Steps;
  onProgress(changed: Steps): void;
}

export function StepView({
  step: { id, View },
  examples,
  progress,
  onProgress,
  turn,
}: StepViewProps): ReactNode {
  const record = progress[id];
  return (
    <StageContext value={{ record: record ?? {}, save: (saved) => onProgress({ [id]: saved }), turn }}>
      <Boundary onRetry={() => onProgress({ [id]: undefined })}>
        <View {...examples} />
      </Boundary>
    </StageContext>
  );
}

import { memo, type ReactNode } from "react";
import type { StepRecord, Steps } from "../../state/progress.ts";
import { Boundary } from "../../ui/boundary.tsx";
import type { Examples } from "../../worker/lesson-calls.ts";
import { type Stage, StageContext, type Step } from "./task.ts";

interface StepViewProps extends Pick<Stage, "turn"> {
  step: Step;
  examples: Examples;
  record: StepRecord | undefined;
  onProgress(changed: Steps): void;
}

/** Work in one step does not redraw the others. */
export const StepView = memo(function StepView({
  step: { id, View },
  examples,
  record,
  onProgress,
  turn,
}: StepViewProps): ReactNode {
  return (
    <StageContext value={{ record: record ?? {}, save: (saved) => onProgress({ [id]: saved }), turn }}>
      <Boundary onRetry={() => onProgress({ [id]: undefined })}>
        <View {...examples} />
      </Boundary>
    </StageContext>
  );
});

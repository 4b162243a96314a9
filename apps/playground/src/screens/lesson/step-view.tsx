import { memo, type ReactNode, useState } from "react";
import type { StepRecord, Steps } from "../../state/progress.ts";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import type { Examples } from "../../worker/lesson-calls.ts";
import { useCall } from "../../worker/use-call.ts";
import { inputOf, type Numbers, NumbersForm } from "./parts/numbers-form.tsx";
import { type Stage, StageContext, type Step } from "./task.ts";

interface StepViewProps extends Pick<Stage, "turn"> {
  step: Step;
  examples: Examples;
  record: StepRecord | undefined;
  earlier: unknown;
  onProgress(changed: Steps): void;
}

/** Work in one step does not redraw the others. Numbers that the learner changes are not stored, and leave their answer alone. */
export const StepView = memo(function StepView({
  step: { id, View, example, hasCosts = false },
  examples,
  record = {},
  earlier,
  onProgress,
  turn,
}: StepViewProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [numbers, setNumbers] = useState<Numbers>();
  const [solved, setSolved] = useState<StepRecord>();
  const { result } = useCall("wholeTables", numbers && { input: inputOf(numbers) });
  const tables = record.status && numbers && result;
  const usual = example && examples[example].problem;
  const form = usual && !turn && (
    <details
      className="numbers"
      open={isOpen}
      onToggle={({ currentTarget }) => {
        setIsOpen(currentTarget.open);
        if (!currentTarget.open) setNumbers(undefined);
      }}
    >
      <summary>
        {isOpen ? "Back to the lesson's numbers" : `Change the odds${hasCosts ? " and the costs" : ""}`}
      </summary>
      {isOpen && (
        <NumbersForm
          numbers={numbers ?? { ...usual, prize: Number(usual.prize) }}
          hasCosts={hasCosts}
          onChange={setNumbers}
        />
      )}
    </details>
  );
  const stage: Stage = tables
    ? { record: solved ?? record, save() {}, changed: { input: tables.input, show: setSolved } }
    : { record, save: (saved) => onProgress({ [id]: saved }), turn };
  return (
    <StageContext value={{ ...stage, form, earlier }}>
      <ErrorBoundary onRetry={() => (tables ? setNumbers(undefined) : onProgress({ [id]: undefined }))}>
        <View {...examples} {...(tables && example && { [example]: tables })} />
      </ErrorBoundary>
    </StageContext>
  );
});

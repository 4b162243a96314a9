import { memo, type ReactNode, useState } from "react";
import type { StepRecord, Steps } from "../../state/progress.ts";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import type { Examples } from "../../worker/lesson-calls.ts";
import { useCall } from "../../worker/use-call.ts";
import { type ExampleNumbers, formatInput, NumbersForm } from "./parts/numbers-form.tsx";
import { type Step, StepContext, type StepEnvironment } from "./task.ts";

interface StepViewProps extends Pick<StepEnvironment, "moveSlides"> {
  step: Step;
  examples: Examples;
  record: StepRecord | undefined;
  earlierAnswer: unknown;
  onProgress(changedSteps: Steps): void;
}

/**
 * Shows one step of the lesson and provides its StepContext. It is memoised, so that answering one step does
 * not redraw the others. If the learner changes the example's numbers, nothing is saved: neither the new
 * numbers nor the answer for them.
 */
export const StepView = memo(function StepView({
  step: { id, View, editableExample, canEditCosts = false },
  examples,
  record = {},
  earlierAnswer,
  onProgress,
  moveSlides,
}: StepViewProps): ReactNode {
  const [isFormOpen, setIsFormOpen] = useState(false);
  const [editedNumbers, setEditedNumbers] = useState<ExampleNumbers>();
  const [customRecord, setCustomRecord] = useState<StepRecord>();
  const { result } = useCall("wholeTables", editedNumbers && { input: formatInput(editedNumbers) });
  const customTables = record.status && editedNumbers && result;
  const defaultProblem = editableExample && examples[editableExample].problem;
  const numbersForm = defaultProblem && !moveSlides && (
    <details
      className="numbers"
      open={isFormOpen}
      onToggle={({ currentTarget }) => {
        setIsFormOpen(currentTarget.open);
        if (!currentTarget.open) setEditedNumbers(undefined);
      }}
    >
      <summary>
        {isFormOpen
          ? "Back to the lesson's numbers"
          : `Change the odds${canEditCosts ? " and the costs" : ""}`}
      </summary>
      {isFormOpen && (
        <NumbersForm
          numbers={editedNumbers ?? { ...defaultProblem, prize: Number(defaultProblem.prize) }}
          canEditCosts={canEditCosts}
          onChange={setEditedNumbers}
        />
      )}
    </details>
  );
  const environment: StepEnvironment = customTables
    ? {
        record: customRecord ?? record,
        saveRecord() {},
        customNumbers: { input: customTables.input, showSolution: setCustomRecord },
      }
    : { record, saveRecord: (newRecord) => onProgress({ [id]: newRecord }), moveSlides };
  return (
    <StepContext value={{ ...environment, numbersForm, earlierAnswer }}>
      <ErrorBoundary
        onRetry={() => (customTables ? setEditedNumbers(undefined) : onProgress({ [id]: undefined }))}
      >
        <View {...examples} {...(customTables && editableExample && { [editableExample]: customTables })} />
      </ErrorBoundary>
    </StepContext>
  );
});

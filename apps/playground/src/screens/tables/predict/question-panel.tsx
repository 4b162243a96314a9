import { Checkbox } from "radix-ui";
import { type ReactNode, useState } from "react";
import type { Quiz } from "../../../figures/quiz.ts";
import { StepPanel } from "../../../figures/step-panel.tsx";
import { digitsToSeparate, looksSame, readNumber, short } from "../../../words/numbers.ts";
import type { Question } from "./question.ts";
import "./predict.css";

interface QuestionPanelProps {
  question: Question;
  quiz: Quiz;
  isPresenting: boolean;
  onToggle(cursor: readonly number[]): void;
  onReveal(isRight: boolean): void;
  onNext(): void;
}

/** Three significant digits are enough, even with the rounding of the numbers shown. */
const CLOSE_ENOUGH = 0.006;

export function QuestionPanel({
  question,
  quiz,
  isPresenting,
  onToggle,
  onReveal,
  onNext,
}: QuestionPanelProps): ReactNode {
  const { facts, candidates, value, slips, explanation } = question;
  const [typed, setTyped] = useState("");
  const [wasUnreadable, setWasUnreadable] = useState(false);
  const guess = readNumber(typed);
  const isNear = (other: number): boolean => Math.abs(guess - other) <= CLOSE_ENOUGH * other;
  // In a large table the options differ by less than that, and then the nearest one is what was meant.
  const meant = [value, ...slips.map((slip) => slip.value)].reduce((a, b) =>
    Math.abs(guess - b) < Math.abs(guess - a) ? b : a,
  );
  const hasValue = isNear(value) && looksSame(meant, value);
  const digits = digitsToSeparate([value, ...slips.map((slip) => slip.value)], 3) + 1;
  const isChosen = (cursor: readonly number[]): boolean =>
    quiz.chosen.some((other) => String(other) === String(cursor));
  const misjudged = candidates.filter(({ cursor, isSource }) => isChosen(cursor) !== isSource);
  const isRight = misjudged.length === 0 && hasValue;
  const { isConcealed } = quiz;
  return (
    <form
      className="stack"
      aria-label="Your prediction"
      onSubmit={(event) => {
        event.preventDefault();
        setWasUnreadable(Number.isNaN(guess));
        if (!isConcealed) onNext();
        else if (!Number.isNaN(guess)) onReveal(isRight);
      }}
    >
      <p>
        <b>
          What is <code>{explanation.name}</code>?
        </b>{" "}
        {facts}
      </p>
      <fieldset className="stack tight" disabled={!isConcealed}>
        <legend className="quiet">Which cells can it build on? Tick them, or click them in the table.</legend>
        {candidates.map(({ cursor, name, value }) => (
          // biome-ignore lint/a11y/noLabelWithoutControl: the checkbox is the button inside it
          <label key={name} className="candidate">
            <Checkbox.Root
              className="icon"
              checked={isChosen(cursor)}
              onCheckedChange={() => onToggle(cursor)}
            >
              <Checkbox.Indicator aria-hidden="true">✓</Checkbox.Indicator>
            </Checkbox.Root>
            <code>{`${name} = ${short(value, digits)}`}</code>
          </label>
        ))}
      </fieldset>
      <div className="row">
        <label className="inline">
          Its value
          <input
            inputMode="decimal"
            value={typed}
            readOnly={!isConcealed}
            aria-invalid={wasUnreadable}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
        <button type="submit" className="primary">
          {isConcealed ? "Check" : "Next question"}
        </button>
      </div>
      <div role="status" aria-label="Feedback">
        {wasUnreadable && <p className="alert">Type a number, such as 0.25.</p>}
        {!isConcealed && !Number.isNaN(guess) && (
          <ul className={isRight ? "success stack tight" : "alert stack tight"}>
            <li>
              <b>{isRight ? "Right: both the sources and the value." : "Not quite."}</b>
            </li>
            {misjudged.map(({ name, isSource, reason }) => (
              <li key={name}>{`${name} is ${isSource ? "a source" : "not a source"}: ${reason}.`}</li>
            ))}
            {!hasValue && (
              <li>{`The value is ${short(value, digits)}, not ${typed.trim()}. ${slips.find((slip) => isNear(slip.value) && slip.value === meant)?.hint ?? ""}`}</li>
            )}
          </ul>
        )}
      </div>
      {!isConcealed && isPresenting && <p>{`It is ${explanation.value}. ${explanation.sentence}`}</p>}
      {!isConcealed && !isPresenting && <StepPanel explanation={explanation} isHurried={false} />}
    </form>
  );
}

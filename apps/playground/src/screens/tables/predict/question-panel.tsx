import { Checkbox } from "radix-ui";
import { type ReactNode, useState } from "react";
import type { Quiz } from "../../../figures/quiz.ts";
import { isSameCell } from "../../../figures/same-cell.ts";
import { StepPanel } from "../../../figures/step-panel.tsx";
import { digitsToSeparate, formatNumber, readNumber } from "../../../words/numbers.ts";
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

const MIN_DIGITS = 3;
/**
 * The allowed error, in units of the last digit that the question asks for. The learner's own rounding can
 * cause 0.5. The other 0.25 is allowed because the numbers in the question are rounded too.
 */
const LAST_DIGIT_TOLERANCE = 0.75;

export function QuestionPanel({
  question,
  quiz,
  isPresenting,
  onToggle,
  onReveal,
  onNext,
}: QuestionPanelProps): ReactNode {
  const { neededNumbersText, candidates, value, commonMistakes, explanation } = question;
  const [typedText, setTypedText] = useState("");
  const [wasUnreadable, setWasUnreadable] = useState(false);
  const guess = readNumber(typedText);
  // In a large table, neighbouring cells have the same first digits, so the question asks for more digits.
  const otherValues = [...commonMistakes, ...candidates].map((other) => other.value);
  const digits = Math.max(
    MIN_DIGITS,
    ...otherValues.map((other) => digitsToSeparate([value, other], MIN_DIGITS)),
  );
  const isNearGuess = (other: number): boolean =>
    Math.abs(guess - other) <= LAST_DIGIT_TOLERANCE * 10 ** (Math.floor(Math.log10(other)) + 1 - digits);
  const nearestValue = otherValues.reduce(
    (a, b) => (Math.abs(guess - b) < Math.abs(guess - a) ? b : a),
    value,
  );
  const isValueRight = isNearGuess(value) && formatNumber(nearestValue, 12) === formatNumber(value, 12);
  const isChosen = (cursor: readonly number[]): boolean =>
    quiz.chosen.some((other) => isSameCell(other, cursor));
  const wrongCandidates = candidates.filter(({ cursor, isSource }) => isChosen(cursor) !== isSource);
  const isRight = wrongCandidates.length === 0 && isValueRight;
  const { isAnswerHidden } = quiz;
  return (
    <form
      className="stack"
      aria-label="Your prediction"
      onSubmit={(event) => {
        event.preventDefault();
        setWasUnreadable(Number.isNaN(guess));
        if (!isAnswerHidden) onNext();
        else if (!Number.isNaN(guess)) onReveal(isRight);
      }}
    >
      <p>
        <b>
          What is <code>{explanation.name}</code>?
        </b>{" "}
        {neededNumbersText}
      </p>
      <fieldset className="stack tight" disabled={!isAnswerHidden}>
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
            <code>{`${name} = ${formatNumber(value, digits + 1)}`}</code>
          </label>
        ))}
      </fieldset>
      <div className="row">
        <label className="inline">
          Its value
          <input
            inputMode="decimal"
            value={typedText}
            readOnly={!isAnswerHidden}
            aria-invalid={wasUnreadable}
            onChange={({ target }) => setTypedText(target.value)}
          />
        </label>
        <span className="quiet">{`to ${digits} digits`}</span>
        <button type="submit" className="primary">
          {isAnswerHidden ? "Check" : "Next question"}
        </button>
      </div>
      <div role="status" aria-label="Feedback">
        {wasUnreadable && <p className="alert">Type a number, such as 0.25.</p>}
        {!isAnswerHidden && !Number.isNaN(guess) && (
          <ul className={isRight ? "success stack tight" : "alert stack tight"}>
            <li>
              <b>{isRight ? "Right: both the sources and the value." : "Not quite."}</b>
            </li>
            {wrongCandidates.map(({ name, isSource, reason }) => (
              <li key={name}>{`${name} is ${isSource ? "a source" : "not a source"}: ${reason}.`}</li>
            ))}
            {!isValueRight && (
              <li>{`The value is ${formatNumber(value, digits + 1)}, not ${typedText.trim()}. ${commonMistakes.find((mistake) => isNearGuess(mistake.value) && mistake.value === nearestValue)?.hint ?? ""}`}</li>
            )}
          </ul>
        )}
      </div>
      {!isAnswerHidden && isPresenting && <p>{`It is ${explanation.value}. ${explanation.sentence}`}</p>}
      {!isAnswerHidden && !isPresenting && <StepPanel explanation={explanation} isPlayingFast={false} />}
    </form>
  );
}

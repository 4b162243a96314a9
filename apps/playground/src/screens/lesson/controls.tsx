import { type ReactNode, useId } from "react";
import { Select, Slider } from "../../ui/controls.tsx";
import { readNumber } from "../../words/numbers.ts";
import { isComplete, type Pieces } from "./models/pieces.ts";
import { type Feedback, incomplete, type Task } from "./task.ts";

export function NumberField({ label, task }: { label: string; task: Task<string> }): ReactNode {
  return (
    <label className="number-field">
      {label}
      <input
        inputMode="decimal"
        autoComplete="off"
        maxLength={24}
        value={task.answer}
        onChange={({ target }) => task.setAnswer(target.value)}
      />
    </label>
  );
}

/** Returns a function that parses the learner's text, and calls `judge` only if the text is a number. */
export function createNumberJudge(
  judge: (value: number) => Feedback | undefined,
): (answerText: string) => Feedback | undefined {
  return (answerText) =>
    Number.isFinite(readNumber(answerText))
      ? judge(readNumber(answerText))
      : incomplete("Type one number. A guess will do.");
}

/** Like `createNumberJudge`, but a number above 2 is read as a percentage: "40" means 0.4. */
export function createChanceJudge(
  judge: (chance: number) => Feedback,
): (answerText: string) => Feedback | undefined {
  return createNumberJudge((value) => judge(value > 2 ? value / 100 : value));
}

/** The answers to a multiple-choice question, by id, each with the feedback for choosing it. */
export type AnswerOptions = Record<string, { text: string; feedback: Feedback }>;

export function createOptionJudge(options: AnswerOptions): (chosenId: string) => Feedback {
  return (chosenId) => options[chosenId]?.feedback ?? incomplete("Choose an answer first. A guess will do.");
}

export function RadioOptions({ task, options }: { task: Task<string>; options: AnswerOptions }): ReactNode {
  const name = useId();
  return (
    <fieldset className="options" aria-label="Answers">
      {Object.entries(options).map(([id, { text }]) => (
        <label key={id}>
          <input type="radio" name={name} checked={task.answer === id} onChange={() => task.setAnswer(id)} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

export function CheckboxOptions({
  task,
  label,
  options,
}: {
  task: Task<string[]>;
  label: string;
  options: Record<string, { name: string }>;
}): ReactNode {
  const toggle = (id: string): void =>
    task.setAnswer(Object.keys(options).filter((other) => task.answer.includes(other) !== (other === id)));
  return (
    <fieldset className="options" aria-label={label}>
      {Object.entries(options).map(([id, { name }]) => (
        <label key={id}>
          <input type="checkbox" checked={task.answer.includes(id)} onChange={() => toggle(id)} />
          {name}
        </label>
      ))}
    </fieldset>
  );
}

/** Shows a gap in a formula as a menu. The learner fills the gap by choosing one of `pieces`. */
export function FormulaSlot({
  task,
  name,
  label = name,
  pieces,
  textOf = String,
}: {
  task: Task<Pieces>;
  name: string;
  label?: string;
  pieces: readonly string[];
  textOf?(piece: string): string;
}): ReactNode {
  return (
    <Select
      label={label}
      value={task.answer[name] ?? ""}
      options={Object.fromEntries(pieces.map((piece) => [piece, textOf(piece)]))}
      onChange={(piece) => task.setAnswer({ ...task.answer, [name]: piece })}
    />
  );
}

/** Wraps `judge` in a function that calls it only when the learner has filled every gap in the formula. */
export function createFormulaJudge(
  solution: Pieces,
  judge: (pieces: Pieces) => Feedback,
): (pieces: Pieces) => Feedback {
  return (pieces) => (isComplete(pieces, solution) ? judge(pieces) : incomplete("Fill every gap first."));
}

interface LabelledSliderProps {
  label: string;
  /** The value as it is displayed, such as "4 matches". */
  text: string;
  value: number;
  min?: number;
  max: number;
  onChange(value: number): void;
}

export function LabelledSlider({
  label,
  text,
  value,
  min = 0,
  max,
  onChange,
}: LabelledSliderProps): ReactNode {
  return (
    <div className="labelled-slider">
      <b>{text}</b>
      <Slider
        max={max - min}
        thumbs={[{ value: value - min, label, text }]}
        onChange={([position]) => onChange(position! + min)}
      />
    </div>
  );
}

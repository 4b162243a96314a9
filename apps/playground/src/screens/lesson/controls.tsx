import { type ReactNode, useId } from "react";
import { Select, Slider } from "../../ui/controls.tsx";
import { readNumber } from "../../words/numbers.ts";
import { hasNoGap, type Pieces } from "./models/pieces.ts";
import type { Task, Verdict } from "./task.ts";

export function NumberField({ label, task }: { label: string; task: Task<string> }): ReactNode {
  return (
    <label className="number-field">
      {label}
      <input
        inputMode="decimal"
        autoComplete="off"
        maxLength={24}
        value={task.answer}
        onChange={({ target }) => task.set(target.value)}
      />
    </label>
  );
}

/** A try that is not yet an answer, and so is neither right nor wrong. */
export function unfinished(says: string): Verdict {
  return { isRight: false, isPlain: true, heading: "", says };
}

export function judgeNumber(
  judge: (value: number) => Verdict | undefined,
): (typed: string) => Verdict | undefined {
  return (typed) =>
    Number.isFinite(readNumber(typed))
      ? judge(readNumber(typed))
      : unfinished("Type one number. A guess will do.");
}

/** Each option brings its own reply. */
export type Options = Record<string, { text: string; verdict: Verdict }>;

export function judgeOption(options: Options): (chosen: string) => Verdict {
  return (chosen) => options[chosen]?.verdict ?? unfinished("Choose an answer first. A guess will do.");
}

export function OneOf({ task, options }: { task: Task<string>; options: Options }): ReactNode {
  const name = useId();
  return (
    <fieldset className="options" aria-label="Answers">
      {Object.entries(options).map(([id, { text }]) => (
        <label key={id}>
          <input type="radio" name={name} checked={task.answer === id} onChange={() => task.set(id)} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

export function SomeOf({
  task,
  label,
  options,
}: {
  task: Task<string[]>;
  label: string;
  options: Record<string, { name: string }>;
}): ReactNode {
  const toggle = (id: string): void =>
    task.set(Object.keys(options).filter((other) => task.answer.includes(other) !== (other === id)));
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

/** A gap in a formula, and the pieces that might fill it. */
export function Slot({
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
      onChange={(piece) => task.set({ ...task.answer, [name]: piece })}
    />
  );
}

/** Judges a formula once every gap that `solution` fills has been filled. */
export function judgePieces(
  solution: Pieces,
  judge: (pieces: Pieces) => Verdict,
): (pieces: Pieces) => Verdict {
  return (pieces) => (hasNoGap(pieces, solution) ? judge(pieces) : unfinished("Fill every gap first."));
}

interface DialProps {
  label: string;
  /** The value in words. */
  text: string;
  value: number;
  min?: number;
  max: number;
  onChange(value: number): void;
}

export function Dial({ label, text, value, min = 0, max, onChange }: DialProps): ReactNode {
  return (
    <div className="dial">
      <b>{text}</b>
      <Slider
        max={max - min}
        thumbs={[{ value: value - min, label, text }]}
        onChange={([moved]) => onChange(moved! + min)}
      />
    </div>
  );
}

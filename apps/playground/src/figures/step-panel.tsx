import { type ReactNode, useState } from "react";
import "./step-panel.css";

/** One cell, told three ways. */
export interface Explanation {
  name: string;
  value: string;
  /** The terms of the maximum. */
  options: { label: string; formula: string; numbers: string; isWinner: boolean }[];
  sentence: string;
  code: readonly string[];
  activeLine: number;
}

interface StepProps {
  explanation: Explanation;
  /** Keeps a screen reader from being flooded while cells fly past. */
  isHurried: boolean;
}

function Sentence({ explanation: { name, value, sentence }, isHurried }: StepProps): ReactNode {
  return (
    <p className="sentence" role="status" aria-live={isHurried ? "off" : "polite"} aria-atomic="true">
      <span className="visually-hidden">{`${name} is ${value}. `}</span>
      {sentence}
    </p>
  );
}

/** The cell and its sentence alone, to go under a figure that fills the screen. */
export function StepCaption(props: StepProps): ReactNode {
  const { name, value } = props.explanation;
  return (
    <section className="step-caption" aria-label="Current cell">
      <p className="cell-name">
        <code>{name}</code> = <b>{value}</b>
      </p>
      <Sentence {...props} />
    </section>
  );
}

/** The lesson has the reader find the recurrence, so it is folded away until asked for. A link asks for it. */
let isRecurrenceWanted = Boolean(globalThis.location?.hash);

export function StepPanel({ explanation, isHurried }: StepProps): ReactNode {
  const { name, value, options, code, activeLine } = explanation;
  const [isOpen, setIsOpen] = useState(isRecurrenceWanted);
  return (
    <section className="stack step" aria-label="Current cell">
      <p className="cell-name">
        <code>{name}</code> = <b>{value}</b>
      </p>
      <Sentence {...{ explanation, isHurried }} />
      <details
        className="recurrence"
        open={isOpen}
        onToggle={({ currentTarget }) => {
          isRecurrenceWanted = currentTarget.open;
          setIsOpen(currentTarget.open);
        }}
      >
        <summary>Show the recurrence</summary>
        <ul className="options-list">
          {options.map(({ label, formula, numbers, isWinner }) => (
            <li key={label} className={isWinner ? `${label} winner` : label}>
              <span>{label}</span>
              <code className="quiet">{formula}</code>
              <span>
                {isWinner && (
                  <span role="img" aria-label="winner">
                    ✓
                  </span>
                )}
              </span>
              <code>{numbers}</code>
            </li>
          ))}
        </ul>
        <ol className="pseudocode" aria-label="Pseudocode">
          {code.map((line, index) => (
            <li key={line} aria-current={index === activeLine ? "step" : undefined}>
              {line}
            </li>
          ))}
        </ol>
      </details>
    </section>
  );
}

import type { ReactNode } from "react";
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
      <span className="unseen">{`${name} is ${value}. `}</span>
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

export function StepPanel({ explanation, isHurried }: StepProps): ReactNode {
  const { name, value, options, code, activeLine } = explanation;
  return (
    <section className="stack step" aria-label="Current cell">
      <div className="recurrence">
        <p className="cell-name">
          <code>{name}</code> = <b>{value}</b>
          {options.length > 0 && <span className="quiet">, the best of</span>}
        </p>
        <ul>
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
      </div>
      <Sentence {...{ explanation, isHurried }} />
      <ol className="pseudocode" aria-label="Pseudocode">
        {code.map((line, index) => (
          <li key={line} aria-current={index === activeLine ? "step" : undefined}>
            {line}
          </li>
        ))}
      </ol>
    </section>
  );
}

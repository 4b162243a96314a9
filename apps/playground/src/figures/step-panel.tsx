import { type ReactNode, useState } from "react";
import "./step-panel.css";

/** How one cell gets its value, explained in three ways: as options, as a sentence and as pseudocode. */
export interface Explanation {
  name: string;
  value: string;
  /** The options that the recurrence takes the maximum of. */
  options: { label: string; formula: string; numbers: string; isWinner: boolean }[];
  sentence: string;
  code: readonly string[];
  activeLine: number;
}

interface StepProps {
  explanation: Explanation;
  /** Whether the cursor is moving quickly by itself. If so, screen readers do not announce each cell. */
  isPlayingFast: boolean;
}

function Sentence({ explanation: { name, value, sentence }, isPlayingFast }: StepProps): ReactNode {
  return (
    <p className="sentence" role="status" aria-live={isPlayingFast ? "off" : "polite"} aria-atomic="true">
      <span className="visually-hidden">{`${name} is ${value}. `}</span>
      {sentence}
    </p>
  );
}

/** Shows only the cell's value and one sentence about it. It goes under a figure that fills the screen. */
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

/**
 * Whether the recurrence is expanded. It starts collapsed, because the lesson asks the learner to discover
 * it, unless the page was opened from a shared link. This is a module variable, so it keeps its value when
 * the view changes.
 */
let wasRecurrenceOpen = Boolean(globalThis.location?.hash);

export function StepPanel({ explanation, isPlayingFast }: StepProps): ReactNode {
  const { name, value, options, code, activeLine } = explanation;
  const [isOpen, setIsOpen] = useState(wasRecurrenceOpen);
  return (
    <section className="stack step" aria-label="Current cell">
      <p className="cell-name">
        <code>{name}</code> = <b>{value}</b>
      </p>
      <Sentence {...{ explanation, isPlayingFast }} />
      <details
        className="recurrence"
        open={isOpen}
        onToggle={({ currentTarget }) => {
          wasRecurrenceOpen = currentTarget.open;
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

import type { Match, Outcome } from "@tote-solver/core";
import { type ReactNode, useId } from "react";
import { MARK_NAMES, MARKS, OUTCOMES } from "../../words/signs.ts";
import "./ticket-form.css";

interface TicketFormProps {
  title: string;
  matches: readonly Match[];
  marks: readonly (readonly Outcome[])[];
  /** The matches' real results, which get an outline. */
  results?: readonly Outcome[];
  /** If given, the user can mark and unmark each outcome. */
  onChangeMarks?(marks: Outcome[][]): void;
  /**
   * If given, the user can move the ticket's double or triple to another match. `mark` is 1 for the double
   * and 2 for the triple.
   */
  onMoveMark?(match: number, mark: number): void;
  /** Text to show under the ticket. */
  children?: ReactNode;
}

/** The double and the triple, as indices into MARKS. */
const DOUBLE_AND_TRIPLE = [1, 2];

/** A ticket with the chance of every outcome printed on it. */
export function TicketForm({
  title,
  matches,
  marks,
  results,
  onChangeMarks,
  onMoveMark,
  children,
}: TicketFormProps): ReactNode {
  const id = useId();
  const toggle = (match: number, outcome: Outcome): void =>
    onChangeMarks?.(
      marks.map((markedOutcomes, index) =>
        OUTCOMES.filter((other) => markedOutcomes.includes(other) !== (index === match && other === outcome)),
      ),
    );
  return (
    <div className="ticket-form">
      <table>
        <caption>{title}</caption>
        <thead>
          <tr>
            {["match", ...OUTCOMES, ...(onMoveMark ? MARKS.slice(1) : [])].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...matches.entries()].map(([match, chances]) => (
            <tr key={match} className={MARK_NAMES[marks[match]!.length]}>
              <th scope="row">{match + 1}</th>
              {OUTCOMES.map((outcome) => {
                const isMarked = marks[match]!.includes(outcome);
                const isResult = results?.[match] === outcome;
                return (
                  <td
                    key={outcome}
                    className={`outcome${isMarked ? " marked" : ""}${isResult ? " happened" : ""}`}
                  >
                    {onChangeMarks ? (
                      <button
                        type="button"
                        aria-label={`Match ${match + 1} ${outcome}, chance ${chances[outcome]}`}
                        aria-pressed={isMarked}
                        onClick={() => toggle(match, outcome)}
                      >
                        {chances[outcome]}
                      </button>
                    ) : (
                      <>
                        {chances[outcome]}
                        {isMarked && <span className="visually-hidden"> marked</span>}
                      </>
                    )}
                  </td>
                );
              })}
              {onMoveMark &&
                DOUBLE_AND_TRIPLE.map((mark) => (
                  <td key={mark}>
                    <label>
                      <input
                        type="radio"
                        name={`${id} ${mark}`}
                        aria-label={`The ${MARKS[mark]} on match ${match + 1}`}
                        checked={marks[match]!.length === mark + 1}
                        onChange={() => onMoveMark(match, mark)}
                      />
                    </label>
                  </td>
                ))}
            </tr>
          ))}
        </tbody>
      </table>
      {children && <p>{children}</p>}
    </div>
  );
}

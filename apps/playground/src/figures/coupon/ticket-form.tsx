import type { Match, Outcome } from "@tote-solver/core";
import { type ReactNode, useId } from "react";
import { MARK_NAMES, MARKS, OUTCOMES } from "../../words/signs.ts";
import "./ticket-form.css";

interface TicketFormProps {
  title: string;
  matches: readonly Match[];
  marks: readonly (readonly Outcome[])[];
  /** The real results, to be ringed. */
  results?: readonly Outcome[];
  /** Lets each outcome be marked and unmarked. */
  onMarks?(marks: Outcome[][]): void;
  /** Lets the ticket's one double (1) and one triple (2) be moved. */
  onPlace?(match: number, mark: number): void;
  /** A line along the bottom. */
  children?: ReactNode;
}

const WIDE_MARKS = [1, 2];

/** A ticket with the chance of every outcome printed on it. */
export function TicketForm({
  title,
  matches,
  marks,
  results,
  onMarks,
  onPlace,
  children,
}: TicketFormProps): ReactNode {
  const id = useId();
  const toggle = (match: number, outcome: Outcome): void =>
    onMarks?.(
      marks.map((marked, index) =>
        OUTCOMES.filter((other) => marked.includes(other) !== (index === match && other === outcome)),
      ),
    );
  return (
    <div className="ticket-form">
      <table>
        <caption>{title}</caption>
        <thead>
          <tr>
            {["match", ...OUTCOMES, ...(onPlace ? MARKS.slice(1) : [])].map((name) => (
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
                    {onMarks ? (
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
              {onPlace &&
                WIDE_MARKS.map((mark) => (
                  <td key={mark}>
                    <label>
                      <input
                        type="radio"
                        name={`${id} ${mark}`}
                        aria-label={`The ${MARKS[mark]} on match ${match + 1}`}
                        checked={marks[match]!.length === mark + 1}
                        onChange={() => onPlace(match, mark)}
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

import type { Outcome, Problem } from "@tote-solver/core";
import type { Appraisal, Tickets } from "@tote-solver/core/tables";
import { ToggleGroup } from "radix-ui";
import type { ReactNode } from "react";
import { describeMarkCounts } from "../../../figures/marking/explain.ts";
import { IntegerInput } from "../../../ui/controls.tsx";
import { usePagination } from "../../../ui/pager.tsx";
import { counted, formatNumber } from "../../../words/numbers.ts";
import { MARK_NAMES, OUTCOMES, typeName } from "../../../words/signs.ts";

interface LearnerTicketProps {
  problem: Problem;
  tickets: Tickets;
  appraisal: Appraisal["tickets"][number] | undefined;
  name: string;
  coinsLeft: number;
  onApplyRule(): void;
  onChange(tickets: Tickets): void;
  onRemove(): void;
}

/** The controls for marking one of the learner's tickets, and for choosing how many copies to buy. */
export function LearnerTicket({
  problem,
  tickets,
  appraisal,
  name,
  coinsLeft,
  onApplyRule,
  onChange,
  onRemove,
}: LearnerTicketProps): ReactNode {
  const { ticketType, count, marks } = tickets;
  const type = problem.ticketTypes[ticketType]!;
  const { indices, pager } = usePagination(marks.length, 13, "matches");
  const setMarks = (match: number, markedOutcomes: string[]): void =>
    onChange({
      ...tickets,
      marks: marks.with(
        match,
        OUTCOMES.filter((outcome: Outcome) => markedOutcomes.includes(outcome)),
      ),
    });
  let status = `Needs ${describeMarkCounts(type.doubles, type.triples)}.`;
  if (appraisal?.fitsType) status = `Wins with a chance of ${formatNumber(appraisal.winProbability, 9)}.`;
  else if (appraisal?.blanks) status = `${counted(appraisal.blanks, "match", "matches")} unmarked. ${status}`;
  else if (appraisal)
    status = `${status} It has ${appraisal.doubles} and ${appraisal.triples}, so it does not count yet.`;
  return (
    <section className="ticket own-ticket" aria-label={name}>
      <div className="row spread">
        <b>{typeName(ticketType)}</b>
        <IntegerInput
          label="Copies"
          value={count}
          min={1}
          max={1_000_000}
          onChange={(copies) => onChange({ ...tickets, count: copies })}
        />
        <button type="button" className="icon plain" aria-label={`Remove ${name}`} onClick={onRemove}>
          ×
        </button>
      </div>
      <div className="row">
        <button type="button" onClick={onApplyRule}>
          Mark by the rule
        </button>
        <button
          type="button"
          onClick={() =>
            onChange({ ...tickets, count: Math.max(1, count + Math.floor(coinsLeft / type.cost)) })
          }
        >
          All that fit
        </button>
      </div>
      <p className="quiet">{status}</p>
      {indices.map((match) => (
        <ToggleGroup.Root
          key={match}
          type="multiple"
          className={`own-match ${MARK_NAMES[marks[match]!.length]}`}
          aria-label={`Match ${match + 1}`}
          value={marks[match]}
          onValueChange={(markedOutcomes) => setMarks(match, markedOutcomes)}
        >
          <span className="quiet">{match + 1}</span>
          {OUTCOMES.map((outcome) => (
            <ToggleGroup.Item key={outcome} value={outcome}>
              <b>{outcome}</b> {`${Number((100 * problem.matches[match]![outcome]).toFixed(2))}%`}
            </ToggleGroup.Item>
          ))}
        </ToggleGroup.Root>
      ))}
      {pager}
    </section>
  );
}

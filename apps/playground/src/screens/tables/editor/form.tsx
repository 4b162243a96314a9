import type { ReactNode } from "react";
import { Slider } from "../../../ui/controls.tsx";
import { usePagination } from "../../../ui/pager.tsx";
import { OUTCOMES, typeName } from "../../../words/signs.ts";
import { type FieldRow, type FormFields, rowFromThumbPositions, thumbPositionsOf } from "./fields.ts";

interface FormProps {
  fields: FormFields;
  /** The line of the input text that has an error. */
  errorLine: number | undefined;
  onChange(fields: FormFields): void;
}

const PAGE_SIZE = 6;
const TYPE_COLUMNS = ["doubles", "triples", "cost"];

export function Form({ fields, errorLine, onChange }: FormProps): ReactNode {
  const { matches, types } = fields;
  const matchPagination = usePagination(matches.length, PAGE_SIZE, "matches to edit");
  const typePagination = usePagination(types.length, PAGE_SIZE, "types to edit");
  const setMatch = (index: number, row: FieldRow): void =>
    onChange({ ...fields, matches: matches.with(index, row) });

  const removeButton = (list: "matches" | "types", index: number, name: string): ReactNode => (
    <button
      type="button"
      className="icon plain"
      aria-label={`Remove ${name}`}
      disabled={fields[list].length === 1}
      onClick={() => onChange({ ...fields, [list]: fields[list].toSpliced(index, 1) })}
    >
      ×
    </button>
  );
  const addButton = (
    list: "matches" | "types",
    row: FieldRow,
    label: string,
    pagination: typeof matchPagination,
  ): ReactNode => (
    <div className="row spread">
      <button
        type="button"
        onClick={() => {
          onChange({ ...fields, [list]: [...fields[list], row] });
          pagination.showNewItem();
        }}
      >
        {label}
      </button>
      {pagination.pager}
    </div>
  );
  return (
    <div className="stack">
      <div className="totals">
        {(["budget", "prize"] as const).map((name) => (
          <label key={name} className="field">
            {name === "budget" ? "Budget" : "Prize"}
            <input
              inputMode="numeric"
              value={fields[name]}
              onChange={({ target }) => onChange({ ...fields, [name]: target.value })}
            />
          </label>
        ))}
      </div>
      <div className="stack tight">
        <Headings names={["Match", ...OUTCOMES]} />
        {matchPagination.indices.map((index) => {
          const row = matches[index]!;
          const [winEnd, tieEnd] = thumbPositionsOf(row);
          return (
            <div key={index} className="form-row">
              <span>{index + 1}</span>
              {OUTCOMES.map((outcome, column) => (
                <input
                  key={outcome}
                  inputMode="decimal"
                  aria-label={`Match ${index + 1} ${outcome}`}
                  aria-invalid={errorLine === 2 + index}
                  value={row[column]}
                  onChange={({ target }) => setMatch(index, row.with(column, target.value))}
                />
              ))}
              {removeButton("matches", index, `match ${index + 1}`)}
              <Slider
                className="probabilities"
                max={100}
                thumbs={[
                  { value: winEnd, label: `Match ${index + 1}: between win and tie`, text: `win ${winEnd}%` },
                  {
                    value: tieEnd,
                    label: `Match ${index + 1}: between tie and loss`,
                    text: `loss ${100 - tieEnd}%`,
                  },
                ]}
                onChange={(positions) => setMatch(index, rowFromThumbPositions(positions))}
              />
            </div>
          );
        })}
        {addButton("matches", ["0.4", "0.3", "0.3"], "Add a match", matchPagination)}
      </div>
      <div className="stack tight">
        <Headings names={["Type", ...TYPE_COLUMNS]} />
        {typePagination.indices.map((index) => (
          <div key={index} className="form-row">
            <span>{typeName(index)}</span>
            {TYPE_COLUMNS.map((name, column) => (
              <input
                key={name}
                inputMode="numeric"
                aria-label={`${typeName(index)} ${name}`}
                aria-invalid={errorLine === 2 + matches.length + index}
                value={types[index]![column]}
                onChange={({ target }) =>
                  onChange({ ...fields, types: types.with(index, types[index]!.with(column, target.value)) })
                }
              />
            ))}
            {removeButton("types", index, typeName(index))}
          </div>
        ))}
        {addButton("types", ["0", "1", types.at(-1)![2]!], "Add a ticket type", typePagination)}
      </div>
    </div>
  );
}

function Headings({ names }: { names: readonly string[] }): ReactNode {
  return (
    <div className="form-row quiet" aria-hidden="true">
      {names.map((name) => (
        <span key={name}>{name}</span>
      ))}
    </div>
  );
}

import type { Problem } from "@tote-solver/core";
import type { ReactNode } from "react";
import { Slider } from "../../../ui/controls.tsx";
import { typeName } from "../../../words/signs.ts";

/** Probabilities are multiples of 0.1, because the figures have no space for more digits. */
const TENTHS_IN_ONE = 10;
/** A cheaper ticket would make the call tree too large to draw. */
const MIN_COST = 2;

export type ExampleNumbers = Pick<Problem, "matches" | "ticketTypes" | "budget"> & { prize: number };

/** Formats the numbers as the text of an input file. */
export function formatInput({ matches, ticketTypes, budget, prize }: ExampleNumbers): string {
  const rows = [
    [matches.length, ticketTypes.length, budget, prize],
    ...matches.map(({ win, tie, loss }) => [win, tie, loss]),
    ...ticketTypes.map(({ doubles, triples, cost }) => [doubles, triples, cost]),
  ];
  return rows.map((row) => row.join(" ")).join("\n");
}

interface NumbersFormProps {
  numbers: ExampleNumbers;
  canEditCosts: boolean;
  onChange(numbers: ExampleNumbers): void;
}

/** Sliders that change an example's probabilities, and optionally its ticket costs. */
export function NumbersForm({ numbers, canEditCosts, onChange }: NumbersFormProps): ReactNode {
  const { matches, ticketTypes, budget } = numbers;
  return (
    <div className="numbers-form">
      {[...matches.entries()].map(([index, { win, tie, loss }]) => (
        <div key={index}>
          <span>{`Match ${index + 1}: ${win}, ${tie}, ${loss}`}</span>
          <Slider
            max={TENTHS_IN_ONE}
            thumbs={[
              {
                value: Math.round(TENTHS_IN_ONE * win),
                label: `Match ${index + 1}: between win and tie`,
                text: `win ${win}`,
              },
              {
                value: Math.round(TENTHS_IN_ONE * (win + tie)),
                label: `Match ${index + 1}: between tie and loss`,
                text: `loss ${loss}`,
              },
            ]}
            onChange={([winTenths = 0, winOrTieTenths = 0]) => {
              const match = {
                win: winTenths / TENTHS_IN_ONE,
                tie: (winOrTieTenths - winTenths) / TENTHS_IN_ONE,
                loss: (TENTHS_IN_ONE - winOrTieTenths) / TENTHS_IN_ONE,
              };
              onChange({ ...numbers, matches: matches.with(index, match) });
            }}
          />
        </div>
      ))}
      {canEditCosts &&
        ticketTypes.map((type, index) => (
          <div key={typeName(index)}>
            <span>{`${typeName(index)} costs ${type.cost}`}</span>
            <Slider
              max={budget - MIN_COST}
              thumbs={[
                {
                  value: type.cost - MIN_COST,
                  label: `The cost of ${typeName(index)}`,
                  text: `${type.cost} coins`,
                },
              ]}
              onChange={([position = 0]) =>
                onChange({
                  ...numbers,
                  ticketTypes: ticketTypes.with(index, { ...type, cost: position + MIN_COST }),
                })
              }
            />
          </div>
        ))}
    </div>
  );
}

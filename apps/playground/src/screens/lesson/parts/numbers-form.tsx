import type { Problem } from "@tote-solver/core";
import type { ReactNode } from "react";
import { Slider } from "../../../ui/controls.tsx";
import { typeName } from "../../../words/signs.ts";

/** The figures have room for chances in tenths, and for trees with no ticket cheaper than this. */
const [PARTS, CHEAPEST] = [10, 2];

export type Numbers = Pick<Problem, "matches" | "ticketTypes" | "budget"> & { prize: number };

export function inputOf({ matches, ticketTypes, budget, prize }: Numbers): string {
  const rows = [
    [matches.length, ticketTypes.length, budget, prize],
    ...matches.map(({ win, tie, loss }) => [win, tie, loss]),
    ...ticketTypes.map(({ doubles, triples, cost }) => [doubles, triples, cost]),
  ];
  return rows.map((row) => row.join(" ")).join("\n");
}

interface NumbersFormProps {
  numbers: Numbers;
  hasCosts: boolean;
  onChange(numbers: Numbers): void;
}

export function NumbersForm({ numbers, hasCosts, onChange }: NumbersFormProps): ReactNode {
  const { matches, ticketTypes, budget } = numbers;
  return (
    <div className="numbers-form">
      {[...matches.entries()].map(([index, { win, tie, loss }]) => (
        <div key={index}>
          <span>{`Match ${index + 1}: ${win}, ${tie}, ${loss}`}</span>
          <Slider
            max={PARTS}
            thumbs={[
              {
                value: Math.round(PARTS * win),
                label: `Match ${index + 1}: between win and tie`,
                text: `win ${win}`,
              },
              {
                value: Math.round(PARTS * (win + tie)),
                label: `Match ${index + 1}: between tie and loss`,
                text: `loss ${loss}`,
              },
            ]}
            onChange={([first = 0, second = 0]) => {
              const match = {
                win: first / PARTS,
                tie: (second - first) / PARTS,
                loss: (PARTS - second) / PARTS,
              };
              onChange({ ...numbers, matches: matches.with(index, match) });
            }}
          />
        </div>
      ))}
      {hasCosts &&
        ticketTypes.map((type, index) => (
          <div key={typeName(index)}>
            <span>{`${typeName(index)} costs ${type.cost}`}</span>
            <Slider
              max={budget - CHEAPEST}
              thumbs={[
                {
                  value: type.cost - CHEAPEST,
                  label: `The cost of ${typeName(index)}`,
                  text: `${type.cost} coins`,
                },
              ]}
              onChange={([moved = 0]) =>
                onChange({
                  ...numbers,
                  ticketTypes: ticketTypes.with(index, { ...type, cost: moved + CHEAPEST }),
                })
              }
            />
          </div>
        ))}
    </div>
  );
}

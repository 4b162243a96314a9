import type { ReactNode } from "react";
import { Select } from "../ui/controls.tsx";
import type { Rule, Scoring } from "../worker/rule-calls.ts";
import "./rule-picker.css";

export const DEFAULT_RULE: Rule = { first: "triples", triples: "favourite", doubles: "favourite" };

const CRITERION_TEXTS: Record<Scoring, string> = {
  favourite: "the weakest favourite",
  second: "the likeliest runner-up",
  third: "the likeliest outsider",
  gain: "the best double ÷ single",
};

/** Menus for building a greedy rule that decides which matches get the doubles and the triples. */
export function RulePicker({ rule, onChange }: { rule: Rule; onChange(rule: Rule): void }): ReactNode {
  return (
    <div className="rule">
      {(["triples", "doubles"] as const).map((kind) => (
        <p key={kind} className="row">
          {`${kind === "triples" ? "Triples" : "Doubles"} go to`}
          <Select
            label={`Where the ${kind} go`}
            value={rule[kind]}
            options={CRITERION_TEXTS}
            onChange={(criterion) => onChange({ ...rule, [kind]: criterion })}
          />
        </p>
      ))}
      <p className="row">
        Place the
        <Select
          label="Which are placed first"
          value={rule.first}
          options={{ triples: "triples first", doubles: "doubles first" }}
          onChange={(first) => onChange({ ...rule, first })}
        />
      </p>
    </div>
  );
}

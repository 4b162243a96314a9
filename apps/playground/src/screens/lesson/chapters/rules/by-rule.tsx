import type { ReactNode } from "react";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { DEFAULT_RULE, RulePicker } from "../../../../figures/rule-picker.tsx";
import { short } from "../../../../words/numbers.ts";
import type { Rule } from "../../../../worker/rule-calls.ts";
import { useCall } from "../../../../worker/use-call.ts";
import { bestTicket, chanceOf, describe } from "../../models/tickets.ts";
import { judgeTicket, Placing } from "../../parts/placing.tsx";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, type Verdict } from "../../task.ts";

function ByRuleStep(): ReactNode {
  const task = useTask<{ rule: Rule; isTested: boolean; ticket?: number[] }>({
    rule: DEFAULT_RULE,
    isTested: false,
  });
  const { rule, isTested } = task.answer;
  const { result, isCurrent } = useCall("ruleCounterexample", { rule });
  const defeat = isCurrent ? result : undefined;
  const ticket = task.answer.ticket ?? defeat?.marks;
  const judge = (tried: typeof task.answer): Verdict | undefined => {
    if (!defeat || !isTested) return undefined;
    const { tables, marks } = defeat;
    const ruled = short(chanceOf(tables, marks));
    if (!tried.ticket)
      return {
        isRight: false,
        heading: "Here is an input that beats it.",
        says: `Your rule puts ${describe(marks)}, for ${ruled}. Move the marks on your own ticket to do better.`,
      };
    const verdict = judgeTicket(tables, tried.ticket);
    return verdict.isRight
      ? right(`Your ticket reaches ${short(chanceOf(tables, tried.ticket))}, where the rule gets ${ruled}.`)
      : verdict;
  };
  return (
    <Scene
      {...{ task, judge }}
      lead={
        <>
          <p>
            The tempting program sorts the matches by how much they need help, and hands out the wide marks
            from the top. In each match, call the three outcomes the <em>favourite</em>, the{" "}
            <em>runner-up</em> and the <em>outsider</em>.
          </p>
          <p>The page will search small inputs for one where your rule goes wrong.</p>
        </>
      }
      figure={
        defeat && ticket && isTested ? (
          <>
            <Placing title="The rule's ticket" tables={defeat.tables} ticket={defeat.marks} />
            <Placing
              title="Yours"
              tables={defeat.tables}
              ticket={ticket}
              onChange={(moved) => task.set({ rule, isTested, ticket: moved })}
            />
          </>
        ) : (
          <TicketForm title="The words" matches={[{ win: 0.5, tie: 0.3, loss: 0.2 }]} marks={[[]]}>
            The favourite has 0.5, the runner-up 0.3 and the outsider 0.2. Double ÷ single is 0.8 ÷ 0.5.
          </TicketForm>
        )
      }
      question={
        isTested
          ? "Beat your own rule on this input, or try another rule."
          : "Build the rule that you trust most."
      }
      controls={
        <RulePicker rule={rule} onChange={(changed) => task.set({ rule: changed, isTested: false })} />
      }
      action={isTested ? "Check my ticket" : "Test my rule"}
      prepare={() => ({ rule, isTested: true, ticket: isTested ? ticket : undefined })}
      hints={[
        isTested
          ? "Which match would a double help almost as much as a triple?"
          : "Any rule will do to start with.",
        "For each match, work out what a single, a double and a triple cover. Where does a triple add least to a double?",
      ]}
      solution={{
        rule,
        isTested: true,
        ticket: defeat && bestTicket(defeat.tables, defeat.marks.length, 1, 1),
      }}
      point="Every rule in these menus fails somewhere: the best place for the triple depends on where the double goes, and the other way round."
    >
      <p>
        A rule that commits to what looks best now is called <b>greedy</b>. It is quick, and unless you can
        prove it right, you cannot trust it.
      </p>
    </Scene>
  );
}

export const byRule: Step = { id: "by-rule", title: "By rule", View: ByRuleStep };

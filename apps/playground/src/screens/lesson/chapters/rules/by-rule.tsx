import type { ReactNode } from "react";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { DEFAULT_RULE, RulePicker } from "../../../../figures/rule-picker.tsx";
import { formatNumber } from "../../../../words/numbers.ts";
import type { Rule } from "../../../../worker/rule-calls.ts";
import { useCall } from "../../../../worker/use-call.ts";
import { bestTicket, chanceOf, describeTicket } from "../../models/tickets.ts";
import { judgeTicket, MarkPlacer } from "../../parts/mark-placer.tsx";
import { Scene } from "../../scene.tsx";
import { type Feedback, right, type Step, useTask } from "../../task.ts";

function MarkByRuleView(): ReactNode {
  const task = useTask<{ rule: Rule; isTested: boolean; ticket?: number[] }>({
    rule: DEFAULT_RULE,
    isTested: false,
  });
  const { rule, isTested } = task.answer;
  const { result, isCurrent } = useCall("ruleCounterexample", { rule });
  const counterexample = isCurrent ? result : undefined;
  const ticket = task.answer.ticket ?? counterexample?.marks;
  const judge = (submitted: typeof task.answer): Feedback | undefined => {
    if (!counterexample || !isTested) return undefined;
    const { tables, marks } = counterexample;
    const ruleChance = formatNumber(chanceOf(tables, marks));
    if (!submitted.ticket)
      return {
        isRight: false,
        heading: "Here is an input that beats it.",
        message: `Your rule puts ${describeTicket(marks)}, for ${ruleChance}. Move the marks on your own ticket to do better.`,
      };
    const feedback = judgeTicket(tables, submitted.ticket);
    return feedback.isRight
      ? right(
          `Your ticket reaches ${formatNumber(chanceOf(tables, submitted.ticket))}, where the rule gets ${ruleChance}.`,
        )
      : feedback;
  };
  return (
    <Scene
      {...{ task, judge }}
      intro={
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
        counterexample && ticket && isTested ? (
          <>
            <MarkPlacer
              title="The rule's ticket"
              tables={counterexample.tables}
              ticket={counterexample.marks}
            />
            <MarkPlacer
              title="Yours"
              tables={counterexample.tables}
              ticket={ticket}
              onChange={(newTicket) => task.setAnswer({ rule, isTested, ticket: newTicket })}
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
        <RulePicker rule={rule} onChange={(newRule) => task.setAnswer({ rule: newRule, isTested: false })} />
      }
      submitLabel={isTested ? "Check my ticket" : "Test my rule"}
      answerToSubmit={() => ({ rule, isTested: true, ticket: isTested ? ticket : undefined })}
      hints={[
        isTested
          ? "Which match would a double help almost as much as a triple?"
          : "Any rule will do to start with.",
        "For each match, work out what a single, a double and a triple cover. Where does a triple add least to a double?",
      ]}
      solution={{
        rule,
        isTested: true,
        ticket: counterexample && bestTicket(counterexample.tables, counterexample.marks.length, 1, 1),
      }}
      mainPoint="Every rule in these menus fails somewhere: the best place for the triple depends on where the double goes, and the other way round."
    >
      <p>
        A rule that commits to what looks best now is called <b>greedy</b>. It is quick, and unless you can
        prove it right, you cannot trust it.
      </p>
    </Scene>
  );
}

export const markByRuleStep: Step = { id: "by-rule", title: "By rule", View: MarkByRuleView };

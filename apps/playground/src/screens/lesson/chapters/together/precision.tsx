import type { Problem } from "@tote-solver/core";
import type { ReactNode } from "react";
import { counted, formatInteger, formatNumber } from "../../../../words/numbers.ts";
import { useCall } from "../../../../worker/use-call.ts";
import { type AnswerOptions, createOptionJudge, RadioOptions } from "../../controls.tsx";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

/** Mistakes that lose precision. Each key is an id from the list of known mistakes in the core package. */
const PRECISION_MISTAKES: Record<string, { text: string; cause: string }> = {
  "single-precision": { text: "Keep chances in 32-bit floats", cause: "Such a float holds about 7 digits" },
  "tiny-chances-lost": {
    text: "Treat a chance under 10⁻⁹ as zero",
    cause: "A large prize makes a tiny chance count",
  },
  "prize-32-bit": {
    text: "Read the prize into a 32-bit integer",
    cause: "It overflows just above two billion",
  },
  "too-few-digits": { text: "Print six significant digits", cause: "That is C++'s default, and too few" },
};
const SAFE_OPTION = "doubles";

function describeProblem({ matches, prize }: Problem): string {
  return `${counted(matches.length, "favourite")} of ${Math.max(...Object.values(matches[0]!))} and a prize of ${formatInteger(prize)}`;
}

function PrecisionView(): ReactNode {
  const task = useTask("");
  const { result: mistakes = [] } = useCall("mistakes", {});
  const counterexamples = mistakes
    .filter(({ id }) => id in PRECISION_MISTAKES)
    .map(({ id, wrong: wrongResult, best }) => ({
      id,
      ...PRECISION_MISTAKES[id]!,
      input: describeProblem(best.problem),
      printed: formatNumber(wrongResult.solution.expectedPrize, 10),
      expected: formatNumber(best.solution.expectedPrize, 10),
    }));
  const options: AnswerOptions = Object.fromEntries(
    counterexamples.map(({ id, text, cause, input, printed, expected }) => [
      id,
      {
        text,
        feedback: wrong(
          `${cause}. For one ticket of singles, with ${input}, this prints ${printed} instead of ${expected}.`,
        ),
      },
    ]),
  );
  options[SAFE_OPTION] = {
    text: "Keep the prize in a 64-bit float",
    feedback: right(
      "It rounds a huge prize, but only after 16 digits. After a million additions, about 11 digits are still right.",
    ),
  };
  return (
    <Scene
      task={task}
      slideIntro="The prize goes up to 10¹⁸, and a chance down to 10⁻⁴⁸."
      intro={
        <>
          <p>
            The answer must be right to nine digits. The prize can be as large as 10¹⁸, and a hundred singles
            can have a chance as small as 10⁻⁴⁸. Many programs with both recurrences right still fail.
          </p>
          <p>
            A computer keeps only so many digits of a fraction: about 7 in a 32-bit float, and about 16 in a
            64-bit one, which is what Python and JavaScript use. A 32-bit integer stops near two billion.
          </p>
        </>
      }
      figure={
        <table className="plain-table">
          <thead>
            <tr>
              <th>What the program does</th>
              <th>Right</th>
              <th>Printed</th>
            </tr>
          </thead>
          <tbody>
            {Object.entries(options).map(([id, { text }]) => {
              const isShown = task.isDone || task.submitted === id;
              const counterexample = isShown ? counterexamples.find((other) => other.id === id) : undefined;
              return (
                <tr key={id}>
                  <td>
                    {text}
                    {counterexample && <div className="quiet">{counterexample.input}</div>}
                  </td>
                  {counterexample ? (
                    <>
                      <td>{counterexample.expected}</td>
                      <td>
                        <mark>{counterexample.printed}</mark>
                      </td>
                    </>
                  ) : (
                    <td colSpan={2}>{isShown ? "right on all of these" : "?"}</td>
                  )}
                </tr>
              );
            })}
          </tbody>
        </table>
      }
      question="The answer needs nine right digits. Which one of these is safe?"
      controls={<RadioOptions {...{ task, options }} />}
      judge={createOptionJudge(options)}
      hints={["Which of them loses digits that are among the first nine?"]}
      solution={SAFE_OPTION}
      mainPoint="Use 64-bit floats throughout, compare them as they are, and print plenty of digits."
    />
  );
}

export const precisionStep: Step = {
  id: "precision",
  title: "Right recurrence, wrong number",
  View: PrecisionView,
};

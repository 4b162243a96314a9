import { join } from "node:path";
import { LIMITS, parseProblem, solveExact } from "@tote-solver/core";
import { type Check, checkAnswer } from "@tote-solver/core/judging";
import { parseCommandLine, withoutTestlibOptions } from "../command.ts";
import { Failure, printError, UsageError, withFileName } from "../failure.ts";
import { readFirstBytes, readInput } from "../io/input.ts";
import { checkIsNotInput, writeAtomically } from "../io/output.ts";
import { printable } from "../io/printable.ts";
import { escapeMarkup } from "../reports/markup.ts";

export const help = `Usage: tote check INPUT OUTPUT [ANSWER [REPORT [-appes]]]
       tote check --kattis INPUT ANSWER FEEDBACK_DIR < OUTPUT

Compares a program's output with the answer, in exact arithmetic. An absolute or
relative error of up to 1e-9 is accepted. With no ANSWER, solves INPUT itself.

The first form is a testlib checker. Its message goes to standard error or to
REPORT, as XML with -appes. Exit: 0 OK, 1 wrong answer, 2 presentation error,
3 a bad INPUT or ANSWER file, or wrong usage. Testlib's --testset NAME and
--group NAME are accepted and ignored.

The second form is a Kattis output validator, which writes judgemessage.txt in
FEEDBACK_DIR. Exit: 42 accepted, 43 wrong answer, 3 failure.

Example:
  tote check input.txt output.txt
`;

export const usageExitCode = 3;
export const exitCodeOnError = 3;

const TESTLIB_RESULTS: Record<Check["verdict"], { exitCode: number; prefix: string; outcome: string }> = {
  AC: { exitCode: 0, prefix: "ok", outcome: "accepted" },
  WA: { exitCode: 1, prefix: "wrong answer", outcome: "wrong-answer" },
  PE: { exitCode: 2, prefix: "wrong output format", outcome: "presentation-error" },
  FAIL: { exitCode: 3, prefix: "FAIL", outcome: "fail" },
};

export function run(rawArgs: string[]): number {
  const args = withoutTestlibOptions(rawArgs);
  const asXml = /^-appes$/i.test(args.at(-1) ?? "");
  const { values, positionals } = parseCommandLine(
    asXml ? args.slice(0, -1) : args,
    { kattis: { type: "boolean" } },
    Infinity,
  );
  return values.kattis ? runAsKattis(positionals) : runAsTestlib(positionals, asXml);
}

function runAsTestlib([input, output, answer, reportPath, extraArgument]: string[], asXml: boolean): number {
  if (!input || !output || extraArgument || (asXml && !reportPath)) {
    throw new UsageError("expected INPUT OUTPUT [ANSWER [REPORT [-appes]]]");
  }
  const { verdict, message } = checkOutputFile(input, output, answer);
  const { exitCode, prefix, outcome } = TESTLIB_RESULTS[verdict];
  if (!reportPath) {
    printError(`${prefix} ${printable(message)}\n`);
    return exitCode;
  }
  checkIsNotInput(reportPath, [input, output, answer!]);
  // The XML declares the encoding windows-1251. To keep that true, write non-ASCII characters as &#N;.
  const text = escapeMarkup(message).replace(/[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
  const xml = `<?xml version="1.0" encoding="windows-1251"?><result outcome = "${outcome}">${text}</result>\n`;
  writeAtomically(reportPath, asXml ? xml : `${printable(message)}\n`);
  return exitCode;
}

/** Kattis may pass extra arguments, such as a tolerance. They are ignored: the tolerance is always 1e-9. */
function runAsKattis([input, answer, feedbackFolder]: string[]): number {
  if (!input || !answer || !feedbackFolder)
    throw new UsageError("expected --kattis INPUT ANSWER FEEDBACK_DIR");
  const { verdict, message } = checkOutputFile(input, "-", answer);
  writeAtomically(join(feedbackFolder, "judgemessage.txt"), `${printable(message)}\n`);
  if (verdict === "FAIL") throw new Failure(message);
  return verdict === "AC" ? 42 : 43;
}

function checkOutputFile(input: string, output: string, answerFile: string | undefined): Check {
  let answer: string | Uint8Array;
  try {
    const inputBytes = readInput(input);
    answer = answerFile
      ? readInput(answerFile)
      : withFileName(input, () => solveExact(parseProblem(inputBytes)).exactPrize);
  } catch (error) {
    return { verdict: "FAIL", message: Failure.from(error).message };
  }
  try {
    // Reading one byte more than the limit lets checkAnswer see that the output is too long.
    return checkAnswer(readFirstBytes(output, LIMITS.inputBytes + 1).bytes, answer);
  } catch (error) {
    // The output cannot be read. That is a presentation error, unless the answer file is invalid too.
    const emptyOutputCheck = checkAnswer("", answer);
    return emptyOutputCheck.verdict === "FAIL"
      ? emptyOutputCheck
      : { verdict: "PE", message: Failure.from(error).message };
  }
}

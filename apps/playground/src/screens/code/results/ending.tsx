import type { ReactNode } from "react";
import {
  MAX_KEPT_CHARACTERS,
  MAX_MEMORY_MB,
  MAX_PRINTED_CHARACTERS,
  type PrintedText,
  type RunResult,
} from "../../../sandbox/protocol.ts";
import { TIME_LIMIT_SECONDS } from "../../../sandbox/sandbox.ts";
import { formatInteger } from "../../../words/numbers.ts";

const ENDING_MESSAGES: Record<Exclude<RunResult["ending"], "finished">, string> = {
  syntax: "Your code could not be read.",
  crashed: "Your code stopped with an error.",
  recursion: "The recursion went too deep.",
  time: `Your code was stopped after ${TIME_LIMIT_SECONDS} seconds. Look for a loop that never ends, or work that is done again and again.`,
  memory: `Your code asked for too much memory. It may use ${MAX_MEMORY_MB} MB.`,
  output: `Your code was stopped after printing ${formatInteger(MAX_PRINTED_CHARACTERS)} characters. Look for a print in a loop that never ends.`,
  calls: "Your code was stopped after too many calls.",
};

export function GoToLineButton({
  line,
  onGoToLine,
}: {
  line: number;
  onGoToLine(line: number): void;
}): ReactNode {
  return (
    <button type="button" onClick={() => onGoToLine(line)}>
      {`Go to line ${line}`}
    </button>
  );
}

/** Says why a run did not finish. It shows nothing for a run that finished. */
export function EndingMessage({
  runResult: { ending, fault },
  details,
  onGoToLine,
}: {
  runResult: Pick<RunResult, "ending" | "fault">;
  details?: string;
  onGoToLine(line: number): void;
}): ReactNode {
  if (ending === "finished") return null;
  return (
    <div className="alert stack tight">
      <p>
        <b>{ENDING_MESSAGES[ending]}</b> {details}
      </p>
      {fault && (
        <p className="row">
          <code>{fault.cause}</code>
          {fault.line !== undefined && <GoToLineButton line={fault.line} onGoToLine={onGoToLine} />}
        </p>
      )}
    </div>
  );
}

export function ReadOnlyTextBox({ name, text }: { name: string; text: string }): ReactNode {
  return (
    <label className="field">
      {text.length < MAX_KEPT_CHARACTERS
        ? name
        : `${name} (the first ${formatInteger(MAX_KEPT_CHARACTERS)} characters)`}
      <textarea
        readOnly
        wrap="off"
        rows={Math.min(8, text.trimEnd().split("\n").length)}
        value={text.trimEnd().slice(0, MAX_KEPT_CHARACTERS)}
      />
    </label>
  );
}

export function PrintedOutput({ output, errors, files = {} }: PrintedText & Partial<RunResult>): ReactNode {
  return Object.entries({ Printed: output, "Printed to standard error": errors, ...files }).map(
    ([name, text]) => text && <ReadOnlyTextBox key={name} {...{ name, text }} />,
  );
}

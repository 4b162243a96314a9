import type { ReactNode } from "react";
import { MOST_KEPT, MOST_MEMORY_MB, MOST_PRINTED, type RunResult } from "../../../sandbox/protocol.ts";
import { TIME_LIMIT_SECONDS } from "../../../sandbox/sandbox.ts";
import { grouped } from "../../../words/numbers.ts";

const ENDINGS: Record<Exclude<RunResult["ending"], "finished">, string> = {
  syntax: "Your code could not be read.",
  crashed: "Your code stopped with an error.",
  recursion: "The recursion went too deep.",
  time: `Your code was stopped after ${TIME_LIMIT_SECONDS} seconds. Look for a loop that never ends, or work that is done again and again.`,
  memory: `Your code asked for too much memory. It may use ${MOST_MEMORY_MB} MB.`,
  output: `Your code was stopped after printing ${grouped(MOST_PRINTED)} characters. Look for a print in a loop that never ends.`,
  calls: "Your code was stopped after too many calls.",
};

export function LineButton({ line, onLine }: { line: number; onLine(line: number): void }): ReactNode {
  return (
    <button type="button" onClick={() => onLine(line)}>
      {`Go to line ${line}`}
    </button>
  );
}

/** Why a run did not finish, if it did not. `during` says what it was doing. */
export function Ending({
  runResult: { ending, fault },
  during,
  onLine,
}: {
  runResult: Pick<RunResult, "ending" | "fault">;
  during?: string;
  onLine(line: number): void;
}): ReactNode {
  if (ending === "finished") return null;
  return (
    <div className="alert stack tight">
      <p>
        <b>{ENDINGS[ending]}</b> {during}
      </p>
      {fault && (
        <p className="row">
          <code>{fault.cause}</code>
          {fault.line !== undefined && <LineButton line={fault.line} onLine={onLine} />}
        </p>
      )}
    </div>
  );
}

export function TextBox({ name, text }: { name: string; text: string }): ReactNode {
  return (
    <label className="field">
      {text.length < MOST_KEPT ? name : `${name} (the first ${grouped(MOST_KEPT)} characters)`}
      <textarea
        readOnly
        wrap="off"
        rows={Math.min(8, text.trimEnd().split("\n").length)}
        value={text.trimEnd().slice(0, MOST_KEPT)}
      />
    </label>
  );
}

export function Printed({
  output,
  errors,
  files = {},
}: Pick<RunResult, "output" | "errors"> & Partial<RunResult>): ReactNode {
  return Object.entries({ Printed: output, "Printed to standard error": errors, ...files }).map(
    ([name, text]) => text && <TextBox key={name} {...{ name, text }} />,
  );
}

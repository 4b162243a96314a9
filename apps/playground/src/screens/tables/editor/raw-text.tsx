import { type ReactNode, useRef } from "react";

const MAX_NUMBERED_LINES = 1000;

/** The input as text, with line numbers. The number of a line with an error is highlighted. */
export function RawText({
  text,
  errorLine,
  onChange,
}: {
  text: string;
  errorLine: number | undefined;
  onChange(text: string): void;
}): ReactNode {
  const gutter = useRef<HTMLPreElement>(null);
  const lineNumbers = text.split("\n", MAX_NUMBERED_LINES).map((_, index) => `${index + 1}\n`);
  const errorIndex = (errorLine ?? Infinity) - 1;
  return (
    <div className="stack tight">
      <div className="raw-text">
        <pre ref={gutter} aria-hidden="true">
          {lineNumbers.slice(0, errorIndex).join("")}
          <mark>{lineNumbers[errorIndex]}</mark>
          {lineNumbers.slice(errorIndex + 1).join("")}
          {"\n\n"}
        </pre>
        <textarea
          aria-label="Input text"
          aria-invalid={errorLine !== undefined}
          wrap="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => onChange(target.value)}
          onScroll={({ currentTarget }) => gutter.current?.scrollTo(0, currentTarget.scrollTop)}
        />
      </div>
      <p className="quiet">
        First: matches, types, budget and prize. Then “win tie loss” for each match, and “doubles triples
        cost” for each type.
      </p>
    </div>
  );
}

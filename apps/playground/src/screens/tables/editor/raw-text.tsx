import { type ReactNode, useRef } from "react";

const MOST_NUMBERED_LINES = 1000;

/** The input as a file, with line numbers and the refused line marked. */
export function RawText({
  text,
  badLine,
  onChange,
}: {
  text: string;
  badLine: number | undefined;
  onChange(text: string): void;
}): ReactNode {
  const gutter = useRef<HTMLPreElement>(null);
  const numbers = text.split("\n", MOST_NUMBERED_LINES).map((_, index) => `${index + 1}\n`);
  const split = (badLine ?? Infinity) - 1;
  return (
    <div className="stack tight">
      <div className="raw-text">
        <pre ref={gutter} aria-hidden="true">
          {numbers.slice(0, split).join("")}
          <mark>{numbers[split]}</mark>
          {numbers.slice(split + 1).join("")}
          {"\n\n"}
        </pre>
        <textarea
          aria-label="Input text"
          aria-invalid={badLine !== undefined}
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

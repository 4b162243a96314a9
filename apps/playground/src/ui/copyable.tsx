import { type ReactNode, useState } from "react";

export function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const [outcome, setOutcome] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied.");
    } catch {
      setOutcome("This browser would not copy it; select the text and copy it yourself.");
    }
  };
  return (
    <div className="stack tight">
      <label className="field">
        {label}
        <input readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <div className="row">
        <button type="button" onClick={copy}>{`Copy ${label.toLowerCase()}`}</button>
        <span className="quiet" role="status">
          {outcome}
        </span>
      </div>
    </div>
  );
}

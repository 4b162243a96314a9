import { type ReactNode, useState } from "react";

/** A read-only text field with a button that copies it. */
export function CopyableText({ label, text }: { label: string; text: string }): ReactNode {
  const [status, setStatus] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setStatus("Copied.");
    } catch {
      setStatus("This browser would not copy it; select the text and copy it yourself.");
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
          {status}
        </span>
      </div>
    </div>
  );
}

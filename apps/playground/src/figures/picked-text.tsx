import type { ReactNode } from "react";
import "./picked-text.css";

/** Shows the explanation of the part of a figure that the user clicked. Before any click, it asks for one. */
export function PickedText({ text, partName }: { text: string | undefined; partName: string }): ReactNode {
  return (
    <p className={text ? "picked-text" : "picked-text unpicked"} aria-live="polite">
      {text ?? `Click any ${partName} to ask about it.`}
    </p>
  );
}

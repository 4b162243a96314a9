import type { ReactNode } from "react";
import "./picked-text.css";

/** Goes under a figure, and explains the part that the user picked. Until then, it invites a click. */
export function PickedText({ text, partName }: { text: string | undefined; partName: string }): ReactNode {
  return (
    <p className={text ? "picked-text" : "picked-text unpicked"} aria-live="polite">
      {text ?? `Click any ${partName} to ask about it.`}
    </p>
  );
}

import type { ReactNode } from "react";
import "./picked-text.css";

/** Goes under a figure, and explains the part of it that was picked. */
export function PickedText({ text, thing }: { text: string | undefined; thing: string }): ReactNode {
  return (
    <p className={text ? "picked-text" : "picked-text unpicked"} aria-live="polite">
      {text ?? `Click any ${thing} to ask about it.`}
    </p>
  );
}

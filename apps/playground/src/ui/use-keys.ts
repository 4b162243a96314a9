import { useEffect, useEffectEvent } from "react";

/** Controls that use the arrow keys, Home and End themselves. */
const ARROW_KEY_CONTROLS =
  '[role="slider"], [role="tablist"], [role="radiogroup"], [role="group"], [role="toolbar"]';

/**
 * Adds keyboard shortcuts to the whole page. `actions` is indexed by `event.key`. A shortcut is ignored in a
 * dialog, while the user types, and when the focused control uses that key itself.
 */
export function useKeys(actions: Record<string, (event: KeyboardEvent) => void>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
    const action = actions[key];
    if (!action || target.closest('[role="dialog"]')) return;
    // A presenter's remote control sends PageUp and PageDown, which must work wherever the focus is.
    if (key.startsWith("Page")) event.stopPropagation();
    else if (target.closest("input, select, textarea")) return;
    else if (key === " " && target.closest("button, summary, a")) return;
    else if (key.length > 1 && key !== "Escape" && target.closest(ARROW_KEY_CONTROLS)) return;
    event.preventDefault();
    action(event);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener("keydown", listener, { capture: true });
    return () => removeEventListener("keydown", listener, { capture: true });
  }, []);
}

import { useEffect, useEffectEvent } from "react";

/** Controls that use the arrow keys, Home and End themselves. */
const HAS_OWN_ARROWS =
  '[role="slider"], [role="tablist"], [role="radiogroup"], [role="group"], [role="toolbar"]';

/** Page-wide shortcuts, by `event.key`. They give way to typing, to dialogs and to a focused control's own keys. */
export function useKeys(actions: Record<string, (event: KeyboardEvent) => void>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
    if (target.closest('input, textarea, [role="dialog"]')) return;
    if (key === " " && target.closest("button, summary, a")) return;
    if (key.length > 1 && target.closest(HAS_OWN_ARROWS)) return;
    const action = actions[key];
    if (!action) return;
    event.preventDefault();
    action(event);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);
}

import { useEffect, useEffectEvent } from "react";
import { fragmentOf, type LinkError, readFragment, type Shared } from "./link.ts";

/** Browsers limit how often the address may change. */
const QUIET_MS = 400;

/**
 * Opens the link in the address bar, and keeps the address up to date so that a reload loses nothing.
 * `onOpen` gets the link's contents, or why it cannot be read, or nothing if there is none.
 */
export function useAddress(current: Shared | undefined, onOpen: (link?: Shared | LinkError) => void): void {
  const open = useEffectEvent(onOpen);
  useEffect(() => {
    const read = (): void => {
      if (location.hash.length <= 1) open();
      else readFragment(location.hash).then(open, (error: LinkError) => open(error));
    };
    read();
    addEventListener("hashchange", read);
    return () => removeEventListener("hashchange", read);
  }, []);

  const state = JSON.stringify(current);
  useEffect(() => {
    if (state === undefined) return;
    let isStale = false;
    const before = location.hash;
    const timer = setTimeout(async () => {
      const fragment = await fragmentOf(JSON.parse(state));
      if (!isStale && location.hash === before) history.replaceState(history.state, "", fragment);
    }, QUIET_MS);
    return () => {
      isStale = true;
      clearTimeout(timer);
    };
  }, [state]);
}

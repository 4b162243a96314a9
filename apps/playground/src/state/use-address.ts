import { useEffect, useEffectEvent, useState } from "react";
import { fragmentOf, type LinkError, readFragment, type SharedView } from "./link.ts";
import { readStored, writeStored } from "./storage.ts";
import { replaceAddress } from "./use-location.ts";

/** Browsers limit how often the address may change, so it is updated only after this long without a change. */
const DEBOUNCE_MS = 400;

/**
 * Opens the link in the address bar, and keeps the address up to date so that a reload loses nothing.
 * `onOpen` gets the link's contents, or a LinkError, or undefined if the address has no fragment.
 */
export function useAddressSync(
  currentState: SharedView | undefined,
  onOpen: (link?: SharedView | LinkError) => void,
): void {
  const openLink = useEffectEvent(onOpen);
  useEffect(() => {
    const openAddress = (): void => {
      rememberFragment();
      if (location.hash.length <= 1) openLink();
      else readFragment(location.hash).then(openLink, (error: LinkError) => openLink(error));
    };
    openAddress();
    addEventListener("hashchange", openAddress);
    return () => removeEventListener("hashchange", openAddress);
  }, []);

  const stateJson = JSON.stringify(currentState);
  useEffect(() => {
    if (stateJson === undefined) return;
    let isStale = false;
    const previousHash = location.hash;
    const timer = setTimeout(async () => {
      const fragment = await fragmentOf(JSON.parse(stateJson));
      if (isStale || location.hash !== previousHash) return;
      replaceAddress(fragment);
      rememberFragment();
    }, DEBOUNCE_MS);
    return () => {
      isStale = true;
      clearTimeout(timer);
    };
  }, [stateJson]);
}

function rememberFragment(): void {
  writeStored("tables", location.hash, "sessionStorage");
}

/**
 * Returns the URL fragment that the tables page last had in this tab. With it, the user can visit another
 * page and come back to the same input.
 */
export function lastTablesFragment(): string {
  const fragment = readStored("tables", "sessionStorage");
  return typeof fragment === "string" && fragment.startsWith("#v1.") ? fragment : "";
}

/**
 * Returns the URL fragment of a link to `shared`, or undefined until the first one is computed. Unlike the
 * address bar, it does not wait for DEBOUNCE_MS.
 */
export function useFragmentOf(shared: Parameters<typeof fragmentOf>[0] | undefined): string | undefined {
  const [fragment, setFragment] = useState<string>();
  const stateJson = JSON.stringify(shared);
  useEffect(() => {
    let isStale = false;
    if (stateJson !== undefined)
      fragmentOf(JSON.parse(stateJson)).then((newFragment) => isStale || setFragment(newFragment));
    return () => {
      isStale = true;
    };
  }, [stateJson]);
  return fragment;
}

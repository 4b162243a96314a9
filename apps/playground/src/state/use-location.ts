import { useSyncExternalStore } from "react";

const ADDRESS_REPLACED_EVENT = "tote-address-replaced";

function subscribe(onChange: () => void): () => void {
  const listenerController = new AbortController();
  for (const type of ["hashchange", "popstate", ADDRESS_REPLACED_EVENT])
    addEventListener(type, onChange, { signal: listenerController.signal });
  return () => listenerController.abort();
}

/** The URL fragment without its "#". Undefined during prerendering, when there is no URL. */
export function useFragment(): string | undefined {
  return useSyncExternalStore(
    subscribe,
    () => location.hash.slice(1),
    () => undefined,
  );
}

/** Whether the address has a flag such as `?embed`. */
export function useUrlFlag(name: string): boolean {
  return useSyncExternalStore(
    subscribe,
    () => new URLSearchParams(location.search).has(name),
    () => false,
  );
}

/** Changes the address without adding an entry to the browser's history. */
export function replaceAddress(address: string): void {
  // Calls the browser's original replaceState. Next.js wraps that method, and its wrapper would set this
  // address again later, even if the address had changed since.
  History.prototype.replaceState.call(history, history.state, "", address);
  dispatchEvent(new Event(ADDRESS_REPLACED_EVENT));
}

export function setUrlFlag(name: string, isOn: boolean): void {
  const flags = location.search
    .slice(1)
    .split("&")
    .filter((flag) => flag && flag.split("=")[0] !== name);
  if (isOn) flags.push(name);
  replaceAddress(`${location.pathname}${flags.length > 0 ? "?" : ""}${flags.join("&")}${location.hash}`);
}

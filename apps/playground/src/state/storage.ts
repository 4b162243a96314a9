/* Browsers block storage in some embedded pages and private windows. The site then works without storage. */

export type StorageArea = "localStorage" | "sessionStorage";

/** The stored value, which is not validated. Undefined if there is none, or if it cannot be read. */
export function readStored(name: string, area: StorageArea = "localStorage"): unknown {
  try {
    return JSON.parse(window[area].getItem(`tote.${name}`) ?? "");
  } catch {
    return undefined;
  }
}

/** Returns whether the value was stored. */
export function store(name: string, value: unknown, area: StorageArea = "localStorage"): boolean {
  try {
    window[area].setItem(`tote.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/* Browsers block storage in some embedded pages and private windows. The site then works without storage. */

export type StorageArea = "localStorage" | "sessionStorage";

/** Returns the stored value without validating it, or undefined if it is missing or cannot be read. */
export function readStored(name: string, area: StorageArea = "localStorage"): unknown {
  try {
    return JSON.parse(window[area].getItem(`tote.${name}`) ?? "");
  } catch {
    return undefined;
  }
}

/** Returns whether the value was stored. */
export function writeStored(name: string, value: unknown, area: StorageArea = "localStorage"): boolean {
  try {
    window[area].setItem(`tote.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/* Browsers refuse storage in some embeds and private windows. The pages then work without it. */

export type Area = "localStorage" | "sessionStorage";

/** What was stored under this name, which may be anything, or undefined. */
export function readStored(name: string, area: Area = "localStorage"): unknown {
  try {
    return JSON.parse(window[area].getItem(`tote.${name}`) ?? "");
  } catch {
    return undefined;
  }
}

/** Whether it could be stored. */
export function store(name: string, value: unknown, area: Area = "localStorage"): boolean {
  try {
    window[area].setItem(`tote.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

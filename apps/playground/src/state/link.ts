/*
 * A link to the tables has the URL fragment "v1." followed by { input, place }, encoded by packing.ts.
 * `place` is the state of the page, such as the view and the selected cell. If the format changes, increase
 * VERSION, and keep reading the old format.
 */
import { DAMAGED, pack, TOO_NEW, unpack } from "./packing.ts";
import { type Place, placeFrom } from "./place.ts";

export interface Shared {
  input: string;
  place: Place;
}

const VERSION = 1;

export class LinkError extends Error {}

export async function fragmentOf(shared: { input: string; place: Partial<Place> }): Promise<string> {
  return `#v${VERSION}.${await pack(shared)}`;
}

export async function readFragment(fragment: string): Promise<Shared> {
  const [, version, payload = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw new LinkError(TOO_NEW);
  try {
    const { input, place } = await unpack(payload);
    if (typeof input !== "string") throw new TypeError("no input");
    return { input, place: placeFrom(place) };
  } catch {
    throw new LinkError(DAMAGED);
  }
}

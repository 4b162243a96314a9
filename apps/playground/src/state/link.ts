/*
 * A link to the tables has the URL fragment "v1." followed by { input, place }, encoded by packing.ts. If the
 * format changes, increase VERSION, and keep reading the old format.
 */
import { DAMAGED_LINK_MESSAGE, NEWER_LINK_MESSAGE, packLinkData, unpackLinkData } from "./packing.ts";
import { type Place, parsePlace } from "./place.ts";

export interface SharedView {
  input: string;
  place: Place;
}

const VERSION = 1;

export class LinkError extends Error {}

export async function fragmentOf(shared: { input: string; place: Partial<Place> }): Promise<string> {
  return `#v${VERSION}.${await packLinkData(shared)}`;
}

export async function readFragment(fragment: string): Promise<SharedView> {
  const [, version, payload = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw new LinkError(NEWER_LINK_MESSAGE);
  try {
    const { input, place } = await unpackLinkData(payload);
    if (typeof input !== "string") throw new TypeError("no input");
    return { input, place: parsePlace(place) };
  } catch {
    throw new LinkError(DAMAGED_LINK_MESSAGE);
  }
}

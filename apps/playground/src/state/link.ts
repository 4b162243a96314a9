/*
 * A link's fragment is "v1." and then, in base64url, the zlib-compressed JSON of { input, place }.
 * zlib's checksum shows any damage. A later format takes a new number, and this one must still open.
 */
import { type Place, placeFrom } from "./place.ts";

export interface Shared {
  input: string;
  place: Place;
}

const VERSION = 1;
/** Far above any real link; it stops a small one from unpacking into gigabytes. */
const MOST_BYTES = 1 << 20;

export class LinkError extends Error {}

export async function fragmentOf(shared: { input: string; place: Partial<Place> }): Promise<string> {
  const packed = new Blob([JSON.stringify(shared)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function readFragment(fragment: string): Promise<Shared> {
  const [, version, payload = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION)
    throw new LinkError("This link was made by a newer version of the playground.");
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
      character.charCodeAt(0),
    );
    let size = 0;
    const capped = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        size += chunk.length;
        if (size > MOST_BYTES) throw new RangeError("too large");
        controller.enqueue(chunk);
      },
    });
    const unpacked = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"))
      .pipeThrough(capped);
    const { input, place } = (await new Response(unpacked).json()) as Record<string, unknown>;
    if (typeof input !== "string") throw new TypeError("no input");
    return { input, place: placeFrom(place) };
  } catch {
    throw new LinkError("This link is damaged, perhaps cut short when it was copied.");
  }
}

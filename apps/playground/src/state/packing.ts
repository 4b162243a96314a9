/* Encodes a link's data as JSON, compressed by zlib, in base64url. zlib's checksum detects a damaged link. */

/**
 * The limit on the unpacked size, so that a short link cannot unpack into gigabytes. Real links are far
 * smaller.
 */
const MAX_BYTES = 1 << 20;

export const DAMAGED = "This link is damaged, perhaps cut short when it was copied.";
export const TOO_NEW = "This link was made by a newer version of the playground.";

export async function pack(shared: object): Promise<string> {
  const packed = new Blob([JSON.stringify(shared)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws if the payload is damaged. */
export async function unpack(payload: string): Promise<Record<string, unknown>> {
  const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
    character.charCodeAt(0),
  );
  let size = 0;
  const sizeLimiter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new RangeError("too large");
      controller.enqueue(chunk);
    },
  });
  const unpacked = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(sizeLimiter);
  return new Response(unpacked).json();
}

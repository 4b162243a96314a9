/* Encodes a link's data as JSON, compressed by zlib, in base64url. zlib's checksum detects a damaged link. */

/** Without this limit, a short link could unpack into gigabytes. Real links are far smaller. */
const MAX_UNPACKED_BYTES = 1 << 20;

export const DAMAGED_LINK_MESSAGE = "This link is damaged, perhaps cut short when it was copied.";
export const NEWER_LINK_MESSAGE = "This link was made by a newer version of the playground.";

export async function packLinkData(linkData: object): Promise<string> {
  const packed = new Blob([JSON.stringify(linkData)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws if the payload is damaged. */
export async function unpackLinkData(payload: string): Promise<Record<string, unknown>> {
  const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
    character.charCodeAt(0),
  );
  let size = 0;
  const sizeLimiter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_UNPACKED_BYTES) throw new RangeError("too large");
      controller.enqueue(chunk);
    },
  });
  const unpacked = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(sizeLimiter);
  return new Response(unpacked).json();
}

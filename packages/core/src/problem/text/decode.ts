import { refusal } from "../../faults.ts";
import { InputError } from "../../input-error.ts";
import { LIMITS } from "../../limits.ts";

// Node, browsers and workers all have it, but the ECMAScript typings do not.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

const START_OF_INPUT = { line: 1, column: 1, lineText: "" };

const BINARY_FORMATS: readonly (readonly [signature: string, name: string])[] = [
  ["PK\x03\x04", "a zip archive or a spreadsheet workbook"],
  ["\xd0\xcf\x11\xe0", "an Office document"],
  ["\x1f\x8b", "a gzip archive"],
  ["%PDF", "a PDF document"],
  ["{\\rtf", "a rich-text document"],
];

export function checkSource(source: string | Uint8Array): void {
  // isView, unlike instanceof, also accepts arrays from another realm, such as an iframe.
  if (typeof source !== "string" && !(ArrayBuffer.isView(source) && source.BYTES_PER_ELEMENT === 1)) {
    throw refusal("source", { code: "wrong-type", expected: "a string or a Uint8Array" }, source);
  }
}

/**
 * Decodes the source and removes its byte-order mark (BOM). With "bom-only", UTF-16 and UTF-32 need a BOM.
 */
export function decodeText(source: string | Uint8Array, encodings: "any" | "marked" = "any"): string {
  checkSource(source);
  if (source.length > LIMITS.inputBytes) {
    const expected = `at most 16 MiB (${LIMITS.inputBytes} bytes)`;
    throw refusal("input size", { code: "too-large", expected }, source.length);
  }
  return (typeof source === "string" ? source : decodeBytes(source, encodings)).replace(/^\ufeff/, "");
}

function decodeBytes(bytes: Uint8Array, encodings: "any" | "marked"): string {
  const firstBytes = String.fromCharCode(...bytes.subarray(0, 8));
  for (const [signature, name] of BINARY_FORMATS) {
    if (firstBytes.startsWith(signature)) {
      throw new InputError(
        "not-text",
        `expected text, found ${name}; save it as plain text or CSV`,
        START_OF_INPUT,
      );
    }
  }
  if (firstBytes.startsWith("\xff\xfe\0\0")) return decodeUtf32(bytes, true);
  if (firstBytes.startsWith("\0\0")) return decodeUtf32(bytes, false);
  if (firstBytes.startsWith("\xff\xfe")) return new TextDecoder("utf-16le").decode(bytes);
  if (firstBytes.startsWith("\xfe\xff")) return new TextDecoder("utf-16be").decode(bytes);
  return encodings === "any" ? decodeWithoutBom(bytes) : new TextDecoder("utf-8").decode(bytes);
}

/**
 * Decodes bytes that have no byte-order mark. Digits and spaces are ASCII, so the positions of the zero bytes
 * show whether the text is UTF-16 or UTF-32.
 */
function decodeWithoutBom(bytes: Uint8Array): string {
  if (bytes.includes(0)) {
    const zeroCounts = [0, 0, 0, 0];
    bytes.forEach((byte, index) => {
      if (byte === 0) zeroCounts[index % 4]!++;
    });
    const [first, second, third, fourth] = zeroCounts as [number, number, number, number];
    const zeroThreshold = bytes.length / 8;
    if (third > zeroThreshold && fourth > zeroThreshold) return decodeUtf32(bytes, true);
    if (second + fourth > Math.max(first + third, zeroThreshold))
      return new TextDecoder("utf-16le").decode(bytes);
    if (first + third > zeroThreshold) return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // It must be an old code page. They all agree on ASCII, so a wrong guess affects only words, not numbers.
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characters: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const codePoint = offset + 4 <= bytes.length ? view.getUint32(offset, littleEndian) : Infinity;
    characters.push(codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : "\ufffd");
  }
  return characters.join("");
}

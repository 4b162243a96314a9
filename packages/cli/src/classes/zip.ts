/* A zip is never unpacked. Its list is read, and then only the sources, each into memory. */
import { buffer } from "node:stream/consumers";
import {
  fromBufferPromise,
  getFileNameLowLevel,
  openPromise,
  type Entry as ZipEntry,
  type ZipFile,
} from "yauzl";
import { Failure } from "../failure.ts";
import { decodeName } from "../io/code-pages.ts";
import { type Entry, IS_A_LINK, partsOf } from "./listing.ts";

export interface ZipLimits {
  files: number;
  /** Unpacked. */
  mebibytes: number;
}

const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE_BITS = 0o170000;
const LINK_TYPE = 0o120000;

/** `source` is the zip's path or its bytes, and `name` what messages call it. */
export async function listZip(
  source: string | Uint8Array,
  name: string,
  limits: ZipLimits,
): Promise<Entry[]> {
  const options = { decodeStrings: false, autoClose: false };
  try {
    const zip = await (typeof source === "string"
      ? openPromise(source, options)
      : fromBufferPromise(Buffer.from(source.buffer, source.byteOffset, source.length), options));
    if (zip.entryCount > limits.files)
      throw new Failure(`${name} holds ${zip.entryCount} files, and the limit is ${limits.files}`);
    const entries: Entry[] = [];
    let bytes = 0;
    for await (const stored of zip.eachEntry()) {
      bytes += stored.uncompressedSize;
      if (bytes > limits.mebibytes * 2 ** 20)
        throw new Failure(`${name} unpacks to more than the limit of ${limits.mebibytes} MiB`);
      entries.push(...entryFor(zip, stored));
    }
    return entries;
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(`${name} is not a zip, or is damaged: ${firstSentence(error)}`);
  }
}

function entryFor(zip: ZipFile, stored: ZipEntry): Entry[] {
  const { generalPurposeBitFlag, fileNameRaw, extraFields } = stored;
  const name = extraFields.some(({ id }) => id === UNICODE_PATH_FIELD)
    ? getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false).normalize("NFC")
    : decodeName(fileNameRaw);
  const path = partsOf(name);
  if (path.length === 0) return [];
  const isFolder = /[\\/]$/.test(name);
  const isLink = ((stored.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === LINK_TYPE;
  const fault = /(^|[\\/])\.\.([\\/]|$)/.test(name)
    ? "has a path that leads out of the zip"
    : isLink
      ? IS_A_LINK
      : stored.isEncrypted()
        ? "needs a password"
        : undefined;
  const read = async (): Promise<Uint8Array> => {
    try {
      // The stream fails as soon as it passes the size that the zip claimed.
      return await buffer(await zip.openReadStreamPromise(stored));
    } catch (error) {
      throw new Failure(`cannot unpack ${path.at(-1)}: ${firstSentence(error)}`);
    }
  };
  return [{ path, isFolder, size: stored.uncompressedSize, fault: isFolder ? undefined : fault, read }];
}

function firstSentence(error: unknown): string {
  return (error as Error).message.split(/\.\s/)[0]!;
}

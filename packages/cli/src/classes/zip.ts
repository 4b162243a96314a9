/* Lists a zip without unpacking it to disk. A file is unpacked into memory only when it is read. */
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
import { type Entry, LINK_ERROR, safePathParts } from "./listing.ts";

export interface ZipLimits {
  files: number;
  /** The total size after unpacking. */
  mebibytes: number;
}

const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE_BITS = 0o170000;
const LINK_TYPE = 0o120000;

/** Lists a zip's files and folders. `source` is its path or its bytes, and `name` is used in messages. */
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
    let unpackedBytes = 0;
    for await (const zipEntry of zip.eachEntry()) {
      unpackedBytes += zipEntry.uncompressedSize;
      if (unpackedBytes > limits.mebibytes * 2 ** 20)
        throw new Failure(`${name} unpacks to more than the limit of ${limits.mebibytes} MiB`);
      entries.push(...toEntries(zip, zipEntry));
    }
    return entries;
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(`${name} is not a zip, or is damaged: ${firstSentence(error)}`);
  }
}

function toEntries(zip: ZipFile, zipEntry: ZipEntry): Entry[] {
  const { generalPurposeBitFlag, fileNameRaw, extraFields } = zipEntry;
  const name = extraFields.some(({ id }) => id === UNICODE_PATH_FIELD)
    ? getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false).normalize("NFC")
    : decodeName(fileNameRaw);
  const path = safePathParts(name);
  if (path.length === 0) return [];
  const isFolder = /[\\/]$/.test(name);
  const readError = isFolder ? undefined : whyUnreadable(name, zipEntry);
  const read = async (): Promise<Uint8Array> => {
    try {
      // The stream fails as soon as it exceeds the size that the zip declares. So a zip that declares too
      // small a size cannot fill the memory.
      return await buffer(await zip.openReadStreamPromise(zipEntry));
    } catch (error) {
      throw new Failure(`cannot unpack ${path.at(-1)}: ${firstSentence(error)}`);
    }
  };
  return [{ path, isFolder, size: zipEntry.uncompressedSize, readError, read }];
}

function whyUnreadable(name: string, zipEntry: ZipEntry): string | undefined {
  if (/(^|[\\/])\.\.([\\/]|$)/.test(name)) return "has a path that leads out of the zip";
  if (((zipEntry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === LINK_TYPE) return LINK_ERROR;
  return zipEntry.isEncrypted() ? "needs a password" : undefined;
}

function firstSentence(error: unknown): string {
  return (error as Error).message.split(/\.\s/)[0]!;
}

import { type Zippable, zipSync } from "fflate";

/** A fixed date makes the same files give the same archive. */
const FILE_DATE = "2000-01-01T12:00:00";

export function zipped(files: Zippable): Uint8Array {
  return zipSync(files, { mtime: FILE_DATE });
}

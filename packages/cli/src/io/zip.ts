import { type Zippable, zipSync } from "fflate";

/** With a fixed date, the same files always give the same archive. */
const FIXED_FILE_DATE = "2000-01-01T12:00:00";

export function zipped(files: Zippable): Uint8Array {
  return zipSync(files, { mtime: FIXED_FILE_DATE });
}

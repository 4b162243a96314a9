/*
 * A link to code has the fragment "code1." and then { exercise, language, code, input }, packed. A later format takes
 * a new number, and this one must still open.
 */
import type { Language } from "../sandbox/protocol.ts";
import { DAMAGED, pack, TOO_NEW, unpack } from "./packing.ts";

export interface SharedCode {
  exercise: string;
  language: Language;
  code: string;
  input: string;
}

const VERSION = 1;

export function isCodeLink(fragment: string): boolean {
  return /^code\d+\./.test(fragment);
}

export async function codeFragmentOf(shared: SharedCode): Promise<string> {
  return `#code${VERSION}.${await pack(shared)}`;
}

/** The code, or why the link cannot be read. */
export async function readCodeLink(fragment: string): Promise<SharedCode | string> {
  const [, version, payload = ""] = /^code(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) return TOO_NEW;
  const { exercise, language, code, input } = Object(await unpack(payload).catch(() => {})) as Record<
    string,
    unknown
  >;
  const isWhole = typeof exercise === "string" && typeof code === "string" && typeof input === "string";
  return isWhole && (language === "python" || language === "javascript")
    ? { exercise, language, code, input }
    : DAMAGED;
}

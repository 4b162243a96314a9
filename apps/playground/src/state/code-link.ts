/*
 * A link to code has the URL fragment "code1." followed by { exercise, language, code, input }, encoded by
 * packing.ts. If the format changes, increase VERSION, and keep reading the old format.
 */
import type { Language } from "../sandbox/protocol.ts";
import { DAMAGED_LINK_MESSAGE, NEWER_LINK_MESSAGE, packLinkData, unpackLinkData } from "./packing.ts";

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
  return `#code${VERSION}.${await packLinkData(shared)}`;
}

export type CodeLinkContents =
  { status: "valid"; shared: SharedCode } | { status: "invalid"; reason: string };

export async function readCodeLink(fragment: string): Promise<CodeLinkContents> {
  const [, version, payload = ""] = /^code(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) return { status: "invalid", reason: NEWER_LINK_MESSAGE };
  const fields: Record<string, unknown> = Object(await unpackLinkData(payload).catch(() => {}));
  const { exercise, language, code, input } = fields;
  const hasTexts = typeof exercise === "string" && typeof code === "string" && typeof input === "string";
  return hasTexts && (language === "python" || language === "javascript")
    ? { status: "valid", shared: { exercise, language, code, input } }
    : { status: "invalid", reason: DAMAGED_LINK_MESSAGE };
}

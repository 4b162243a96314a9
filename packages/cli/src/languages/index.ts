import { extname } from "node:path";
import { C, CPP } from "./c-family.ts";
import { CSHARP } from "./csharp.ts";
import { GO } from "./go.ts";
import { JAVA } from "./java.ts";
import { JAVASCRIPT, TYPESCRIPT } from "./javascript.ts";
import type { Language } from "./language.ts";
import { PASCAL } from "./pascal.ts";
import { PYPY, PYTHON } from "./python.ts";
import { RUST } from "./rust.ts";

/** If two languages share a file extension, the first one is the default. */
export const LANGUAGES: readonly Language[] = [
  C,
  CPP,
  PYTHON,
  PYPY,
  JAVA,
  JAVASCRIPT,
  TYPESCRIPT,
  RUST,
  GO,
  PASCAL,
  CSHARP,
];

export function languageOf(path: string): Language | undefined {
  const extension = extname(path).toLowerCase();
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension));
}

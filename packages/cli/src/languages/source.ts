import { isUtf8 } from "node:buffer";
import { readFirstBytes } from "../io/input.ts";

export const MAX_SOURCE_BYTES: number = 4 << 20;

export interface SourceFile {
  /** The file's name as it was submitted: a relative path with forward slashes. */
  name: string;
  text: string;
}

/** The files of one program. The first holds the entry point. */
export type Sources = readonly [SourceFile, ...SourceFile[]];

const C_COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/;
const COMMENT_OR_LITERAL = new RegExp(
  String.raw`${C_COMMENT.source}|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'`,
  "g",
);
const LITERAL = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;

/** Replaces each comment, string and character literal with a space. It knows only C-like syntax. */
export function withoutCommentsAndLiterals(source: string): string {
  return source.replace(COMMENT_OR_LITERAL, " ");
}

/** Removes comments. String literals are kept, even if they contain what looks like a comment. */
export function withoutComments(source: string, commentPattern: RegExp = C_COMMENT): string {
  return source.replace(new RegExp(`(?:${commentPattern.source})|(${LITERAL.source})`, "g"), "$1");
}

/** Reads a source file. Returns undefined if it is larger than MAX_SOURCE_BYTES. */
export function readSource(path: string): string | undefined {
  const { bytes, size } = readFirstBytes(path, MAX_SOURCE_BYTES);
  return size > MAX_SOURCE_BYTES ? undefined : decodeSource(bytes);
}

/**
 * Decodes a source file from UTF-8, UTF-16 or windows-1252, and removes any byte-order mark. Windows editors
 * save files in all these forms, and most compilers accept only plain UTF-8.
 */
export function decodeSource(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  return new TextDecoder(isUtf8(bytes) ? "utf-8" : "windows-1252").decode(bytes);
}

/**
 * Finds how a source spells the name input.txt, such as "INPUT.TXT" or "Input" + ".txt". Students use such
 * spellings because Windows ignores letter case.
 */
export function inputNamesIn(source: string): string[] {
  const spellings = (pattern: RegExp): string[] => [...new Set(source.match(pattern))].slice(0, 4);
  const extensions = spellings(/\.txt/gi);
  return spellings(/(?<=["'`/\\])input(?=\.txt|["'`])/gi).flatMap((stem) =>
    extensions.map((extension) => stem + extension),
  );
}

/** Common spellings of input.txt. An executable gets all of them, because it has no source to search. */
export const USUAL_INPUT_NAMES: readonly string[] = [
  "INPUT.TXT",
  "Input.txt",
  "INPUT.txt",
  "Input.TXT",
  "input.TXT",
];

export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split("\n").length;
}

export function textOf(sources: Sources): string {
  return sources.map(({ text }) => text).join("\n");
}

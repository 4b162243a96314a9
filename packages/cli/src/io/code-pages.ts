/* Decodes file names and tables that are not UTF-8. Nothing records their code page, so it is guessed. */
import { isUtf8 } from "node:buffer";

/** Characters 128 to 255 of code page 850, which Windows uses in zips. TextDecoder lacks this page. */
const CODE_PAGE_850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

/**
 * The code pages to try, the most likely first. A code page is plausible for a text if every decoded word
 * with a non-ASCII character matches the code page's pattern.
 */
const CANDIDATE_CODE_PAGES: readonly (readonly [string, RegExp])[] = [
  ["ibm866", /^[А-ЯЁ]*[а-яё]*$/u],
  ["windows-1251", /^[А-ЯЁІЇЄ]*[а-яёіїє]*$/u],
  // This pattern rejects windows-1252 text that was wrongly decoded as page 850. The signs of that are a
  // capital after a lower-case letter (from é), ß after a consonant (from á), þ (from ç), and õ with no e
  // after it (from ä).
  ["850", /^(?=.*[a-zA-Z]|.$)(?!.*(\p{Ll}[À-Þ]|[^aeiouäöüAEIOUÄÖÜ]ß|þ|õ(?!e)))[a-zA-ZÀ-ÖØ-öø-ÿ]+$/u],
  ["windows-1252", /^(?=.*[a-z]|.$)\p{Script=Latin}+$/iu],
  ["gbk", /^[\p{Script=Han}a-z]+$/iu],
  ["shift_jis", /^[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ーa-z]+$/iu],
];

/** Decodes a name as UTF-8, or else in the first code page that gives plausible words. */
export function decodeName(bytes: Uint8Array): string {
  return decoderFor(bytes)(bytes);
}

/**
 * Chooses one code page for a whole text, and returns a function that decodes parts of that text.
 * `expectedNames` are names that the text probably contains. The code page that finds most of their words is
 * preferred.
 */
export function decoderFor(
  text: Uint8Array,
  expectedNames: readonly string[] = [],
): (part: Uint8Array) => string {
  const pages = isUtf8(text) ? [] : CANDIDATE_CODE_PAGES;
  const expectedWords = expectedNames.flatMap(nonAsciiWords);
  const [bestCandidate] = pages
    .map(([page, wordPattern]) => {
      const words = nonAsciiWords(decode(text, page));
      const expectedCount = expectedWords.filter((word) => words.includes(word)).length;
      return { page, expectedCount, isPlausible: words.every((word) => wordPattern.test(word)) };
    })
    .filter(({ expectedCount, isPlausible }) => expectedCount > 0 || isPlausible)
    .sort((a, b) => b.expectedCount - a.expectedCount);
  return (part) =>
    isUtf8(part) ? Buffer.from(part).toString().normalize("NFC") : decode(part, bestCandidate?.page ?? "850");
}

function nonAsciiWords(text: string): string[] {
  return text.split(/[^a-zA-Z\P{ASCII}]+/u).filter((word) => !/^[a-z]*$/i.test(word));
}

function decode(bytes: Uint8Array, page: string): string {
  if (page !== "850") return new TextDecoder(page).decode(bytes);
  return Array.from(bytes, (byte) =>
    byte < 0x80 ? String.fromCharCode(byte) : CODE_PAGE_850[byte - 0x80],
  ).join("");
}

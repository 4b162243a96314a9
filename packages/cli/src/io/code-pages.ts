import { isUtf8 } from "node:buffer";

/** The upper half of the page in which Western Windows writes a zip's names. TextDecoder lacks it. */
const PAGE_850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

/** A code page, and what every word with a letter past ASCII looks like if it is the right one. */
const GUESSES: readonly (readonly [string, RegExp])[] = [
  ["ibm866", /^[А-ЯЁ]*[а-яё]*$/u],
  ["windows-1251", /^[А-ЯЁІЇЄ]*[а-яёіїє]*$/u],
  // What it makes of the next page's é, á, ç and ä is no word: a capital after a small letter, ß after a consonant, þ, õ without e.
  ["850", /^(?=.*[a-zA-Z]|.$)(?!.*(\p{Ll}[À-Þ]|[^aeiouäöüAEIOUÄÖÜ]ß|þ|õ(?!e)))[a-zA-ZÀ-ÖØ-öø-ÿ]+$/u],
  ["windows-1252", /^(?=.*[a-z]|.$)\p{Script=Latin}+$/iu],
  ["gbk", /^[\p{Script=Han}a-z]+$/iu],
  ["shift_jis", /^[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ーa-z]+$/iu],
];

/** A name in UTF-8, or else in the first code page that makes words of it. Nothing records which was meant. */
export function decodeName(bytes: Uint8Array): string {
  return decoderFor(bytes)(bytes);
}

/** Reads any part of one text, in one code page. A page that spells more of the `expected` names wins. */
export function decoderFor(text: Uint8Array, expected: readonly string[] = []): (part: Uint8Array) => string {
  const pages = isUtf8(text) ? [] : GUESSES;
  const accented = expected.flatMap(wordsPastAscii);
  const [best] = pages
    .map(([page, shape]) => {
      const words = wordsPastAscii(decode(text, page));
      const spelt = accented.filter((word) => words.includes(word)).length;
      return { page, spelt, fits: words.every((word) => shape.test(word)) };
    })
    .filter(({ spelt, fits }) => spelt > 0 || fits)
    .sort((a, b) => b.spelt - a.spelt);
  return (part) =>
    isUtf8(part) ? Buffer.from(part).toString().normalize("NFC") : decode(part, best?.page ?? "850");
}

function wordsPastAscii(text: string): string[] {
  return text.split(/[^a-zA-Z\P{ASCII}]+/u).filter((word) => !/^[a-z]*$/i.test(word));
}

function decode(bytes: Uint8Array, page: string): string {
  if (page !== "850") return new TextDecoder(page).decode(bytes);
  return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : PAGE_850[byte - 0x80])).join(
    "",
  );
}

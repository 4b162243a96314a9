import { printable } from "../io/printable.ts";

const CHARACTER_REFERENCES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Escapes text for an HTML or XML element or attribute. Characters that XML does not allow are replaced. */
export function escapeMarkup(text: string): string {
  return text
    .split("\n")
    .map(printable)
    .join("\n")
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"']/g, (character) => CHARACTER_REFERENCES[character]!);
}

/** HTML or XML text that is safe to insert as it is, with no more escaping. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type TemplateValue = string | number | Markup | readonly Markup[];

/** A template tag that escapes every value which is not already `Markup`, so escaping cannot be forgotten. */
export function markup(literals: TemplateStringsArray, ...parts: TemplateValue[]): Markup {
  const render = (part: TemplateValue): string => {
    if (part instanceof Markup) return part.text;
    return typeof part === "object" ? part.map(render).join("") : escapeMarkup(String(part));
  };
  return new Markup(literals.reduce((text, literal, index) => text + render(parts[index - 1]!) + literal));
}

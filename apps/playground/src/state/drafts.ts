/*
 * What a learner types, stored at each key under "tote.code.v1.<name>" as { text, earlier }. `earlier` holds the texts
 * that were replaced whole, newest first. A later format takes a new name.
 */
import { useEffect, useReducer } from "react";
import type { Language } from "../sandbox/protocol.ts";
import { type Area, readStored, store } from "./storage.ts";

export interface Draft {
  text: string;
  earlier: readonly string[];
  /** False once storage has refused it: it then lasts only as long as the page. */
  isSaved: boolean;
  type(text: string): void;
  /** Keeps the present text among the earlier ones. */
  replace(text: string): void;
}

type Kept = Pick<Draft, "text" | "earlier">;

/** What storage has refused. */
const unsaved = new Map<string, Kept>();

function read(key: string, area: Area, start: string): Kept {
  const { text, earlier } = unsaved.get(key) ?? (Object(readStored(key, area)) as Record<string, unknown>);
  return {
    text: typeof text === "string" ? text : start,
    earlier: Array.isArray(earlier) ? earlier.filter((old) => typeof old === "string") : [],
  };
}

export function useDraft(name: string, start: string, area: Area = "localStorage"): Draft {
  const key = `code.v1.${name}`;
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  // Another tab's typing shows here, so that neither overwrites the other.
  useEffect(() => {
    addEventListener("storage", redraw);
    return () => removeEventListener("storage", redraw);
  }, []);
  const write = (change: (old: Kept) => Kept): void => {
    const kept = change(read(key, area, start));
    if (store(key, kept, area)) unsaved.delete(key);
    else unsaved.set(key, kept);
    redraw();
  };
  return {
    ...read(key, area, start),
    isSaved: !unsaved.has(key),
    type: (text) => write((old) => ({ ...old, text })),
    replace: (text) =>
      write((old) => ({
        text,
        earlier: [...new Set([old.text, ...old.earlier])].filter(
          (other) => other !== text && other !== start,
        ),
      })),
  };
}

export const LANGUAGES: Record<Language, string> = { python: "Python", javascript: "JavaScript" };

/** The lesson and the Code page share the learner's choice. */
export function useLanguage(): [Language, (language: Language) => void] {
  const { text, type } = useDraft("language", "python");
  const choose = (language: Language): void => {
    type(language);
    // Every listing on this page follows, as those in other tabs do.
    dispatchEvent(new Event("storage"));
  };
  return [text === "javascript" ? "javascript" : "python", choose];
}

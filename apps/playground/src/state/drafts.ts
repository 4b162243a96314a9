/*
 * A draft is a text that a learner edits. It is stored after each keystroke under "tote.code.v1.<name>", as
 * { text, earlier }. A new format must use a new storage key.
 */
import { useEffect, useReducer } from "react";
import type { Language } from "../sandbox/protocol.ts";
import { readStored, type StorageArea, writeStored } from "./storage.ts";

export interface Draft {
  text: string;
  /** Earlier versions of the text, newest first. */
  earlier: readonly string[];
  /** False if the browser would not store the text, which is then lost when the page closes. */
  isSaved: boolean;
  setText(text: string): void;
  /** Sets the text, and adds the old text to `earlier`. */
  replaceAndKeepOld(text: string): void;
}

type StoredDraft = Pick<Draft, "text" | "earlier">;

/** Drafts that could not be saved in the browser's storage are kept here, in memory. */
const unsavedDrafts = new Map<string, StoredDraft>();

function readDraft(key: string, area: StorageArea, initialText: string): StoredDraft {
  const { text, earlier } =
    unsavedDrafts.get(key) ?? (Object(readStored(key, area)) as Record<string, unknown>);
  return {
    text: typeof text === "string" ? text : initialText,
    earlier: Array.isArray(earlier) ? earlier.filter((old) => typeof old === "string") : [],
  };
}

export function useDraft(name: string, initialText: string, area: StorageArea = "localStorage"): Draft {
  const key = `code.v1.${name}`;
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  // Shows edits from other tabs, so that two tabs do not overwrite each other's text.
  useEffect(() => {
    addEventListener("storage", redraw);
    return () => removeEventListener("storage", redraw);
  }, []);
  const updateDraft = (change: (old: StoredDraft) => StoredDraft): void => {
    const draft = change(readDraft(key, area, initialText));
    if (writeStored(key, draft, area)) unsavedDrafts.delete(key);
    else unsavedDrafts.set(key, draft);
    redraw();
  };
  return {
    ...readDraft(key, area, initialText),
    isSaved: !unsavedDrafts.has(key),
    setText: (text) => updateDraft((old) => ({ ...old, text })),
    replaceAndKeepOld: (text) =>
      updateDraft((old) => ({
        text,
        earlier: [...new Set([old.text, ...old.earlier])].filter(
          (other) => other !== text && other !== initialText,
        ),
      })),
  };
}

export const LANGUAGES: Record<Language, string> = { python: "Python", javascript: "JavaScript" };

/** The learner's programming language. The lesson and the Code page share this choice. */
export function useLanguage(): [Language, (language: Language) => void] {
  const { text, setText } = useDraft("language", "python");
  const setLanguage = (language: Language): void => {
    setText(language);
    // The browser sends "storage" events only to other tabs. We send one here too, so that the other
    // components on this page update.
    dispatchEvent(new Event("storage"));
  };
  return [text === "javascript" ? "javascript" : "python", setLanguage];
}

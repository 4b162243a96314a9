import { store } from "../state/storage.ts";

/** Runs before the first paint, so that a chosen theme does not flash. */
export const RESTORE_THEME =
  'try{document.documentElement.dataset.theme=JSON.parse(localStorage["tote.theme"])}catch{}';

export function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
  store("theme", dataset.theme);
}

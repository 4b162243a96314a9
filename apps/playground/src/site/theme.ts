import { writeStored } from "../state/storage.ts";

/** An inline script that runs before the first paint, so that the page does not flash in the wrong theme. */
export const RESTORE_THEME_SCRIPT =
  'try{document.documentElement.dataset.theme=JSON.parse(localStorage["tote.theme"])}catch{}';

export function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
  writeStored("theme", dataset.theme);
}

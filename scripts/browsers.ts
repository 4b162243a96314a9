import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function onPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** CHROMIUM_PATH, or else a Chromium on PATH. Nothing is downloaded. */
export function chromiumPath(): string | undefined {
  return process.env.CHROMIUM_PATH ?? onPath(["chromium", "chromium-browser", "google-chrome"]);
}

/** Prefers Chromium's headless shell. It creates no windows, so tests run much faster in it. */
export function quickestChromiumPath(): string | undefined {
  return process.env.CHROMIUM_PATH ?? onPath(["chromium-headless-shell"]) ?? chromiumPath();
}

export function firefoxPath(): string | undefined {
  return process.env.FIREFOX_PATH ?? onPath(["firefox-esr", "firefox"]);
}

/** WebKitGTK's driver, if the virtual screen that it needs is there too. */
export function webkitDriverPath(): string | undefined {
  return onPath(["xvfb-run"]) && onPath(["WebKitWebDriver"]);
}

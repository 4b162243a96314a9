"use client";
import { useEffect } from "react";

/** Long enough for the page's own work to be over. */
const WAIT_MS = 1000;

/** Starts the service worker, which stores the site for use without a network. */
export function Offline(): null {
  useEffect(() => {
    if (process.env.NODE_ENV !== "production") return;
    const timer = setTimeout(async () => {
      try {
        await (await navigator.serviceWorker.register("offline.js")).update();
      } catch {
        // Refused over plain HTTP and in some embeds, where the site still works online.
      }
    }, WAIT_MS);
    return () => clearTimeout(timer);
  }, []);
  return null;
}

"use client";
import { useEffect } from "react";

/** The service worker starts after this delay, so that its downloads do not slow down the page's own loading. */
const START_DELAY_MS = 1000;

/** Starts the service worker, which stores the site for use without a network. */
export function ServiceWorkerStarter(): null {
  useEffect(() => {
    if (process.env.NODE_ENV !== "production") return;
    const timer = setTimeout(async () => {
      try {
        await (await navigator.serviceWorker.register("offline.js")).update();
      } catch {
        // Browsers block service workers over plain HTTP and in some embedded pages. The site then works only online.
      }
    }, START_DELAY_MS);
    return () => clearTimeout(timer);
  }, []);
  return null;
}

/*
 * Keeps the site for use without a network. Pages are asked of the network first, so a visit gets a new version at
 * once; everything that a page loads has its version in its address, so old and new never mix.
 */
import { addRoute, matchPrecache, precache } from "workbox-precaching";
import { NavigationRoute, registerRoute } from "workbox-routing";

declare const self: ServiceWorkerGlobalScope;
/** Every file of the site, listed by build.ts. */
declare const FILES: { url: string; revision: string }[];

/** A lecture room's network may answer late, or never. */
const PATIENCE_MS = 3000;

async function pageFor(request: Request): Promise<Response> {
  const { pathname } = new URL(request.url);
  const stored = await matchPrecache(pathname.replace(/\/$/, "/index").replace(/(\.html)?$/, ".html"));
  const fresh = fetch(request, { cache: "no-cache" });
  if (!stored) return fresh;
  return Promise.race([
    fresh.then(
      (response) => (response.status >= 500 ? stored : response),
      () => stored,
    ),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, stored)),
  ]);
}

registerRoute(new NavigationRoute(({ request }) => pageFor(request)));
precache(FILES);
addRoute();
self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

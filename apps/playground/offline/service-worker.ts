/*
 * Caches the site for offline use. A page is requested from the network first, so a visitor gets a new version at once.
 * Every file that a page loads has its version in its URL, so a page never loads files of another version.
 */
import { addRoute, matchPrecache, precache } from "workbox-precaching";
import { NavigationRoute, registerRoute } from "workbox-routing";

declare const self: ServiceWorkerGlobalScope;
/** Every file of the site, listed by build.ts. */
declare const FILES: { url: string; revision: string }[];

/** The cached page is shown after this time, because a lecture room's network may be very slow or never answer. */
const NETWORK_TIMEOUT_MS = 3000;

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
    new Promise<Response>((resolve) => setTimeout(resolve, NETWORK_TIMEOUT_MS, stored)),
  ]);
}

registerRoute(new NavigationRoute(({ request }) => pageFor(request)));
precache(FILES);
addRoute();
self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

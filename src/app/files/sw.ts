/// <reference lib="webworker" />
/** The service worker. It caches the whole build, and keeps the chunks of older ones while a tab may still run them. */
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
const build = new PrecacheController();
build.addToCacheList(self.__WB_MANIFEST);

// There is no fallback for pages: the app has only one, and a fallback would answer for other sites in folders below it.
registerRoute(new PrecacheRoute(build, { ignoreURLParametersMatching: [/./] }));
// The chunks of an older build, which the host no longer has. Their names change with their contents.
registerRoute(
  ({ url }) => url.href.startsWith(`${scope}assets/`),
  async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
);

/** The tab whose user pressed Update. It reloads, so it needs nothing old. */
let updatingTab: string | undefined;

async function takeOver(event: ExtendableEvent): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const oldTabIsOpen = tabs.some(({ id, url }) => id !== updatingTab && url.startsWith(scope));
  // Otherwise a later update deletes the old files.
  if (!oldTabIsOpen) await build.activate(event);
  await self.clients.claim();
}

self.addEventListener('install', build.install);
self.addEventListener('activate', (event) => event.waitUntil(takeOver(event)));
self.addEventListener('message', ({ data, source }) => {
  if (data?.type !== 'SKIP_WAITING') return;
  updatingTab = (source as Client).id;
  self.skipWaiting();
});

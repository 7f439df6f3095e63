/** The service worker that the build writes. A new version waits until the user asks for it or closes every tab. */
import { pageStore } from '../store/scopes';

const CHECK_MILLISECONDS = 60 * 60 * 1000;

/** `update` is set while a newer version is ready, and reloads into it. */
export const useUpdate = pageStore<{ update: (() => void) | null }>(() => ({ update: null }));

export async function workOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register('sw.js');
  const reload = (): void => location.reload();

  function offerUpdate(): void {
    if (!registration.waiting || !registration.active) return;
    const update = (): void => {
      if (!registration.waiting) reload();
      registration.waiting?.addEventListener('statechange', ({ target }) => {
        if ((target as ServiceWorker).state === 'activated') reload();
      });
      registration.waiting?.postMessage({ type: 'SKIP_WAITING' });
    };
    useUpdate.setState({ update });
  }

  function watchInstall(): void {
    // The first install also passes through `waiting`, but has no active version to replace.
    if (registration.active) registration.installing?.addEventListener('statechange', offerUpdate);
  }

  offerUpdate();
  watchInstall();
  registration.addEventListener('updatefound', watchInstall);
  // Another tab has updated, and the chunks of this version have gone from the cache.
  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    if (controlled) useUpdate.setState({ update: reload });
    controlled = true;
  });
  // The check fails while offline, and the next one will do.
  setInterval(() => registration.update().catch(() => undefined), CHECK_MILLISECONDS);
}

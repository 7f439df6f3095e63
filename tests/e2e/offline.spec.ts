import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { AppPage, expect, test } from './app-page';

const FOLDER = '/tools/plate-lab/';

test.use({ serviceWorkers: 'allow' });

test('a build installs from a sub-path, runs offline and updates without losing work', async ({ page, baseURL }) => {
  // The app under test, moved into a folder. `release` stands for a later build.
  let release = 1;
  let online = true;
  const host = createServer(async ({ url = '' }, response) => {
    if (!online) return void response.destroy();
    if (!url.startsWith(FOLDER)) return void response.writeHead(404).end();
    const file = await fetch(new URL(url.slice(FOLDER.length), baseURL));
    const body = Buffer.from(await file.arrayBuffer());
    response.writeHead(file.status, {
      'content-type': file.headers.get('content-type') ?? '',
      'cache-control': 'no-store',
    });
    response.end(url.endsWith('/sw.js') ? `${body}\n// ${release}` : body);
  });
  await new Promise<void>((resolve) => host.listen(0, '127.0.0.1', resolve));
  const address = `http://127.0.0.1:${(host.address() as AddressInfo).port}${FOLDER}`;
  const app = new AppPage(page);

  try {
    const start = await (await fetch(address)).text();
    expect(start, 'This test needs the built app, since the dev server has no service worker.').toContain('manifest');
    const manifest = await (await fetch(`${address}manifest.webmanifest`)).json();
    expect(manifest).toMatchObject({ start_url: './', scope: './', display: 'standalone' });
    for (const { src, type } of manifest.icons) {
      expect((await fetch(address + src)).headers.get('content-type')).toContain(type);
    }

    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(address);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await expect(app.button('Update')).toBeHidden();

    online = false;
    await page.goto(`${address}?from=mail`);
    await app.enter('Thickness', '7');
    await app.solved();
    expect(await app.exportCsv('Frequencies')).not.toHaveLength(0);
    await app.button('Share').click();
    await expect(app.field('Link')).toHaveValue(/\/tools\/plate-lab\/.*#plate\.1\./);
    await page.keyboard.press('Escape');

    online = true;
    release++;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await Promise.all([page.waitForEvent('load'), app.button('Update').click()]);
    await expect(app.field('Thickness')).toHaveValue('7');
    await expect(app.button('Update')).toBeHidden();
  } finally {
    host.closeAllConnections();
    host.close();
  }
});

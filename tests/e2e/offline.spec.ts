import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { AppPage } from './app-page';
import { builtFiles, renamed } from './built-app';

const FOLDER = '/tools/plate-lab/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** `host` serves the build from a folder. After `deploy`, every chunk has another name and the old ones are gone. */
const test = base.extend<{ host: { address: string; online: boolean; deploy(): void } }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the fixtures that are needed from this pattern.
  host: async ({}, use) => {
    let files = builtFiles();
    const server = createServer(({ url = '' }, response) => {
      if (!host.online) return void response.destroy();
      const name = url.split('?')[0].slice(FOLDER.length) || 'index.html';
      if (!url.startsWith(FOLDER) || !files.has(name)) return void response.writeHead(404).end();
      response.writeHead(200, { 'content-type': TYPES[extname(name)] ?? '', 'cache-control': 'no-store' });
      response.end(files.get(name));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const host = {
      address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`,
      online: true,
      deploy() {
        files = renamed(files);
      },
    };
    await use(host);
    server.closeAllConnections();
    server.close();
  },
});

test.use({ serviceWorkers: 'allow', contextOptions: { reducedMotion: 'reduce' } });

async function openInstalled(page: Page, address: string): Promise<AppPage> {
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return new AppPage(page);
}

async function update(app: AppPage): Promise<void> {
  await app.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await app.button('Update').click({ trial: true });
  await Promise.all([app.page.waitForEvent('load'), app.button('Update').click()]);
}

async function savedModel(app: AppPage) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.page.keyboard.press('Control+s')]);
  return JSON.parse(await readFile(await download.path(), 'utf8'));
}

const entryOf = (page: Page) => page.locator('script[type="module"]').getAttribute('src');

const cachedEntries = (page: Page) =>
  page.evaluate(async () => {
    const [name] = await caches.keys();
    return (await (await caches.open(name)).keys()).filter(({ url }) => /solver\.worker/.test(url)).length;
  });

test('a build installs from a sub-path, runs offline and updates without losing work', async ({ page, host }) => {
  const manifest = await (await fetch(`${host.address}manifest.webmanifest`)).json();
  expect(manifest).toMatchObject({ start_url: './', scope: './', display: 'standalone' });
  for (const { src, type } of manifest.icons) {
    expect((await fetch(host.address + src)).headers.get('content-type')).toContain(type);
  }

  const app = await openInstalled(page, host.address);
  await expect(app.button('Update')).toBeHidden();

  host.online = false;
  await page.goto(`${host.address}?from=mail`);
  await app.enter('Thickness', '7');
  await app.solved();
  expect(await app.exportCsv('Frequencies')).not.toHaveLength(0);
  await app.button('Share').click();
  await expect(app.field('Link')).toHaveValue(/\/tools\/plate-lab\/.*#plate\.1\./);
  await page.keyboard.press('Escape');

  host.online = true;
  host.deploy();
  await update(app);
  await expect(app.field('Thickness')).toHaveValue('7');
  await expect(app.button('Update')).toBeHidden();
  expect(await cachedEntries(page), 'With no other tab open, the old version is deleted.').toBe(1);
});

test.describe('with no service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('a tab still saves after a deploy, and says why it must be reloaded', async ({ page, host }) => {
    const app = new AppPage(page);
    await page.goto(host.address);
    await app.enter('Thickness', '7');
    await app.solved();
    host.deploy();
    expect((await savedModel(app)).section.thickness).toBe(0.007);
    await expect(page.getByRole('alert')).toContainText('a new version has replaced this one');
  });
});

test('a tab saves, shares and exports after a new version has taken over in another', async ({ context, host }) => {
  const old = await openInstalled(await context.newPage(), host.address);
  const other = await openInstalled(await context.newPage(), host.address);
  const oldEntry = await entryOf(old.page);

  host.deploy();
  await update(other);
  expect(await entryOf(other.page)).not.toBe(oldEntry);
  expect((await fetch(host.address + oldEntry)).status).toBe(404);
  await other.page.close();

  await old.button('Update later').click();
  await old.enter('Thickness', '7');
  await old.solved();
  expect((await savedModel(old)).section.thickness).toBe(0.007);
  expect(await old.exportCsv('Frequencies')).toHaveLength(8);
  await old.button('Share').click();
  await expect(old.field('Link')).toHaveValue(/#plate\.1\./);
  await old.page.keyboard.press('Escape');
  await old.choose('Export', 'Report');
  await expect(old.button('Print')).toBeEnabled();
  expect(await entryOf(old.page)).toBe(oldEntry);

  await old.page.reload();
  await expect(old.field('Thickness')).toHaveValue('7');
  expect(await entryOf(old.page)).not.toBe(oldEntry);
});

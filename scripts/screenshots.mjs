/**
 * Retakes the pictures in docs/images from the real app: `node scripts/screenshots.mjs [name...]`.
 * It builds the app, unless PLATELAB_URL names a server that is already running.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { findChromium } from './browser.mjs';
import { runNode } from './run.mjs';

/** @typedef {import('@playwright/test').Page} Page */

const VIEWPORT = { width: 1360, height: 800 };

/** Long enough for software WebGL to draw a frame, and for the thumbnails to arrive. */
const DRAWING_MILLISECONDS = 4000;

/** An L in metres, which the guide's walk draws. */
const CORNERS = [
  [0, 0],
  [0.6, 0],
  [0.6, 0.2],
  [0.3, 0.2],
  [0.3, 0.5],
  [0, 0.5],
];

/** @type {(page: Page, name: string) => Promise<void>} */
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** @type {(page: Page) => Promise<void>} */
const solved = (page) => page.locator('[data-status="solved"]').waitFor();

/** @type {(page: Page, point: number[]) => Promise<void>} */
async function clickAt(page, [x, y]) {
  const sketch = page.locator('[data-camera]');
  const { centre, pixel, width, height } = JSON.parse((await sketch.getAttribute('data-camera')) ?? '');
  const box = await sketch.evaluate((canvas) => canvas.getBoundingClientRect().toJSON());
  await page.mouse.click(box.x + width / 2 + (x - centre[0]) / pixel, box.y + height / 2 - (y - centre[1]) / pixel);
}

/** @type {(page: Page) => Promise<void>} */
async function drawAndClamp(page) {
  await press(page, 'New');
  for (const corner of [...CORNERS, CORNERS[0]]) await clickAt(page, corner);
  await press(page, 'Dismiss');
  await clickAt(page, [0.15, 0]);
  await page.getByRole('radio', { name: 'Clamped', exact: true }).click();
}

/** @type {(page: Page, name: string) => Promise<void>} */
async function openExample(page, name) {
  await press(page, 'Examples');
  await page.getByRole('dialog').getByRole('button', { name }).click();
  await solved(page);
}

/** @type {(page: Page, study: string) => Promise<void>} */
async function runStudy(page, study) {
  await press(page, 'Studies');
  await page.getByRole('tab', { name: study }).click();
  await press(page, 'Run');
  await page.locator('[data-phase="finished"]').waitFor();
}

/**
 * `only` selects the part of the page to keep.
 * @type {Record<string, { dark?: boolean, only?: string, stage?: (page: Page) => Promise<void> }>}
 */
const SHOTS = {
  app: {},
  sketch: { stage: drawAndClamp },
  modes: {
    async stage(page) {
      await drawAndClamp(page);
      await page.keyboard.press('Escape');
      await solved(page);
      await page.getByRole('radio', { name: /^Mode 3,/ }).click();
      await press(page, 'Export');
    },
  },
  bending: { stage: (page) => openExample(page, 'Machine cover') },
  gallery: { only: '[role="dialog"]', stage: (page) => press(page, 'Examples') },
  compare: {
    only: '[role="dialog"]',
    async stage(page) {
      await openExample(page, 'Tank wall panel');
      await runStudy(page, 'Compare');
    },
  },
  sweep: {
    only: '[role="dialog"]',
    async stage(page) {
      await press(page, 'New');
      await page.getByRole('button', { name: 'Rectangle', exact: true }).first().click();
      await solved(page);
      await runStudy(page, 'Sweep');
    },
  },
  dark: { dark: true, stage: (page) => openExample(page, 'Guitar top') },
};

/** @returns {Promise<{ url: string, close(): Promise<void> }>} */
async function serve() {
  if (process.env.PLATELAB_URL) return { url: process.env.PLATELAB_URL, close: async () => undefined };
  if (!runNode('scripts/build-kernels.mjs', [])) process.exit(1);
  const outDir = mkdtempSync(join(tmpdir(), 'platelab-'));
  await build({ logLevel: 'warn', build: { outDir } });
  const server = await preview({ build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
  return {
    url: server.resolvedUrls?.local[0] ?? '',
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}

const wanted = process.argv.slice(2);
const server = await serve();
const browser = await chromium.launch({ executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] });
try {
  for (const [name, { dark, only, stage }] of Object.entries(SHOTS)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    const page = await browser.newPage({
      viewport: VIEWPORT,
      colorScheme: dark ? 'dark' : 'light',
      reducedMotion: 'reduce',
    });
    page.setDefaultTimeout(90_000);
    await page.goto(server.url);
    await solved(page);
    await stage?.(page);
    await solved(page);
    await page.mouse.move(0, 0);
    await page.waitForTimeout(DRAWING_MILLISECONDS);
    await (only ? page.locator(only) : page).screenshot({ path: join('docs', 'images', `${name}.png`) });
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
}

/** Retakes the pictures in docs/images from the real app: `node scripts/screenshots.mjs`. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { findChromium } from './browser.mjs';
import { runNode } from './run.mjs';

/** @typedef {import('@playwright/test').Page} Page */

/** @type {{ file: string, colorScheme: 'light' | 'dark', stage?: (page: Page) => Promise<void> }[]} */
const SHOTS = [
  { file: 'app.png', colorScheme: 'light' },
  {
    file: 'bending-dark.png',
    colorScheme: 'dark',
    async stage(page) {
      await page.getByRole('radio', { name: 'Bending', exact: true }).click();
      await page.getByRole('radio', { name: 'Bending moment along x' }).click();
      await page.getByRole('heading', { name: 'Bending moment along x' }).waitFor();
    },
  },
];

/** Long enough for software WebGL to draw a frame. */
const DRAWING_MILLISECONDS = 2000;

if (!runNode('scripts/build-kernels.mjs', [])) process.exit(1);
const outDir = mkdtempSync(join(tmpdir(), 'platelab-'));
await build({ logLevel: 'warn', build: { outDir } });
const server = await preview({ build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch({ executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] });
try {
  for (const { file, colorScheme, stage } of SHOTS) {
    const viewport = { width: 1440, height: 860 };
    const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5, colorScheme, reducedMotion: 'reduce' });
    await page.goto(server.resolvedUrls?.local[0] ?? '');
    await stage?.(page);
    await page.locator('[data-status="solved"]').waitFor();
    await page.mouse.move(0, 0);
    await page.waitForTimeout(DRAWING_MILLISECONDS);
    await page.screenshot({ path: join('docs', 'images', file) });
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true });
}

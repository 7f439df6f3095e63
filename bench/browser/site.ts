/** The built app on loopback, and pages of it that carry the probe. */
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { findChromium } from '../../scripts/browser.mjs';
import { type Camera, toScreen } from '../../src/app/sketch/camera';
import { writeLink } from '../../src/io/link';
import type { Point } from '../../src/model/types';

export const BUILT = join(process.env.PLATELAB_DIST ?? 'dist', 'app');
const BRACKET = new URL('../../benchmarks/speed/bracket-modes.json', import.meta.url);
const PROBE = fileURLToPath(new URL('./probe.js', import.meta.url));
const PATIENCE = 60_000;

export interface Site {
  address: string;
  /** Every request, the workers' included, timed by `Date.now()`. */
  requests: { path: string; at: number }[];
  close(): void;
}

export async function serve(): Promise<Site> {
  if (!existsSync(BUILT)) throw new Error(`There is no app in ${BUILT}. Run "npm run build:app" first.`);
  const files = sirv(BUILT);
  const requests: Site['requests'] = [];
  const server = createServer((request, response) => {
    requests.push({ path: request.url ?? '', at: Date.now() });
    files(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return { address, requests, close: () => server.close() };
}

/** A new browser each time, so that nothing is cached, not even a compiled shader. */
export async function withPage<Output>(playing: boolean, use: (page: Page) => Promise<Output>): Promise<Output> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] });
  try {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      reducedMotion: playing ? 'no-preference' : 'reduce',
    });
    await page.addInitScript({ path: PROBE });
    // The browser's own start is not the app's.
    await page.waitForTimeout(2000);
    return await use(page);
  } finally {
    await browser.close();
  }
}

/** Waits for an expression in the page. `waitForFunction` would need an `eval`, which the page's policy forbids. */
export async function until(page: Page, expression: string): Promise<void> {
  for (const end = Date.now() + PATIENCE; !(await page.evaluate(`Boolean(${expression})`)); await sleep(100))
    if (Date.now() > end) throw new Error(`The page never had ${expression}.`);
}

export async function solved(page: Page): Promise<void> {
  await page.waitForSelector('[aria-label="Solver status"][data-status="solved"]');
}

/** Opens the bracket with six modes, and gives the place of its inner corner on the screen. */
export async function openBracket(page: Page, { address }: Site): Promise<Point> {
  const { model } = JSON.parse(readFileSync(BRACKET, 'utf8'));
  await page.goto(address + writeLink({ ...model, analysis: { type: 'modes', count: 6 } }));
  await solved(page);
  await until(page, 'probe.firstDraw && navigator.serviceWorker.controller');
  const sketch = page.getByRole('img', { name: 'Plan of the plate' });
  const box = await sketch.boundingBox();
  const [x, y] = toScreen(JSON.parse((await sketch.getAttribute('data-camera')) ?? '') as Camera, [0.5, 0.5]);
  return [x + (box?.x ?? 0), y + (box?.y ?? 0)];
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

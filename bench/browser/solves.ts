/** Times whole solves in the app, from the request to the first frame after the answer. */
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { AppPage } from '../../tests/e2e/app-page';
import type { Row } from '../rows';
import { median, type Site, serve, until, withPage } from './site';

const SLAB = new URL('../../benchmarks/speed/slab-static.json', import.meta.url);
const PRESSURES = ['7 kPa', '12 kPa', '5 kPa'];

async function openApp(page: Page, site: Site): Promise<AppPage> {
  await page.goto(site.address);
  // The service worker has then fetched every file, and takes no more of the processor.
  await until(page, 'probe.firstDraw && navigator.serviceWorker.controller');
  await page.evaluate('probe.rasterise = false');
  return new AppPage(page);
}

/** Of the solve that `act` brings about. `page` is the page's own work once the answer has come. */
async function timeSolve(page: Page, act: () => Promise<void>) {
  await page.evaluate('probe.solves = []');
  await act();
  await until(page, 'probe.solves[0]?.shown');
  const { sent, arrived, shown } = await page.evaluate<Record<string, number>>('probe.solves[0]');
  return { whole: Math.round(shown - sent), page: Math.round(shown - arrived) };
}

async function timeSweep(page: Page, app: AppPage, points: number): Promise<number> {
  await app.button('Studies').click();
  await page.getByRole('tab', { name: 'Sweep' }).click();
  await app.choose('Vary', 'Thickness');
  await app.enter('Points', `${points}`);
  const start = performance.now();
  await app.button('Run').click();
  await page.waitForSelector('[aria-label="Study status"][data-phase="finished"]', { timeout: 120_000 });
  const taken = Math.round(performance.now() - start);
  await page.keyboard.press('Escape');
  return taken;
}

/** Hands `use` a function that times a row, in one page for all. */
export async function timeInApp(use: (time: (row: Row) => Promise<object>) => Promise<void>): Promise<void> {
  const site = await serve();
  await withPage(false, async (page) => {
    const app = await openApp(page, site);
    await use(async ({ model, sweep }) => {
      const { whole } = await timeSolve(page, () => app.open(model));
      return { app: sweep ? await timeSweep(page, app, sweep) : whole };
    });
  }).finally(site.close);
}

export async function benchmarkLoadEdit(site: Site): Promise<void> {
  await withPage(false, async (page) => {
    const app = await openApp(page, site);
    const first = await timeSolve(page, () => app.open(JSON.parse(readFileSync(SLAB, 'utf8')).model));
    const edits = [];
    for (const value of PRESSURES) {
      // The page's later questions about one answer are no part of the next edit.
      await page.waitForTimeout(2000);
      edits.push(await timeSolve(page, () => app.enter('Pressure', value)));
    }
    const edit = { whole: median(edits.map(({ whole }) => whole)), page: median(edits.map(({ page }) => page)) };
    console.log(
      `A load edit on the slab with 30 columns takes ${(edit.whole / first.whole).toFixed(2)} of its first solve (target: 0.25)`,
    );
    console.table({ 'first solve, ms': first, 'load edit, ms': edit });
  });
}

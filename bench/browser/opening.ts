/** A first visit: the time to the first picture of the plate, and the script fetched before it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BUILT, median, type Site, until, withPage } from './site';

const VISITS = 5;

function visit(site: Site) {
  return withPage(true, async (page) => {
    site.requests.length = 0;
    await page.goto(site.address, { waitUntil: 'commit' });
    await until(page, 'window.probe?.firstDraw');
    const { origin, drawn, solve } = await page.evaluate<{
      origin: number;
      drawn: number;
      solve: Record<string, number>;
    }>('({ origin: performance.timeOrigin, drawn: probe.firstDraw, solve: probe.solves[0] })');
    const before = site.requests.filter(({ path, at }) => at <= origin + drawn && /\.(js|wasm)$/.test(path));
    const scripts = [...new Set(before.map(({ path }) => path))];
    const bytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(join(BUILT, path))).length, 0);
    return { sent: solve.sent, answered: solve.arrived, drawn, bytes };
  });
}

export async function benchmarkOpening(site: Site): Promise<void> {
  const visits = [];
  while (visits.length < VISITS) visits.push(await visit(site));
  console.log(`Opening, ${VISITS} first visits (targets: 1500 ms, 600 kB)`);
  const row = (values: number[]) => ({
    median: Math.round(median(values)),
    least: Math.round(Math.min(...values)),
    most: Math.round(Math.max(...values)),
  });
  console.table({
    'solve asked for, ms': row(visits.map(({ sent }) => sent)),
    'answer on the page, ms': row(visits.map(({ answered }) => answered)),
    'plate drawn, ms': row(visits.map(({ drawn }) => drawn)),
    'gzipped script before it, kB': row(visits.map(({ bytes }) => bytes / 1000)),
  });
}

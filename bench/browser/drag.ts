/** Drags the bracket's inner corner round a circle, with a mouse that reports 60 times a second. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { Point } from '../../src/model/types';
import { median, openBracket, type Site, withPage } from './site';

const [RADIUS_PIXELS, MOVES, MOVE_MILLISECONDS] = [30, 300, 1000 / 60];
/** Alt turns snapping off, so that every move is an edit. */
const ALT = 1;

interface Watched {
  solves: { preview: boolean; edited: number; sent: number; arrived: number }[];
  longTasks: number[];
  frames: number[];
}

export async function drag(page: Page, [x, y]: Point) {
  const input = await page.context().newCDPSession(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.evaluate('Object.assign(probe, { solves: [], longTasks: [], frames: [], timingFrames: true })');
  const start = performance.now();
  const moves = [];
  for (let move = 1; move <= MOVES; move++) {
    const angle = (4 * Math.PI * move) / MOVES;
    const at = { x: x + RADIUS_PIXELS * Math.sin(angle), y: y - RADIUS_PIXELS * (1 - Math.cos(angle)) };
    // Not awaited, since a real mouse does not wait for the page.
    moves.push(input.send('Input.dispatchMouseEvent', { type: 'mouseMoved', button: 'left', modifiers: ALT, ...at }));
    await sleep(start + move * MOVE_MILLISECONDS - performance.now());
  }
  await Promise.all(moves);
  const { solves, longTasks, frames } = await page.evaluate<Watched>('probe');
  const seconds = (performance.now() - start) / 1000;
  await page.mouse.up();
  const previews = solves.filter(({ preview }) => preview);
  const gaps = previews.slice(1).map(({ arrived }, index) => arrived - previews[index].arrived);
  return {
    'previews/s': Math.round(1000 / median(gaps)),
    'mean previews/s': Math.round(previews.length / seconds),
    'edit to result, ms': Math.round(median(previews.map(({ edited, arrived }) => arrived - edited))),
    'of it in the worker': Math.round(median(previews.map(({ sent, arrived }) => arrived - sent))),
    '3D frames/s': Math.round(frames.length / seconds),
    'tasks over 50 ms': longTasks.length,
    longest: Math.max(0, ...longTasks),
  };
}

export async function benchmarkDrag(site: Site): Promise<void> {
  const rows: Record<string, unknown> = {};
  // Without its draw calls the page does all its own work, and the processor is spared what a GPU would do.
  for (const [name, rasterise] of Object.entries({ 'as it is': true, 'no WebGL draw calls': false })) {
    rows[name] = await withPage(true, async (page) => {
      const corner = await openBracket(page, site);
      await page.evaluate(`probe.rasterise = ${rasterise}`);
      return drag(page, corner);
    });
  }
  console.log(
    'Dragging a corner of the bracket, 6 modes, medians (targets: 50 a second without draw calls, no task over 50 ms)',
  );
  console.table(rows);
}

import { mkdirSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { serveFolder } from '../../src/cli/commands/serve';
import { solve } from '../../src/index';
import type { Point } from '../../src/model/types';
import { BUILD_FOLDER } from '../e2e/built-app';
import { BROWSERS, startBrowser } from './browsers';
import coarseBeam from './dq-beam.json';
import { DrivenApp } from './driven-app';

const L_SHAPE: Point[] = [
  [0, 0],
  [0.6, 0],
  [0.6, 0.2],
  [0.3, 0.2],
  [0.3, 0.5],
  [0, 0.5],
];

describe.each(Object.keys(BROWSERS) as (keyof typeof BROWSERS)[])('%s', (name) => {
  const endings: (() => unknown)[] = [];
  let app: DrivenApp;
  let address: string;

  beforeAll(async () => {
    const server = await serveFolder(BUILD_FOLDER, 0);
    endings.push(() => server.close());
    address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    app = new DrivenApp(await startBrowser(name, (step) => endings.push(step)));
  });
  afterAll(async () => {
    // A browser that has crashed cannot quit, and its driver and display must still end.
    for (const step of endings.reverse()) await Promise.allSettled([step()]);
  });
  beforeEach(() => app.open(address));
  afterEach(async ({ task }) => {
    mkdirSync('test-results/other-browsers', { recursive: true });
    const picture = `test-results/other-browsers/${name} ${task.name}.png`;
    writeFileSync(picture, await app.browser.takeScreenshot(), 'base64');
    expect(await app.errors()).toEqual([]);
  });

  test('draws an L, clamps an edge and exports the frequencies that the library gives', async () => {
    await app.press('Draw outline');
    await app.clickAt(...L_SHAPE, L_SHAPE[0]);
    await app.clickAt([0.3, 0]);
    await app.press('Clamped');
    await app.solved();
    await app.find('canvas[data-engine^="three.js"]');

    const rows = await app.exportCsv('Frequencies');
    const model = JSON.parse((await app.export('Model file')).toString());
    expect(model.outline.edges).toMatchObject(
      L_SHAPE.map((from, edge) => ({ from, support: edge === 0 ? 'clamped' : 'simple' })),
    );
    const { modes = [] } = await solve(model);
    expect(modes).toHaveLength(8);
    expect(rows.map((row) => row['frequency (Hz)'])).toEqual(
      modes.map(({ frequency }) => expect.closeTo(frequency, 2)),
    );
  });

  test('exports mode shapes, a picture and the report', async () => {
    const shapes = await app.exportCsv('Mode shapes');
    expect(Math.max(...shapes.map((row) => row['mode 1 (w/wmax)']))).toBeCloseTo(1, 1);
    const picture = await app.export('Picture');
    expect(picture.subarray(1, 4).toString()).toBe('PNG');
    // A picture without its plate packs into far less.
    expect(picture.length).toBeGreaterThan(200_000);
    await app.press('Export');
    await app.press('Report');
    await expect.poll(() => app.text('[aria-label="Calculation sheet"]')).toContain('Natural frequencies');
  });

  test('checks a named method against auto, and warns of a large deviation', async () => {
    await app.drop('beam.json', JSON.stringify(coarseBeam));
    await expect.poll(() => app.text('[aria-label="Solver status"]')).toContain('Large deviation');
    expect(await app.text('[aria-label="Deviation from auto"]')).toContain('Do not rely on these results');
    expect(await app.exportCsv('Frequencies')).toHaveLength(1);
  });

  test('reads a drawing and runs a study, each in a worker of its own', async () => {
    const drawing = '<rect width="80" height="40"/>';
    await app.drop(
      'plate.svg',
      `<svg xmlns="http://www.w3.org/2000/svg" width="80mm" height="40mm" viewBox="0 0 80 40">${drawing}</svg>`,
    );
    await expect.poll(() => app.text('[role="dialog"]')).toContain('80 × 40 mm');

    await app.open(address);
    await app.drop('beam.json', JSON.stringify(coarseBeam));
    await app.find('[aria-label="Diagrams"]');
    await app.press('Studies');
    await app.press('Run');
    await app.find('[aria-label="Study status"][data-phase="finished"]');
    await app.find('[aria-label="Deviation against cost"] canvas, figure canvas');
  });
});

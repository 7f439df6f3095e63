import { solve } from '../../src/index';
import { EXAMPLES } from '../../src/model/examples';
import type { Point } from '../../src/model/types';
import { expect, test } from './app-page';

test.use({ drawn: true });

const L_SHAPE: Point[] = [
  [0, 0],
  [0.6, 0],
  [0.6, 0.2],
  [0.3, 0.2],
  [0.3, 0.5],
  [0, 0.5],
];

test('draws an L, clamps an edge, watches it vibrate and exports its frequencies', async ({ app }) => {
  await app.button('Draw outline').click();
  await app.clickAt(...L_SHAPE, L_SHAPE[0]);
  await app.clickAt([0.3, 0]);
  await app.radio('Clamped').click();
  await app.solved();

  await app.radio(/^Mode 2,/).click();
  await expect(app.viewer.getByRole('heading')).toContainText('Mode 2');
  await app.button('Play').click();
  const frames = new Set<string>();
  await expect.poll(async () => frames.add(await app.picture()).size).toBeGreaterThan(3);
  await app.button('Pause').click();

  const { modes = [] } = await solve({
    ...EXAMPLES[0].model,
    outline: {
      type: 'path',
      edges: L_SHAPE.map((from, edge) => ({ from, support: edge === 0 ? 'clamped' : 'simple' })),
    },
    holes: [],
  });
  const rows = await app.exportCsv('Frequencies');
  expect(modes).toHaveLength(8);
  expect(rows.map((row) => row['frequency (Hz)'])).toEqual(modes.map(({ frequency }) => expect.closeTo(frequency, 2)));

  const shapes = await app.exportCsv('Mode shapes');
  expect(Math.max(...shapes.map((row) => row['mode 8 (w/wmax)']))).toBeCloseTo(1, 1);
});

test.describe('with motion allowed', () => {
  test.use({ motion: 'no-preference' });

  test('opens vibrating, and stops drawing when paused', async ({ app, page }) => {
    const frames = new Set<string>();
    await expect.poll(async () => frames.add(await app.picture()).size).toBeGreaterThan(3);
    await app.button('Pause').click();
    const drawsInHalfASecond = (): Promise<number> =>
      page.evaluate(async () => {
        const { prototype } = WebGL2RenderingContext;
        const draw = prototype.drawElements;
        let draws = 0;
        prototype.drawElements = function (...inputs): void {
          draws++;
          draw.apply(this, inputs);
        };
        await new Promise((resolve) => setTimeout(resolve, 500));
        prototype.drawElements = draw;
        return draws;
      });
    await expect.poll(drawsInHalfASecond).toBe(0);
  });
});

import { analyse } from '../../src/index';
import { corners } from '../../src/model/examples/example';
import type { Model, Point } from '../../src/model/types';
import { type AppPage, expect, steelSquare, test } from './app-page';

const card = (app: AppPage, name: string) => app.page.getByRole('group', { name, exact: true });
const square = ([x, y]: Point, half: number) =>
  corners([x - half, y - half], [x + half, y - half], [x + half, y + half], [x - half, y + half]);
const concrete = (thickness: number) => ({
  type: 'solid' as const,
  material: { E: 33e9, nu: 0.2, density: 2500 },
  thickness,
});

const bareSlab = (app: AppPage) =>
  app.open({ ...steelSquare(), outline: square([4.5, 4.5], 4.5), section: concrete(0.2) });

test('builds a slab on columns with drops, and exports its design moments', async ({ app }) => {
  test.slow();
  await app.button('Rectangle').first().click();
  await app.enter('Plate width', '9 m');
  await app.enter('Plate height', '9 m');
  await app.choose('Material:', 'Concrete');
  await app.enter('Thickness', '200');
  await app.choose('Whole outline', 'Free');
  await app.radio('Bending').click();
  await app.enter('Pressure', '3 kPa');
  await app.choose('Add load', 'Self-weight');
  await app.choose('Add load', 'Load cases');
  await app.choose('Add combination', '1.35 G');
  await app.enter('Case 1 name', 'office');
  await expect(app.field('Combination 1 factor on office')).toHaveValue('1.5');

  await app.choose('Add support', 'Grid of columns');
  await app.enter('Columns along x', '2');
  await app.enter('Columns along y', '2');
  await app.radio('Round').click();
  await app.enter('Column diameter', '400');
  await app.button('Add 4 columns').click();
  await app.button('Calculate stiffness…').click();
  await app.enter('Height H', '3 m');
  await app.button('Apply to all columns').click();
  await app.button('Add drop panels to all columns').click();
  await app.solved();
  const rows = await app.exportCsv('Design moments');

  // The same slab written out, with the factors in its loads.
  const grid = [1.5, 7.5].flatMap((y) => [1.5, 7.5].map((x): Point => [x, y]));
  const [axial, bending] = [(33e9 * Math.PI * 0.2 ** 2) / 3, (33e9 * Math.PI * 0.2 ** 4) / 3];
  const model: Model = {
    version: 1,
    outline: square([4.5, 4.5], 4.5),
    section: concrete(0.2),
    regions: grid.map((at) => ({ loop: square(at, 1), section: concrete(0.3) })),
    supports: grid.map((at) => ({ type: 'column', at, radius: 0.2, axial, bending })),
    loads: [
      { type: 'pressure', value: 1.5 * 3000 },
      { type: 'self-weight', gravity: 1.35 * 9.80665 },
    ],
  };
  // Moments jump at a head and at the border of a drop.
  const clear = rows.filter((row) =>
    grid.every(([x, y]) => {
      const reach = Math.max(Math.abs(row['x (m)'] - x), Math.abs(row['y (m)'] - y));
      return reach > 0.3 && Math.abs(reach - 1) > 0.2;
    }),
  );
  expect(clear.length).toBeGreaterThan(100);
  const { states } = await analyse(model);
  const { Mx, My, Mxy } = states[0].resultants(Float64Array.from(clear.flatMap((row) => [row['x (m)'], row['y (m)']])));
  const woodArmer = (own: number, other: number, twist: number) =>
    Math.max(0, other + twist < 0 ? own + twist ** 2 / Math.abs(other) : own + twist);
  const headers = Object.keys(rows[0]).slice(-4);
  const misses = clear.flatMap((row, i) => {
    const [x, y, twist] = [Mx[i], My[i], Math.abs(Mxy[i])];
    const expected = [
      woodArmer(x, y, twist),
      woodArmer(y, x, twist),
      -woodArmer(-x, -y, twist),
      -woodArmer(-y, -x, twist),
    ];
    return headers.map((header, k) => Math.abs(row[header] - expected[k]));
  });
  expect(Math.max(...misses)).toBeLessThan(0.005 * Math.max(...Mx.map(Math.abs)));

  await app.button('Remove pressure').click();
  await expect(app.field('Combination 1 factor on office')).toHaveCount(0);
  await app.solved();
});

test('places walls, columns, regions and masses on the sketch, over a foundation', async ({ app }) => {
  await bareSlab(app);
  await app.choose('Add support', 'Foundation');
  await app.enter('Foundation Winkler k', '20 MN/m3');
  await app.enter('Pressure', '10 kPa');
  await app.solved();
  await expect(app.sketch.locator('[data-foundation]')).toHaveCount(1);
  await expect(app.results).toContainText(/0\.50* mm/);

  await app.choose('Support tools', 'Wall');
  await app.drag([1, 1], [1, 8]);
  await app.enter('Wall 1 stiffness', '100');
  await expect(app.sketch).toContainText('100 N/mm²');
  await app.choose('Support tools', 'Round column');
  await app.clickAt([6, 2]);
  await app.button('Add drop panel').click();
  await app.drag([6, 2], [7, 2]);
  await expect(app.field('Column 2 x')).toHaveValue('7000');
  await expect(app.field('Column 2 drop depth')).toHaveValue('100');

  await app.choose('Region and mass tools', 'Polygonal region');
  await app.clickAt([3, 5], [7, 5], [5, 8], [3, 5]);
  await card(app, 'Region 1')
    .getByRole('button', { name: /^Foundation/ })
    .click();
  await app.page.getByRole('menuitemradio', { name: 'Its own' }).click();
  await expect(app.field('Region 1 Winkler k')).toHaveValue('0.02');
  await app.choose('Region and mass tools', 'Point mass');
  await app.clickAt([3, 3]);
  await app.enter('Point mass 1 mass', '2 t');
  await expect(app.sketch).toContainText('2000 kg');
  await app.solved();
});

test('keeps the inspector short with a hundred columns', async ({ app }) => {
  await bareSlab(app);
  await app.choose('Add support', 'Grid of columns');
  await app.enter('Columns along x', '10');
  await app.enter('Columns along y', '10');
  await app.enter('Spacing along x', '100');
  await expect(app.page.getByRole('dialog')).toContainText('The columns would overlap');
  await app.enter('Spacing along x', '950');
  await app.button('Add 100 columns').click();
  await app.clickAt([4.975, 4.975]);
  await expect(app.field('Column 56 x')).toHaveValue('4975');
  await expect(app.page.getByRole('group', { name: /^Column \d+$/ })).toHaveCount(5);
});

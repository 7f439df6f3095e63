import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';
import { analyse } from '../../src/engine/solve';
import { corners } from '../../src/model/examples/example';
import { PLY_MATERIALS } from '../../src/model/materials';
import { expect, test } from './app-page';

test('builds a laminate from its layup and buckles it at the library’s factor', async ({ app, page }) => {
  await app.openExample('Carbon panel');
  await app.choose('Section:', 'Solid');
  await app.choose('Material:', 'Steel');
  await app.choose('Section:', 'Laminate');
  await app.enter('Layup', '[0/+-45');
  await expect(page.getByRole('alert')).toContainText('not closed');
  await app.enter('Layup', '[0_2/+-45/90]s');
  await expect(app.field('Layup')).toHaveValue('[0₂/±45/90]s');
  await app.choose('Material:', 'Aramid');
  await app.enter('Ply thickness', '0.25');
  await expect(page.getByRole('img', { name: 'Stack of 10 plies' })).toBeVisible();

  await app.radio('Buckling').click();
  await app.enter('Prestress Nx', '-10 N/mm');
  await app.solved();
  const { result } = await analyse({
    version: 1,
    outline: corners([0, 0, 'clamped'], [0.4, 0, 'clamped'], [0.4, 0.25, 'clamped'], [0, 0.25, 'clamped']),
    section: {
      type: 'laminate',
      plies: [0, 0, 45, -45, 90, 90, -45, 45, 0, 0].map((angle) => ({
        material: PLY_MATERIALS.aramid.material,
        thickness: 0.00025,
        angle,
      })),
    },
    prestress: { Nx: -10e3 },
    analysis: { type: 'buckling', count: 4 },
    tolerance: 1e-4,
  });
  const shown = await app
    .radio(/^Buckling mode 1,/)
    .locator('b')
    .innerText();
  expect(Number(shown) / (result.buckling?.[0].factor ?? 0)).toBeCloseTo(1, 2);
});

test('shows and exports ply stresses, and edits the stack in its table', async ({ app, page }) => {
  await app.openExample('Carbon panel');
  await app.solved();
  const stresses = page.getByRole('region', { name: 'Ply stresses' });
  await app.radio('Plate axes').click();
  await expect(stresses.getByRole('row')).toHaveCount(33);
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Download ply stresses').click()]);
  const text = await readFile(await download.path(), 'utf8');
  const rows = Papa.parse<Record<string, number>>(text, {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;
  expect(rows).toHaveLength(64);
  const shown = Number((await stresses.getByRole('cell').first().innerText()).replace('−', '-'));
  expect((1e6 * shown) / rows[0]['sx (Pa)']).toBeCloseTo(1, 1);

  await app.button('Edit plies').click();
  const dialog = page.getByRole('dialog', { name: 'Plies' });
  await expect(dialog).toContainText('B is zero');
  await app.button('Move ply 1 down').click();
  await expect(app.button('Move ply 2 down')).toBeFocused();
  await expect(app.field('Angle of ply 1')).toHaveValue('45');
  await expect(dialog).toContainText('B is not zero');
  await app.button('Add ply').click();
  await expect(dialog).toContainText('17–17 of 17');
  await app.button('Remove ply 17').click();
  await expect(app.field('Angle of ply 16')).toBeVisible();
});

test('holds back an unstable stiffness, and undoes a change of kind', async ({ app, page }) => {
  await app.openExample('Nanotube fin');
  await app.choose('Section:', 'Given stiffness');
  await app.enter('D12', '1e9');
  await expect(page.getByRole('alert')).toContainText('Not applied yet');
  await app.solved();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(app.radio('FG-X')).toBeChecked();
  await expect(app.button('Preset: 14 % in PmPV')).toBeVisible();
});

import { corners } from '../../src/model/examples/example';
import { expect, test } from './app-page';

const RECTANGLE = {
  version: 1,
  outline: corners([0, 0, 'clamped'], [1, 0, 'simple'], [1, 0.8, 'clamped'], [0, 0.8, 'simple']),
  section: { type: 'solid', material: { E: 2e11, nu: 0.3, density: 7850 }, thickness: 0.005 },
  loads: [{ type: 'pressure', value: 1000 }],
  probes: [[0.5, 0.4]],
  analysis: { type: 'modes', count: 3 },
};

test('a chosen method draws its grid, and is checked against auto in every view', async ({ app, page }) => {
  await page.getByRole('button', { name: /^Solver/ }).click();
  await page.getByRole('button', { name: /^Method/ }).click();
  const item = page.getByRole('menuitemradio', { name: /^dq ·/ });
  await expect(item).toBeDisabled();
  await expect(item).toContainText('Does not fit.');
  await page.keyboard.press('Escape');

  await app.open(RECTANGLE);
  await app.choose('Method', 'dq ·');
  await expect(app.status).toContainText(/dq.*% (of|from) auto/);
  await expect(app.status).toHaveAttribute('data-tone', 'unrated');
  await expect(app.sketch.locator('[data-overlay="method"]')).toBeVisible();

  await app.enter('Points', '7 x 9');
  await expect(app.status).toContainText('Large deviation');
  await expect(page.getByRole('region', { name: 'Deviation from auto' })).toContainText('Do not rely');
  await expect(app.radio(/^Mode 1,/).locator('b')).toHaveText(/^≈\s\d\d$/);

  await app.button('Reset the options').click();
  await app.radio('Bending').click();
  await expect(page.getByRole('region', { name: 'Deviation from auto' })).toContainText('Deflections');
  await expect(app.results).toContainText('Probe values');
  await expect(app.results).not.toContainText('NaN');
});

test('a method that does not fit says why, and one click returns to auto', async ({ app, page }) => {
  const holes = [{ type: 'circle', center: [0.25, 0.25], radius: 0.1 }];
  const model = { ...RECTANGLE, holes, method: { name: 'dq' } };
  await app.open(model);
  await expect(app.status).toContainText('holes');
  await app.button('Solve with auto').click();
  await expect(app.status).toHaveAttribute('data-tone', 'good');
  await expect(page.getByRole('region', { name: 'Deviation from auto' })).toBeHidden();
});

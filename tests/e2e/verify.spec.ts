import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';
import { expect, test } from './app-page';

test('benchmarks run in the browser, and a row opens as a model without losing the findings', async ({ app, page }) => {
  const before = await app.field('Name of the plate').inputValue();
  await app.button('Studies').click();
  await page.getByRole('tab', { name: 'Verify' }).click();
  await page.getByRole('searchbox', { name: 'Search the benchmarks' }).fill('Fung clamped square');
  const rows = page.getByRole('table', { name: /^Fung 2003/ }).getByRole('row');
  await expect(rows.filter({ hasText: 'Not run' })).toHaveCount(6);

  await app.button('Run').click();
  const headline = page.getByRole('heading', { name: '6 of 6 agree', exact: true });
  await expect(headline).toBeVisible();
  await expect(rows.filter({ hasText: 'Agrees' })).toHaveCount(6);

  // The first dot is the deflection by auto, whose row unfolds to show its moments too.
  await page.getByRole('slider', { name: /against what is allowed/ }).press('Home');
  await page.keyboard.press('Enter');
  await expect(rows.filter({ hasText: 'Computed' })).toHaveCount(3);

  const [download] = await Promise.all([page.waitForEvent('download'), app.button('CSV').click()]);
  const text = await readFile(await download.path(), 'utf8');
  const { data } = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true });
  expect(new Set(data.map(({ outcome }) => outcome))).toEqual(new Set(['agrees']));
  expect(data[0].value / data[0].reference).toBeCloseTo(1, 4);

  await rows.filter({ hasText: 'Published' }).first().getByRole('button', { name: 'Open as a model' }).click();
  await expect(app.field('Name of the plate')).toHaveValue(/^Clamped square plate, uniform pressure/);
  await expect(app.button('Solver Kirchhoff · dq')).toBeVisible();
  await app.button('Back to the previous model').click();
  await expect(app.field('Name of the plate')).toHaveValue(before);

  await app.button('Studies').click();
  await expect(headline).toBeVisible();
  await app.radio('Fail').click();
  await expect(page.getByText('No benchmark here has failed.')).toBeVisible();
});

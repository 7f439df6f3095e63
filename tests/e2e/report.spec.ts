import { expect, test } from './app-page';

test('the sheet follows the model, keeps its name as text, and links back to it', async ({ app, page }) => {
  const name = '<b>Lid</b> & co';
  await app.enter('Name of the plate', name);
  await app.enter('Thickness', '7.25 mm');
  const fundamental = await app.fundamental();
  await app.choose('Export', 'Report');
  const sheet = page.getByRole('article', { name: 'Calculation sheet' });
  await expect(sheet.getByRole('heading', { level: 1 })).toHaveText(name);
  await expect(sheet.getByRole('table', { name: 'Section' })).toContainText(/Thickness7\.25\smm/);
  const first = sheet.getByRole('table', { name: 'Natural frequencies' }).getByRole('cell').first();
  expect(Number(await first.innerText())).toBe(fundamental);
  await expect(sheet).not.toContainText('Not converged');

  const link = await sheet.getByRole('link').getAttribute('href');
  await page.keyboard.press('Escape');
  await app.enter('Thickness', '3 mm');
  await page.goto(link ?? '');
  await expect(app.field('Thickness')).toHaveValue('7.25');
});

test('a slab prints alone, with its loads and its equilibrium', async ({ app, page }) => {
  await app.openExample('Flat slab with drops');
  await app.solved();
  await app.choose('Export', 'Report');
  const sheet = page.getByRole('article', { name: 'Calculation sheet' });
  await expect(sheet.getByRole('table', { name: 'Combinations', exact: true })).toContainText(
    '1.35 × dead + 1.5 × live',
  );
  // 3 kPa on 16 m × 10 m, less a hole of 4 m².
  const live = sheet.getByRole('table', { name: 'Equilibrium' }).getByRole('row', { name: /^Case live/ });
  expect((await live.getByRole('cell').allInnerTexts()).map(Number)).toEqual([468, 468, 0]);
  await expect(sheet.getByRole('img', { name: 'Dimensioned sketch' })).toContainText('S6');
  await expect(sheet.getByRole('table', { name: 'Reactions', exact: true }).getByRole('rowheader')).toHaveCount(6);
  await expect(app.button('Print')).toBeEnabled();

  await page.emulateMedia({ media: 'print' });
  await expect(sheet).toBeVisible();
  await expect(app.button('Print')).toBeHidden();
  await expect(page.locator('#root')).toBeHidden();
});

test('a beam has its diagrams by the time that it can be printed', async ({ app, page }) => {
  await app.button('Examples').click();
  await page.getByRole('dialog', { name: 'Examples' }).getByText('Propped cantilever', { exact: true }).click();
  await expect(page.getByRole('region', { name: 'Largest values' })).toBeVisible();
  await app.solved();
  await app.choose('Export', 'Report');
  await expect(app.button('Print')).toBeEnabled();
  const sheet = page.getByRole('article', { name: 'Calculation sheet' });
  // At the wall, qL²/8 + Pab(L + b)/2L² in N·m.
  expect(await sheet.getByRole('img', { name: 'Moment' }).textContent()).toContain('−17734.4');
  const balance = sheet.getByRole('table', { name: 'Equilibrium' }).getByRole('cell');
  expect((await balance.allInnerTexts()).map(Number)).toEqual([32, 32, 0]);
});

import { expect, test } from './app-page';

test('a column keeps its height and its drop, and a combination its rule, through edits and a reload', async ({
  app,
  page,
}) => {
  await app.openExample('Flat slab with drops');
  await app.enter('Thickness', '400');
  await app.clickAt([2.7, 2.7]);
  await app.enter('Column 1 height', '4 m');
  await app.enter('Column 1 size in x', '800');
  await app.choose('Case 2 kind', 'Permanent');
  await page.reload();
  await app.button('Edit column 1').click();
  await expect(app.field('Column 1 drop depth')).toHaveValue('110');
  await expect(app.field('Column 1 axial stiffness')).toHaveValue('2640000');
  await expect(app.field('Combination 1 factor on live')).toHaveValue('1.35');
  await app.button('Calculate stiffness…').click();
  await expect(app.field('Height H')).toHaveValue('4000');
});

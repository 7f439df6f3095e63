import { expect, test } from './app-page';

test('previews a dragged corner, refines it on release and undoes it in one step', async ({ app, page }) => {
  const before = await app.fundamental();
  await app.pull([0, 0.5], [0, 0.6]);
  await expect(app.status).toContainText('Preview');
  await page.mouse.up();
  await expect(app.field('Corner y')).toHaveValue('600');
  expect(await app.fundamental()).not.toBe(before);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await app.fundamental()).toBe(before);
  await expect(app.button('Undo')).toBeDisabled();
});

test('adds, moves, resizes and deletes a hole', async ({ app, page }) => {
  await app.button('Round hole').click();
  await app.drag([0.1, 0.1], [0.14, 0.1]);
  await expect(app.field('Hole diameter')).toHaveValue('80');
  await app.drag([0.1, 0.1], [0.12, 0.35]);
  await expect(app.field('Hole centre y')).toHaveValue('350');
  await app.drag([0.16, 0.35], [0.18, 0.35]);
  await expect(app.field('Hole diameter')).toHaveValue('120');
  await app.solved();
  await app.clickAt([0.12, 0.35]);
  await page.keyboard.press('Delete');
  await expect(page.getByRole('region', { name: 'Shape' })).toContainText('1 hole');
});

test('goes from one edge’s supports straight to another’s, and on to a drag', async ({ app, page }) => {
  await app.clickAt([0.3, 0]);
  await app.radio('Guided').click();
  await app.clickAt([0.2, 0.5]);
  await app.radio('Springs').click();
  await expect(app.button('Edge 1: Guided')).toBeVisible();
  await expect(page.getByRole('dialog').getByRole('textbox', { name: 'Stiffness' })).toBeVisible();
  await app.drag([0.6, 0], [0.55, 0]);
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(app.field('Corner x')).toHaveValue('550');
  await app.solved();
});

test('reads units, and keeps bad input on screen with a message', async ({ app, page }) => {
  const before = await app.fundamental();
  await app.enter('Thickness', '8 kg');
  await expect(page.getByRole('alert')).toContainText('Use a unit such as mm');
  await expect(app.field('Thickness')).toHaveValue('8 kg');
  await app.enter('Thickness', '0,8 cm');
  await expect(app.field('Thickness')).toHaveValue('8');
  expect((await app.fundamental()) / before).toBeCloseTo(2, 3);
  await app.field('Thickness').press('ArrowUp');
  await expect(app.field('Thickness')).toHaveValue('8.1');
  await app.choose('Units', 'm, kN');
  await expect(app.field('Plate width')).toHaveValue('0.6');
});

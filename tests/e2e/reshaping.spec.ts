import { expect, test } from './app-page';

test('bends an edge, types its radius, and adds and rounds a corner', async ({ app, page }) => {
  await page.getByRole('region', { name: 'Shape' }).getByRole('button', { name: 'Rectangle' }).click();
  await app.drag([0.3, 0], [0.3, 0.1]);
  await expect(app.field('Edge radius')).toHaveValue('500');
  await app.enter('Edge radius', '100');
  await expect(page.getByRole('alert')).toContainText('at least 300 mm');
  await app.button('Straighten').click();
  await page.mouse.dblclick(...(await app.onScreen([0.2, 0.42])));
  await expect(app.field('Corner x')).toHaveValue('200');
  await page.keyboard.press('Delete');
  await app.clickAt([0.6, 0.42]);
  await app.enter('Fillet radius', '2 m');
  await expect(page.getByRole('alert')).toContainText('The largest that fits is 420 mm');
  await app.enter('Fillet radius', '100');
  await app.enter('Edge radius', '150');
  await expect(app.field('Edge length')).toHaveValue('212.132');
  await app.solved();
});

test('selects several edges with Shift and with a box, and supports them at once', async ({ app, page }) => {
  await app.clickAt([0.2, 0]);
  await page.keyboard.down('Shift');
  await app.clickAt([0.2, 0.5]);
  await page.keyboard.up('Shift');
  await app.choose('Support:', 'Clamped');
  await expect(app.button('Edge 1: Clamped')).toBeVisible();
  await expect(app.button('Edge 4: Clamped')).toBeVisible();
  await app.drag([0.2, 0.1], [0.48, 0.38]);
  await page.keyboard.press('ControlOrMeta+d');
  await expect(page.getByRole('region', { name: 'Shape' })).toContainText('2 holes');
  await app.solved();
});

test('keeps a template’s parameters and supports until it is reshaped', async ({ app }) => {
  await app.button('Skew').click();
  await app.choose('Edge 2:', 'Clamped');
  await app.enter('Plate angle', '90');
  await app.field('Plate side').click();
  await app.field('Plate side').press('End');
  await app.field('Plate side').press('ControlOrMeta+a');
  await app.page.keyboard.type('300\n');
  await expect(app.field('Plate side')).toHaveValue('300');
  await expect(app.field('Plate angle')).toHaveValue('90');
  await expect(app.button('Edge 2: Clamped')).toBeVisible();
  await app.drag([0.42, 0.3], [0.38, 0.25]);
  await expect(app.field('Plate angle')).toBeHidden();
  await app.button('Regular polygon').click();
  await app.enter('Plate sides', '40');
  await app.button('Select 40 simple of the outline').click();
  await app.choose('Support:', 'Clamped');
  await expect(app.button('Whole outline: Clamped')).toBeVisible();
});

test('marks a crossing during the drag, and Escape takes it back', async ({ app, page }) => {
  await app.pull([0.35, 0], [0.35, 0.22]);
  await expect(page.getByTestId('failure-mark')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(page.getByTestId('failure-mark')).toBeHidden();
  await expect(app.button('Undo')).toBeDisabled();
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('adds a corner with the + handle and rounds another', async ({ app, page }) => {
    for (const point of [
      [0.1, 0],
      [0.3, 0],
    ] as const)
      await page.touchscreen.tap(...(await app.onScreen([...point])));
    await expect(app.field('Corner x')).toHaveValue('300');
    await page.touchscreen.tap(...(await app.onScreen([0.6, 0])));
    await app.button('Round the corner').tap();
    await expect(app.field('Edge radius')).toHaveValue('50');
  });
});

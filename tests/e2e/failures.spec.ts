import { expect, steelSquare, test } from './app-page';

test('marks a hole that crosses the outline, dims the old result and withholds it from export', async ({
  app,
  page,
}) => {
  await app.drag([0.35, 0.25], [0.35, 0.02]);
  await expect(app.viewer.getByRole('alert')).toContainText('Hole 1 crosses the outline');
  await expect(page.getByTestId('failure-mark')).toBeVisible();
  await expect(app.viewer.locator('[data-stale="true"]')).toBeVisible();
  await app.button('Export').click();
  await expect(page.getByRole('menuitem', { name: 'Frequencies' })).toBeDisabled();
  await page.keyboard.press('Escape');
  await app.button('Undo the last change').click();
  await app.solved();
  await expect(app.viewer.getByRole('alert')).toBeHidden();
});

test('explains a plate that nothing holds', async ({ app }) => {
  await app.open(steelSquare());
  await app.choose('Whole outline', 'Free');
  await expect(app.status).toHaveAttribute('data-status', 'failed');
  await expect(app.status).toContainText(/support/i);
});

test('offers to remove a load that is left off the plate', async ({ app }) => {
  await app.open(steelSquare());
  await app.choose('Add load', 'Point load');
  await app.enter('Load x', '2 m');
  await app.button('Remove 1 load off the plate').click();
  await app.solved();
  await expect(app.field('Force')).toBeHidden();
});

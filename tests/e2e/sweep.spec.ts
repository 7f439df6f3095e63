import { readFile } from 'node:fs/promises';
import { expect, test } from './app-page';

test('a sweep follows modes through a crossing, exports them, and opens a point', async ({ app, page }) => {
  await app.openExample('Panel with a mass');
  await page.getByRole('button', { name: /^Remove .*mass/ }).click();
  await app.button('Studies').click();
  await page.getByRole('tab', { name: 'Sweep' }).click();
  const status = page.getByRole('status', { name: 'Study status' });

  await app.enter('Points', '400');
  await app.button('Run').click();
  await app.button('Cancel').click();
  await expect(status).toHaveAttribute('data-phase', 'cancelled');

  await app.radio('List').click();
  await app.enter('Values', '0.8, 0, 1.25');
  await expect(page.getByRole('alert').filter({ hasText: 'must be more than 0' })).toBeVisible();
  await app.enter('Values', '0.8, 1, 1.25');
  await app.button('Run').click();
  await expect(status).toHaveAttribute('data-phase', 'finished');

  // The exact values are (m b/a)² + n², and the second curve is m = 1, n = 2.
  await app.choose('Form', 'ωb²√\\(ρh/D\\)/π²');
  const second = page.getByRole('table', { name: /^Natural frequency/ }).locator('tbody td:nth-child(3)');
  await expect(second).toHaveText([/^5\.56[23]\d* #2$/, /^5\.00+ #[23]$/, /^4\.640* #3$/]);
  await app.radio('By rank').click();
  await expect(second.last()).toHaveText(/^3\.560*$/);

  const [download] = await Promise.all([page.waitForEvent('download'), app.button('CSV').click()]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(/aspect,frequency mode 1 \(pi2-b\),.*\n0\.8,2\.56/);

  await second.last().getByRole('button').click();
  await expect(app.field('Name of the plate')).toHaveValue('Panel with a mass, Aspect ratio a/b = 1.25');
  await app.solved();
  await expect(app.radio(/^Mode 2,/)).toBeChecked();
});

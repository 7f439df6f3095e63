import { readFile } from 'node:fs/promises';
import { expect, test } from './app-page';

test('compares the methods, cancels, exports, and takes one up', async ({ app, page }) => {
  const status = page.getByRole('status', { name: 'Study status' });
  const dq = page.getByRole('rowgroup', { name: 'Differential quadrature' });
  await app.openExample('Clamped ring sector');
  await app.solved();
  await app.button('Studies').click();
  await page.getByText(/methods do not fit/).click();
  await expect(page.getByRole('definition').first()).toBeVisible();

  // Workers that never load keep the study running until it is cancelled.
  await page.evaluate(() => {
    const Real = Worker;
    const silent = {
      addEventListener() {},
      postMessage() {},
      terminate: () => Object.assign(window, { Worker: Real }),
    };
    Object.assign(window, { Worker: new Proxy(Real, { construct: () => silent }) });
  });
  await app.button('Run').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(status).toHaveText(/^Cancelled after 0 of/);

  await app.button('Run').click();
  await expect(status).toHaveAttribute('data-phase', 'finished');
  await expect(page.getByRole('figure', { name: 'Deviation against cost' }).locator('canvas')).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('CSV').click()]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(/^dq,"?points 19.*,refinement,[\d.]+,/m);

  await dq.getByRole('button', { name: /^Differential/ }).click();
  await dq.getByRole('button', { name: /^Use dq with points 9/ }).click();
  await expect(app.status).toContainText('25 unknowns');
  await app.button('Studies').click();
  await expect(app.button('CSV')).toBeEnabled();
  await page.keyboard.press('Escape');
  await app.enter('Thickness', '9 mm');
  await app.button('Studies').click();
  await expect(status).toContainText('Run it again');
  await expect(app.button('CSV')).toBeDisabled();
});

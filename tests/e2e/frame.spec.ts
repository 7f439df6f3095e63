import { AppPage, expect, test } from './app-page';

test.use({ reuseContext: false });

test('the gallery shows pictures and opens an example, and Back brings the plate back', async ({ app, page }) => {
  await app.enter('Thickness', '5');
  await app.button('Examples').click();
  const gallery = page.getByRole('dialog', { name: 'Examples' });
  await expect(gallery.getByRole('heading', { name: 'Bending' })).toBeVisible();
  await gallery.locator('img').evaluateAll((images: HTMLImageElement[]) => Promise.all(images.map((i) => i.decode())));
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Escape');
  await expect(app.button('Examples')).toBeFocused();
  await expect(app.field('Thickness')).toHaveValue('5');

  await app.openExample('Tank wall');
  await app.solved();
  // Half of 9.81 kN/m³ × (4 m)² × 6 m.
  await expect(app.status).toContainText('load 470.88 kN = reactions 470.88 kN');
  await app.button('Back to the previous model').click();
  await expect(app.field('Thickness')).toHaveValue('5');
});

test('the divider moves by pointer and by key, and ? lists the shortcuts', async ({ app, page }) => {
  const divider = page.getByRole('separator', { name: 'Size of the sketch' });
  const width = async () => (await app.sketch.boundingBox())?.width ?? 0;
  const before = await width();
  const { x, y } = (await divider.boundingBox()) ?? { x: 0, y: 0 };
  await page.mouse.move(x, y + 300);
  await page.mouse.down();
  await page.mouse.move(x + 120, y + 300);
  await page.mouse.up();
  await expect.poll(width).toBeCloseTo(before + 120, -1);
  await divider.press('Home');
  await expect.poll(width).toBeCloseTo(before / 2, -1);

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Help and shortcuts' })).toContainText(/Undo(Ctrl\+|⌘)Z/);
});

test('a solve that does not end can be cancelled and run again', async ({ app, page }) => {
  const before = await app.fundamental();
  await page.workers()[0].evaluate(() => {
    // A quick solve can reply before a second listener runs, so the worker hangs in the reply itself.
    self.postMessage = () => {
      for (;;);
    };
  });
  await app.enter('Thickness', '8');
  await expect(app.status).toContainText(/Solving\s+·\s+\d+ s/);
  await app.button('Cancel').click();
  await expect(app.status).toHaveText('Cancelled');
  await expect(app.results.locator('[data-stale="true"]').first()).toBeVisible();
  await app.button('Solve again').click();
  expect((await app.fundamental()) / before).toBeCloseTo(2, 3);
});

test('a crashed worker is replaced by itself, once, and the work stays', async ({ page }) => {
  const app = new AppPage(page);
  const crash = () =>
    page.workers()[0].evaluate(() => {
      setTimeout(() => {
        throw new Error('Out of memory');
      });
    });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('./');
  await app.enter('Thickness', '8');
  const frequency = await app.fundamental();

  await Promise.all([page.waitForEvent('worker'), crash()]);
  expect(await app.fundamental()).toBe(frequency);
  await app.radio(/^Mode 2,/).click();
  await expect(app.viewer.getByRole('heading', { name: /^Mode 2/ })).toBeVisible();

  await crash();
  await expect(app.status).toContainText('stopped unexpectedly');
  await app.button('Solve again').click();
  expect(await app.fundamental()).toBe(frequency);
});

test('advice and a result that did not converge are plain to see', async ({ app, page }) => {
  await app.enter('Thickness', '150');
  await page.getByRole('button', { name: /^Warnings.*Too thick/ }).click();
  await expect(page.getByRole('dialog', { name: 'Warnings' })).toContainText('Too thick');
  await page.keyboard.press('Escape');

  await app.openExample('L-shaped slab');
  await page.getByRole('button', { name: /^Solver/ }).click();
  await app.enter('Tolerance', '1e-10');
  await expect(app.status).toContainText('Not converged', { timeout: 120_000 });
  await expect(page.getByRole('alert').filter({ hasText: 'Not converged' }).first()).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('every pane and command is within reach', async ({ app, page }) => {
    const tab = (name: string) => page.getByRole('tab', { name, exact: true });
    for (const control of await page.getByRole('banner').getByRole('button').all()) {
      await expect(control).toBeInViewport({ ratio: 1 });
      expect((await control.boundingBox())?.height).toBeGreaterThanOrEqual(36);
    }
    await tab('Results').tap();
    const before = await app.fundamental();
    await expect(app.viewer).toBeVisible();
    await tab('Model').tap();
    await expect(app.viewer).toBeHidden();
    await app.enter('Thickness', '8');
    await tab('Results').tap();
    expect((await app.fundamental()) / before).toBeCloseTo(2, 3);

    await app.choose('More', 'Examples');
    await page.getByRole('button', { name: 'Guitar top' }).tap();
    await expect.poll(() => app.fundamental()).not.toBeCloseTo(2 * before, 0);
    await app.choose('More', 'New');
    await expect(app.sketch).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

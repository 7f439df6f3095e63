import type { Locator } from '@playwright/test';
import { type AppPage, expect, test } from './app-page';

test.use({ viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true, drawn: true, reuseContext: false });

const show = ({ page }: AppPage, name: string) => page.getByRole('tab', { name, exact: true }).tap();

async function openExample(app: AppPage, name: string): Promise<void> {
  await app.choose('More', 'Examples');
  await app.page.getByRole('dialog').getByText(name, { exact: true }).tap();
}

async function expectAbove(upper: Locator, lower: Locator): Promise<void> {
  const bottom = await upper.evaluate((element) => element.getBoundingClientRect().bottom);
  expect(bottom).toBeLessThanOrEqual(await lower.evaluate((element) => element.getBoundingClientRect().top));
}

/** Counts what WebGL draws from now on. */
async function countDraws({ page }: AppPage): Promise<() => Promise<number>> {
  const counter = await page.evaluateHandle(async () => {
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    const counter = { draws: 0 };
    const { prototype } = WebGL2RenderingContext;
    const draw = prototype.drawElements;
    prototype.drawElements = function (...inputs): void {
      counter.draws++;
      draw.apply(this, inputs);
    };
    return counter;
  });
  return () =>
    counter.evaluate(async (counted) => {
      for (const _ of [1, 2, 3, 4, 5]) await new Promise(requestAnimationFrame);
      return counted.draws;
    });
}

test('nothing is drawn while the 3D view is hidden, except for an export', async ({ app, page }) => {
  await app.button('Play').tap();
  await show(app, 'Model');
  const draws = await countDraws(app);
  await app.enter('Thickness', '8');
  await app.solved();
  expect(await draws()).toBe(0);

  await Promise.all([page.waitForEvent('download'), app.choose('Export', 'Picture')]);
  const exported = await draws();
  expect(exported).toBeGreaterThan(0);
  expect(await draws()).toBe(exported);

  await show(app, '3D');
  await expect.poll(draws).toBeGreaterThan(3 * exported);

  await app.choose('More', 'New');
  await show(app, '3D');
  expect(await (await countDraws(app))()).toBe(0);
});

test('the bars and the menu fit the screen, for a plate and for a beam', async ({ app, page }) => {
  async function expectOnScreen(controls: Locator): Promise<void> {
    await expect(controls.first()).toBeVisible();
    for (const control of await controls.all()) await expect(control).toBeInViewport({ ratio: 1 });
  }
  await expectOnScreen(page.getByRole('banner').getByRole('button'));
  await show(app, 'Sketch');
  await expectOnScreen(page.getByRole('toolbar', { name: 'Shapes' }));
  await app.button('More').tap();
  await expectOnScreen(page.getByRole('menu'));
  await page.getByRole('menuitem', { name: /beam/i }).tap();
  await expect(page.getByRole('tab', { name: 'Diagrams' })).toBeVisible();
  await expect(app.button('Export')).toBeVisible();
  await expectOnScreen(page.getByRole('banner').getByRole('button'));
});

test('a notice stands clear of the typing bar and its message', async ({ app, page }) => {
  await app.choose('More', 'New');
  // Only a timer takes the notice away.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  for (const corner of ['0, 0', '100, 0', '200, 0']) await app.enter('Exact position or size', corner);
  await app.enter('Exact position or size', '');
  const notice = app.button('Dismiss').locator('..');
  const bar = page.getByRole('toolbar', { name: 'Drawing', exact: true });
  await expectAbove(notice, bar);
  await app.enter('Exact position or size', '?');
  await expectAbove(notice, bar.getByRole('alert'));
});

test('the time bar lies below the picture', async ({ app, page }) => {
  await openExample(app, 'Panel under a blast');
  const bar = page.getByRole('slider', { name: 'Time' }).locator('..');
  for (const pane of ['3D', 'Results']) {
    await show(app, pane);
    await expect(bar).toBeInViewport({ ratio: 1 });
    await expect(() => expectAbove(app.viewer.locator('canvas'), bar)).toPass();
  }
});

import type { Page } from '@playwright/test';
import type { Camera } from '../../src/app/sketch/camera';
import type { Point } from '../../src/model/types';
import { type AppPage, expect, test } from './app-page';

async function cameraOf(app: AppPage): Promise<Camera> {
  return JSON.parse((await app.sketch.getAttribute('data-camera')) ?? '');
}

async function enter(page: Page, ...texts: string[]): Promise<void> {
  for (const text of texts) await page.keyboard.type(`${text}\n`);
}

test('goes from an empty page to a typed plate with a hole, and retypes a dimension', async ({ app, page }) => {
  await page.keyboard.press('n');
  await expect(page.getByText('Draw your plate')).toBeVisible();
  await page.keyboard.press('r');
  await enter(page, '-100, 0', '2 kg');
  await expect(page.getByRole('alert')).toContainText('Use a unit such as mm');
  await page.keyboard.press('Escape');
  await page.keyboard.type('1 m');
  await page.keyboard.press('Tab');
  await enter(page, '500');
  await expect(app.button('Overall width: 1000 mm')).toBeVisible();
  const oblong = await app.fundamental();

  await app.button('Overall width: 1000 mm').click();
  await enter(page, '50 cm');
  await expect(app.button('Overall width: 500 mm')).toBeVisible();
  // The fundamental of a simply supported rectangle goes with 1/a² + 1/b².
  await expect.poll(async () => (await app.fundamental()) / oblong).toBeCloseTo(8 / 5, 2);

  await page.keyboard.press('c');
  await enter(page, '150, 250', '80');
  await expect(app.button('Hole 1, diameter: Ø 80')).toBeVisible();
  await app.solved();
});

test('draws lines, an arc and a closed spline with the mouse, with guides', async ({ app, page }) => {
  await app.button('Draw outline').click();
  await app.clickAt([0, 0], [0.4, 0]);
  await app.button('Arc').click();
  await app.clickAt([0.4, 0.4], [0.6, 0.2]);
  await page.keyboard.press('l');
  await page.mouse.move(...(await app.onScreen([0.002, 0.402])));
  await expect(app.sketch.locator('[data-snap="guide"]')).toBeAttached();
  await expect(app.sketch).toContainText('400 mm');
  await app.clickAt([0, 0.4]);
  await app.button('Line').click();
  await page.keyboard.press('Enter');
  await expect(app.button('Edge 2, radius: R 200')).toBeVisible();

  await expect(app.radio('Hole')).toBeChecked();
  await app.button('Spline').click();
  await app.clickAt([0.1, 0.1], [0.3, 0.12], [0.3, 0.28], [0.12, 0.25]);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Shape' })).toContainText('1 hole');
  await app.solved();
});

test('zooms by wheel, pans by trackpad and keys, and fits again', async ({ app, page }) => {
  const fitted = await cameraOf(app);
  await page.mouse.move(...(await app.onScreen([0.1, 0.1])));
  await page.mouse.wheel(30, 5);
  await expect.poll(async () => (await cameraOf(app)).centre[0]).toBeGreaterThan(fitted.centre[0]);
  expect((await cameraOf(app)).pixel).toBe(fitted.pixel);
  await page.keyboard.press('Shift+F');
  await page.keyboard.press('ControlOrMeta+ArrowUp');
  await expect.poll(async () => (await cameraOf(app)).centre[1]).toBeGreaterThan(fitted.centre[1]);
  // A pause tells the wheel from the end of the trackpad's glide.
  await page.waitForTimeout(300);
  await page.mouse.wheel(0, -120);
  await expect.poll(async () => (await cameraOf(app)).pixel).toBeLessThan(fitted.pixel);
  await app.button('Fit the plate').click();
  expect(await cameraOf(app)).toEqual(fitted);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('taps out a plate, and a pinch on the way adds no point', async ({ app, page }) => {
    const session = await page.context().newCDPSession(page);
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...places: Point[]) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: places.map(([x, y], id) => ({ x, y, id })) });
    const tap = async (at: Point) => page.touchscreen.tap(...(await app.onScreen(at)));

    await app.button('Draw outline').tap();
    await tap([0, 0]);
    await tap([0.6, 0]);
    const before = await cameraOf(app);
    const [x, y] = await app.onScreen([0.3, 0.2]);
    await touch('touchStart', [x - 80, y]);
    await touch('touchStart', [x - 80, y], [x + 80, y]);
    await touch('touchMove', [x - 40, y], [x + 40, y]);
    await touch('touchEnd');
    await expect.poll(async () => (await cameraOf(app)).pixel / before.pixel).toBeCloseTo(2, 1);
    await tap([0, 0.5]);
    await app.button('Finish the shape').tap();
    await expect(app.button('Edge 2, length: 781.02')).toBeVisible();
    await expect(page.getByRole('button', { name: /^Edge \d+: / })).toHaveCount(3);
    await app.solved();
  });
});

import { readFile } from 'node:fs/promises';
import type { Locator } from '@playwright/test';
import { AppPage, expect, test } from './app-page';

test.use({ drawn: true });

async function exported(app: AppPage, item: string): Promise<Buffer> {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.choose('Export', item)]);
  return readFile(await download.path());
}

/** The share of vivid pixels in a band of a PNG or a canvas, between two shares of its height. */
function vividShare(source: Locator, from = 0, to = 1, png?: Buffer): Promise<number> {
  return source.evaluate(
    async (canvas: HTMLCanvasElement, { from, to, bytes }) => {
      const file = bytes && new Blob([Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0))]);
      const context = new OffscreenCanvas(200, 200).getContext('2d');
      if (!context) throw new Error('No 2D canvas.');
      context.drawImage(await createImageBitmap(file || canvas), 0, 0, 200, 200);
      const { data } = context.getImageData(0, 200 * from, 200, 200 * (to - from));
      return (4 * data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 40).length) / data.length;
    },
    { from, to, bytes: png?.toString('base64') },
  );
}

async function expectPlateAndLegend(app: AppPage): Promise<void> {
  const png = await exported(app, 'Picture');
  expect(Math.max(png.readUInt32BE(16), png.readUInt32BE(20))).toBe(2000);
  expect(await vividShare(app.viewer, 0.25, 0.75, png)).toBeGreaterThan(0.03);
  expect(await vividShare(app.viewer, 0.9, 1, png)).toBeGreaterThan(0.02);
}

async function expectNewPicture(app: AppPage, action: () => Promise<void>): Promise<void> {
  const before = await app.picture();
  await action();
  await expect.poll(async () => (await app.picture()) === before).toBe(false);
}

test('lists modes with thumbnails and masses, and shows them as sand, with the mesh and from the front', async ({
  app,
  page,
}) => {
  await expect(app.radio(/^Mode 1,/)).toContainText(/(\d+\.\d) % · Σ \1 %/);
  await expect.poll(() => vividShare(app.radio(/^Mode 2,/).locator('canvas'))).toBeGreaterThan(0.1);
  await expectNewPicture(app, () => app.button('Show the mesh').click());
  await expectNewPicture(app, () => app.button('Chladni sand').click());
  await expect(app.viewer).toContainText('Sand gathers');
  await expectNewPicture(app, () => page.keyboard.press('2'));
});

test('finds the point under the pointer, states the magnification, and outlives a lost context', async ({
  app,
  page,
}) => {
  await app.button('Circle').first().click();
  await app.radio('Bending').click();
  await app.solved();
  await expect(app.viewer).toContainText(/Deflection drawn × \d/);
  await app.button('Display settings').click();
  await page.getByRole('checkbox', { name: 'True-scale deflection' }).check();
  await page.keyboard.press('Escape');
  await expect(app.viewer).toContainText('Deflection at true scale');

  const canvas = app.viewer.locator('canvas');
  const dot = app.viewer.locator('[data-pointer]');
  const { x, y, width, height } = (await canvas.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  await canvas.hover({ position: { x: 0.3 * width, y: 0.5 * height } });
  const found = (await dot.boundingBox()) ?? { x: 0, y: 0, width: 0 };
  expect(found.x + found.width / 2 - x).toBeCloseTo(0.3 * width, -0.5);
  expect(found.y + found.width / 2 - y).toBeCloseTo(0.5 * height, -0.5);
  await canvas.hover({ position: { x: 4, y: 0.8 * height } });
  await expect(dot).toBeHidden();

  await canvas.evaluate((element: HTMLCanvasElement) =>
    element.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext(),
  );
  await expect(app.viewer.getByRole('img', { name: /in plan/ })).toBeVisible();
  await app.button('Try 3D again').click();
  await expect(app.viewer.getByRole('img', { name: 'The deflected plate' })).toBeVisible();
  await expectPlateAndLegend(app);
});

test('exports the mode as a picture, and as a video of whole cycles', async ({ app }) => {
  await app.viewer.locator('canvas').waitFor();
  await expectPlateAndLegend(app);
  // The fastest animation has the fewest frames to draw.
  await app.button('Display settings').click();
  await app.page.getByRole('slider', { name: 'Speed' }).fill('3');
  await app.page.keyboard.press('Escape');
  const video = await exported(app, 'Video');
  const { side, seconds } = await app.page.evaluate(async (bytes) => {
    const player = document.createElement('video');
    player.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0))]));
    await new Promise((resolve, reject) => Object.assign(player, { onloadeddata: resolve, onerror: reject }));
    return { side: Math.max(player.videoWidth, player.videoHeight), seconds: player.duration };
  }, video.toString('base64'));
  expect(side).toBe(1080);
  expect(seconds).toBeCloseTo(6 / 1.8, 2);
});

test('without WebGL, draws and exports contours in 2D and says why', async ({ page }) => {
  await page.addInitScript(() => {
    const { prototype } = HTMLCanvasElement;
    prototype.getContext = new Proxy(prototype.getContext, {
      apply: (original, canvas, inputs) => (/webgl/.test(inputs[0]) ? null : Reflect.apply(original, canvas, inputs)),
    });
  });
  await page.goto('./');
  const app = new AppPage(page);
  await app.solved();
  await expect(app.viewer).toContainText('no WebGL');
  await expect(app.viewer.getByRole('figure', { name: 'Legend' })).toBeVisible();
  await expect.poll(() => vividShare(app.viewer.locator('canvas'))).toBeGreaterThan(0.03);
  await expectPlateAndLegend(app);
  await app.button('Export').click();
  await expect(page.getByRole('menuitem', { name: /^Video.*needs WebGL/ })).toBeDisabled();
});

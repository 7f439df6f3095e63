import { plate, rectangle } from '../support/plates';
import { type AppPage, expect, test } from './app-page';

async function open(app: AppPage, model: object): Promise<void> {
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button('Open').click()]);
  await chooser.setFiles({ name: 'a.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(model)) });
}

test('asks what a prestress across a free edge is, and solves either answer', async ({ app }) => {
  const tab = rectangle(1, 0.3, ['free', 'free', 'free', 'clamped']);
  await open(app, plate(tab, { prestress: { Nx: 1e5 }, analysis: { type: 'modes', count: 1 }, tolerance: 1e-3 }));
  await expect(app.viewer).toContainText('Is it a residual stress');
  await app.button('Let it relax').click();
  const relaxed = await app.fundamental();
  await app.page.keyboard.press('ControlOrMeta+z');
  await app.button('Apply it as a load').click();
  await expect.poll(() => app.fundamental()).toBeGreaterThan(1.5 * relaxed);
});

test('steps the prestress of a plate with no loads', async ({ app }) => {
  const analysis = { type: 'large-deflection', factors: [0.5, 1, 1.5, 2] };
  await open(app, plate(rectangle(1, 1, 'simple'), { prestress: { Nx: -7.5e5 }, analysis, tolerance: 1e-2 }));
  await expect(app.results).toContainText('Largest deflection at 2 × the prestress');
  await app.solved();
});

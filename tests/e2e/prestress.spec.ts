import { plate, rectangle } from '../support/plates';
import { expect, test } from './app-page';

test('asks what a prestress across a free edge is, and solves either answer', async ({ app }) => {
  const tab = rectangle(1, 0.3, ['free', 'free', 'free', 'clamped']);
  await app.open(plate(tab, { prestress: { Nx: 1e5 }, analysis: { type: 'modes', count: 1 }, tolerance: 1e-3 }));
  await expect(app.viewer).toContainText('Is it a residual stress');
  await app.button('Let it relax').click();
  const relaxed = await app.fundamental();
  await app.page.keyboard.press('ControlOrMeta+z');
  await app.button('Apply it as a load').click();
  await expect.poll(() => app.fundamental()).toBeGreaterThan(1.5 * relaxed);
});

test('steps the prestress of a plate with no loads', async ({ app }) => {
  const analysis = { type: 'large-deflection', factors: [0.5, 1, 1.5, 2] };
  await app.open(plate(rectangle(1, 1, 'simple'), { prestress: { Nx: -7.5e5 }, analysis, tolerance: 1e-2 }));
  await expect(app.results).toContainText('Largest deflection at 2 × the prestress');
  await app.solved();
});

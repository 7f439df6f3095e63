import { corners } from '../../src/model/examples/example';
import { expect, test } from './app-page';

const PANEL = {
  version: 1,
  outline: corners([0, 0, 'simple'], [0.4, 0, 'simple'], [0.4, 0.2, 'simple'], [0, 0.2, 'simple']),
  section: { type: 'solid', material: { E: 7e10, nu: 0.3, density: 2700 }, thickness: 0.002 },
  analysis: { type: 'static' },
};

test('reads a prestress alone at a probe, and names a stray one as the screen does', async ({ app }) => {
  await app.open({ ...PANEL, prestress: { Nx: -1000 }, probes: [[0.1, 0.1]] });
  await expect(app.results).toContainText(/Probe values.*Nx N\/mm−1\.0/);
  await app.open({ ...PANEL, probes: [[0.5, 0.1]] });
  await expect(app.status).toContainText('P1 at (500, 100) mm is not on the plate');
});

test('a double click runs a study, and a new beam has a forced response', async ({ app, page }) => {
  await app.choose('Kind of model', 'Beam');
  await app.button('Studies').click();
  await app.button('Run').dblclick();
  await expect(page.getByRole('status', { name: 'Study status' })).toHaveAttribute('data-phase', 'finished');
  await page.keyboard.press('Escape');
  await app.choose('Analysis', 'Forced response');
  await expect(page.getByRole('figure', { name: 'Forced response' })).toBeVisible();
});

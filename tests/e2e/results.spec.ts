import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';
import { type AppPage, expect, steelSquare, test } from './app-page';

async function bendSquare(app: AppPage) {
  await app.open(steelSquare(10_000));
  await app.solved();
}

const group = (app: AppPage, name: string) => app.results.getByRole('region', { name, exact: true });
const overlay = (app: AppPage, name: string) => app.sketch.locator(`[data-overlay="${name}"]`);

test('marks an extreme, reads it under the pointer and probes it', async ({ app }) => {
  await bendSquare(app);
  await app.radio('Bending moment along x').click();
  await expect(group(app, 'Extremes')).toContainText(/Max Mx\s*478\.\d+ N·mm\/mm\s*at 500, 500 mm/);
  await expect(overlay(app, 'extremes')).toContainText('Max 478.');

  await app.page.mouse.move(...(await app.onScreen([0.5, 0.5])));
  await expect(overlay(app, 'readout')).toContainText(/^Mx 478\./);
  await app.page.mouse.move(...(await app.onScreen([0.5, -0.1])));
  await expect(overlay(app, 'readout')).toHaveCount(0);

  await app.button('Put a probe at the maximum').click();
  await expect(group(app, 'Probe values').getByRole('row', { name: /^Mx / })).toContainText('478.8');
  await expect(app.button('Put a probe at the maximum')).toBeDisabled();

  await app.results.getByLabel('Principal directions').check();
  await expect(overlay(app, 'directions').locator('path').first()).toHaveAttribute('d', /^M/);
});

test('cuts the plate, follows a dragged end and downloads the values', async ({ app }) => {
  await bendSquare(app);
  await app.button('Cut').click();
  await app.drag([0.1, 0.5], [0.7, 0.5]);
  await expect(app.field('Cut end x')).toHaveValue('700');

  const grip = await app.sketch.locator('[data-cut-end="B"]').boundingBox();
  const [[from], [to]] = [await app.onScreen([0.7, 0.5]), await app.onScreen([0.9, 0.5])];
  const [x, y] = [grip.x + grip.width / 2, grip.y + grip.height / 2];
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  await app.page.mouse.move(x + to - from, y, { steps: 3 });
  await app.page.mouse.up();
  await expect(app.field('Cut end x')).toHaveValue('900');

  await app.enter('Cut end x', '500');
  const cursor = app.results.getByRole('slider', { name: 'Cursor of Deflection along the cut' });
  await expect(cursor).toHaveAttribute('aria-valuemax', /^(400|399\.9)/);
  await cursor.press('End');
  await expect(cursor).toHaveAttribute('aria-valuetext', /400, w 2\.112/);

  const [file] = await Promise.all([app.page.waitForEvent('download'), app.button('Download the cut as CSV').click()]);
  const text = await readFile(await file.path(), 'utf8');
  const rows = Papa.parse<Record<string, number>>(text, { header: true, dynamicTyping: true, skipEmptyLines: true });
  expect(rows.data.at(-1)).toMatchObject({ 's (m)': expect.closeTo(0.4, 9), 'Mx (N*m/m)': expect.closeTo(478.9, 0) });

  await app.radio('Modes').click();
  await expect(group(app, 'Cut')).toContainText('w / max');
  await app.enter('Cut start y', '5000');
  await app.enter('Cut end y', '5000');
  await expect(group(app, 'Cut')).toContainText('The cut misses the plate');
  await app.button('Remove the cut').click();
  await expect(app.sketch.locator('[data-cut-end]')).toHaveCount(0);
});

test('draws Navier’s reactions, and gives no number for a singular corner', async ({ app }) => {
  await bendSquare(app);
  await app.radio('Forces').click();
  await expect(group(app, 'Reactions')).toContainText(/Edge 1 3150 N/);
  await expect(overlay(app, 'reaction-totals').getByText('−650 N')).toHaveCount(4);

  await app.button('L-shape').click();
  await app.solved();
  await app.radio('Larger principal moment').click();
  await expect(group(app, 'Extremes')).toContainText('M1 has no finite extreme');
  await expect(group(app, 'Extremes')).toContainText('Max elsewhere');
  await expect(group(app, 'Reactions')).toContainText('Edges 3 + 4');
  await app.radio('Hidden').click();
  await expect(overlay(app, 'extremes')).toContainText('Unbounded');
});

import { expect, test } from './app-page';

test('builds a cantilever from a section, and exports what the formulas give', async ({ app, page }) => {
  await app.choose('Kind of model', 'Beam');
  await app.choose('Left end', 'Clamped');
  await app.choose('Right end', 'Free');
  await app.button('From a section…').click();
  await app.enter('Depth', '100');
  await app.button('Use this section').click();
  await expect(app.field('EI')).toHaveValue('700000');
  await app.enter('At x', '2500');
  await expect(page.getByText('Enter at most 2000 mm.')).toBeVisible();
  await app.enter('At x', '2000');
  await app.solved();
  await expect(app.results).toContainText('Deflection at 2000 mm 3.8095');
  await expect(app.results).toContainText('Left end moment −2000');
  await expect(page.getByRole('figure')).toHaveCount(4);
  const rows = await app.exportCsv('Diagrams');
  expect(rows[200]['w (m)']).toBeCloseTo((1000 * 2 ** 3) / (3 * 7e5), 8);

  await app.choose('Left end', 'Free');
  await expect(app.status).toHaveAttribute('data-status', 'failed');
  await expect(page.getByRole('region', { name: 'Diagrams' }).getByRole('alert')).toBeVisible();
});

test('a drag is one undo step, plate keys are off, and Back leads to the plate', async ({ app, page }) => {
  await app.choose('Kind of model', 'Beam');
  const load = page.getByRole('slider', { name: 'Place of point load 1' });
  await load.hover();
  await page.mouse.down();
  await page.mouse.move(0, 200, { steps: 3 });
  await page.mouse.up();
  await expect(app.field('At x')).toHaveValue('0');
  await page.keyboard.press('n');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.field('At x')).toHaveValue('1000');
  await expect(app.button('Undo')).toBeDisabled();
  await app.button('Back to the previous model').click();
  await expect(app.field('Name of the plate')).toHaveValue('Panel with a hole');
  expect(await app.fundamental()).toBeGreaterThan(0);
});

test('a beam survives a reload, a link, a file and a new plate', async ({ app, page }) => {
  await app.button('Examples').click();
  await page.getByRole('button', { name: 'Propped cantilever' }).click();
  await app.enter('Length', '5 m');
  await page.reload();
  await expect(app.field('Length')).toHaveValue('5000');
  await app.button('Share').click();
  await expect(app.field('Link')).toHaveValue(/#plate/);
  const link = await app.field('Link').inputValue();
  await page.keyboard.press('Escape');
  const [saved] = await Promise.all([page.waitForEvent('download'), app.choose('Export', 'Model file')]);

  await app.button('New').click();
  await expect(app.field('Name of the plate')).toHaveValue('');
  await expect(app.field('Thickness')).toBeHidden();
  await page.goto(link);
  await expect(app.field('Length')).toHaveValue('5000');
  await app.enter('Length', '6 m');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('ControlOrMeta+o')]);
  await chooser.setFiles(await saved.path());
  await expect(app.field('Length')).toHaveValue('5000');
  await app.solved();
});

test('every analysis solves and has its chart', async ({ app, page }) => {
  await app.choose('Kind of model', 'Beam');
  await app.choose('Analysis', 'Modes');
  expect(await app.fundamental()).toBeCloseTo((Math.PI / 8) * Math.sqrt(151200 / 18.84), 2);
  await app.choose('Analysis', 'Buckling');
  await app.button('Add a compression').click();
  await expect(app.radio(/^Factor 37\.3/)).toBeChecked();
  await app.enter('EA', '500 MN');
  const charts = {
    Transient: 'History',
    Harmonic: 'Frequency response',
    Large: 'Load and deflection',
    Backbone: 'Backbone curve',
  };
  for (const [analysis, name] of Object.entries(charts)) {
    await app.choose('Analysis', analysis);
    await app.solved();
    await expect(page.getByRole('figure', { name })).toBeVisible();
  }
  expect(await app.exportCsv('Backbone')).toHaveLength(5);
});

test('undo takes back the last point of a shape under way', async ({ app, page }) => {
  await app.button('New').click();
  await app.clickAt([0.1, 0.1], [0.5, 0.1], [0.5, 0.5], [0.3, 0.55]);
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('Enter');
  await expect(app.field('Name of the plate')).toHaveValue('New plate');
  const corners = await page.evaluate(() => JSON.parse(sessionStorage['platelab.tab']).model.outline.edges.length);
  expect(corners).toBe(3);
});

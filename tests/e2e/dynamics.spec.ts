import { type AppPage, expect, test } from './app-page';

const headline = (app: AppPage, title: RegExp) => app.results.getByText(title).locator('..').locator('b');

/** Of the machine floor, which is 9 m by 6 m and simply supported. */
const FIRST = (Math.PI / 2) * (1 / 81 + 1 / 36) * Math.sqrt((33e9 * 0.16 ** 2) / (12 * 0.96 * 2500));

test('fits a transient to the plate in one undo step, scrubs it on one scale and plays it', async ({ app, page }) => {
  await app.openExample('Glass pane in a storm');
  await app.radio('Transient').click();
  await expect(app.field('Steps')).toHaveValue('200');
  // Five periods of 10.2 Hz.
  await expect(app.field('Duration')).toHaveValue('0.49');
  await app.button('Go to the peak').click();
  const legend = app.viewer.getByRole('figure', { name: 'Legend' });
  const scale = await legend.innerText();
  const time = app.viewer.getByRole('slider', { name: 'Time' });
  await time.fill('2');
  await expect(app.viewer.getByRole('heading')).toContainText('at 4.9 ms');
  expect(await legend.innerText()).toBe(scale);
  await app.button('Play').click();
  await expect(time).not.toHaveValue('2');
  await app.button('Pause').click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.radio('Large deflection')).toBeChecked();
});

test('charts a history, shapes a load in time and keeps a typed list of times', async ({ app, page }) => {
  await app.openExample('Panel under a blast');
  await app.solved();
  await app.results.getByRole('slider', { name: 'Cursor of History at the probes' }).press('End');
  await page.keyboard.press('Enter');
  await expect(app.viewer.getByRole('heading')).toContainText('at 50 ms');

  await app.choose('In time', 'Ramp');
  await expect(app.field('Factor in time')).toHaveValue('min(1, t/0.013)');
  await expect(page.getByRole('img', { name: 'Factor from 0 to 1 over 50 ms' })).toBeVisible();
  await app.results.getByText('Initial state and list of times').click();
  await app.enter('Times', '0, -1');
  await expect(app.results).toContainText('A time cannot be negative');
  await app.enter('Times', '20 ms, 0.001 0.005');
  await app.enter('Damping', '5');
  await app.solved();
  await expect(app.field('Times')).toHaveValue('0.001, 0.005, 0.02');
});

test('shows a typed frequency, and finds the peaks that light damping would hide', async ({ app }) => {
  await app.openExample('Machine floor');
  await expect(app.results.getByRole('figure', { name: 'Frequency response' })).toBeVisible();
  await app.enter('Frequency on show', FIRST.toFixed(3));
  await expect(app.viewer.getByRole('heading')).toContainText(`at ${Number(FIRST.toFixed(3))} Hz`);
  // The first mode alone: P φ / (2 ζ m ω²).
  const shape = Math.sin((2.5 * Math.PI) / 9) * Math.sin(Math.PI / 3);
  const expected = (1000 * 2000 * shape) / (2 * 0.04 * ((400 * 54) / 4) * (2 * Math.PI * FIRST) ** 2);
  await expect.poll(async () => Number(await headline(app, /^Largest amplitude/).innerText())).toBeCloseTo(expected, 1);

  await app.enter('Damping', '0.2');
  await app.button('Add the resonances').click();
  await app.solved();
  await expect(app.results).not.toContainText('only the highest peak');
});

test('fits a sweep to the plate, follows it and offers a probe for its chart', async ({ app }) => {
  await app.openExample('Glass pane in a storm');
  await app.radio('Harmonic').click();
  await expect(app.field('Lowest frequency')).toHaveValue('5');
  await expect(app.viewer.getByRole('heading')).toContainText('at 10.2');
  await app.button('Add a probe where it moves most').click();
  await expect(app.results).toContainText(/P1, lagging (89|90)°/);

  await app.results.getByText('List of frequencies').click();
  await app.enter('Thickness', '7');
  // The first resonance moves to 11.957 Hz by the closed form, and the sweep follows it.
  await expect(app.field('Frequencies')).toHaveValue(/ 11\.95[67]\d*,/);
});

test('rings at a click or a key, but not when the view is turned', async ({ app, page }) => {
  await app.openExample('Machine floor');
  await app.radio('Modes').click();
  await app.solved();
  await page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (this: AudioBufferSourceNode) {
      document.body.dataset.rings = `${Number(document.body.dataset.rings ?? 0) + 1}`;
      start.call(this);
    };
  });
  const canvas = app.viewer.locator('canvas');
  const { x, y, width, height } = (await canvas.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 30, y + height / 2, { steps: 2 });
  await page.mouse.up();
  await app.button('Strike').press('Enter');
  const sound = app.results.getByRole('region', { name: 'Sound' });
  await expect(sound).toContainText('Played 4 octaves higher');
  await expect(page.locator('body')).toHaveAttribute('data-rings', '1');
  await canvas.click();
  await expect(page.locator('body')).toHaveAttribute('data-rings', '2');
  await app.enter('Strike at x', '0');
  await expect(sound).toContainText('None of these modes rings here');
});

test('finds the peak that the listed times miss, alike on screen, in the CSV and in the report', async ({
  app,
  page,
}) => {
  await app.openExample('Panel under a blast');
  await app.results.getByText('Initial state and list of times').click();
  await app.enter('Times', '0, 0.001, 0.05');
  await app.solved();
  await expect(headline(app, /^Largest deflection$/)).toHaveText(/^2\.28/);
  const [probe] = await app.exportCsv('Largest motions');
  expect(probe['w (m)']).toBeCloseTo(2.28e-3, 4);
  await app.button('Go to the peak').click();
  await expect(app.viewer.getByRole('heading')).toContainText('at 4.7');
  await app.solved();
  await app.button('Export').click();
  await page.getByRole('menuitem', { name: /Report/ }).click();
  await expect(page.getByRole('dialog')).toContainText(/Largest deflection at a probe\s*2\.28.*over the whole time/);
});

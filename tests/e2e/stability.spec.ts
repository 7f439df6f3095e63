import { type AppPage, expect, test } from './app-page';

/** The large figure under a title in the results. */
async function headline(app: AppPage, title: RegExp): Promise<number> {
  await app.solved();
  return Number(await app.results.getByText(title).locator('..').locator('b').innerText());
}

const lowestFactor = (app: AppPage) => headline(app, /^Lowest buckling factor/);
const deflection = (app: AppPage) => headline(app, /^Largest deflection/);

/** The example pane is 2 m by 1.5 m and simply supported, so along x it buckles at (b/a + a/b)² π² D / b². */
const RIGIDITY = (70e9 * 0.006 ** 3) / (12 * (1 - 0.22 ** 2));
const CRITICAL = ((0.75 + 4 / 3) ** 2 * Math.PI ** 2 * RIGIDITY) / 1.5 ** 2;

test('buckles a plate under a prestress, says when it cannot, and offers ways past the refusal', async ({ app }) => {
  await app.openExample('Glass pane in a storm');
  await app.radio('Buckling').click();
  await app.button('Compress along x').click();
  await expect(app.field('Prestress Nx')).toHaveValue('-1');
  expect(await lowestFactor(app)).toBeCloseTo(CRITICAL / 1000, 1);
  await expect(app.results.getByRole('region', { name: 'Critical loads of mode 1' })).toContainText('−25.2');
  await expect(app.results).toContainText('Nx is −1 N/mm everywhere.');
  await expect(app.sketch.locator('[data-overlay="prestress"]')).toContainText('Nx −1 N/mm');

  await app.enter('Prestress Nx', '1');
  await expect(app.results).toContainText('This plate cannot buckle');

  await app.enter('Prestress Nx', '-50');
  await app.radio('Bending').click();
  await app.results.getByRole('button', { name: 'Switch to Buckling' }).click();
  expect(await lowestFactor(app)).toBeCloseTo(CRITICAL / 50e3, 2);
});

test('draws the forces round a hole, and frees an edge whose support takes its load', async ({ app }) => {
  await app.openExample('Web with a hole in shear');
  const factor = await lowestFactor(app);
  await expect(app.results.getByRole('img', { name: /^Contours of N/ })).toBeVisible();
  await expect(app.sketch.locator('[data-in-plane="free"]')).toHaveCount(4);
  await app.radio(/^Buckling mode 2,/).click();
  await expect(app.viewer).toContainText('Buckling mode 2');

  await app.radio('Immovable').click();
  await expect(app.results).toContainText('its load goes straight into the support');
  await app.button('Let the edge move').first().click();
  await expect(app.sketch.locator('[data-in-plane="normal"]')).toHaveCount(1);
  await app.radio('Movable').click();
  await expect.poll(() => lowestFactor(app)).toBe(factor);
});

test('goes from the advice to large deflection, and through its steps', async ({ app }) => {
  await app.openExample('Glass pane in a storm');
  await app.radio('Bending').click();
  const leading = await deflection(app);
  await app.button('Switch to Large deflection').click();
  await expect(app.results).toContainText('Largest deflection at 1 × the loads');
  const movable = await deflection(app);
  expect(movable / leading).toBeCloseTo(1, 1);
  await expect(app.page.getByRole('region', { name: 'Advice' })).toHaveCount(0);

  await app.results.getByRole('button', { name: /^Membrane \d/ }).click();
  await expect(app.viewer).toContainText('membrane forces alone');
  await app.page.getByRole('slider', { name: 'Load step' }).press('Home');
  await expect(app.results).toContainText('Largest deflection at 0.2 × the loads');

  await app.enter('Load factors', '0.5, lots');
  await expect(app.results.getByRole('alert')).toContainText('At "lots": Enter a number');
  await app.enter('Load steps', '2');
  await expect(app.field('Load factors')).toHaveValue('0.5, 1');
  await app.results.getByRole('radio', { name: 'Immovable' }).click();
  expect(await deflection(app)).toBeLessThan(0.7 * movable);
});

import { type AppPage, expect, steelSquare, test } from './app-page';

test.beforeEach(({ app }) => app.open(steelSquare()));

const card = (app: AppPage, name: string) => app.page.getByRole('group', { name, exact: true });

test('places each kind of load, and the solver carries their sum', async ({ app }) => {
  await app.button('Remove pressure').click();
  await app.button('Point load').click();
  await app.clickAt([0.3, 0.7]);
  await app.enter('Force', '1 kN');
  await expect(app.sketch).toContainText('1000 N');
  await app.button('Pressure patch').click();
  await app.drag([0.6, 0.6], [0.8, 0.8]);
  await app.button('Line or edge load').click();
  await app.drag([0.2, 0.2], [0.6, 0.2]);
  await app.button('Line or edge load').click();
  await app.clickAt([1, 0.3]);
  await app.enter('Edge force', '2 kN/m');
  await app.solved();
  await expect(app.status).toContainText(/load 3080(\.0+)? N/);
});

test('links the sketch and the cards both ways', async ({ app }) => {
  await app.button('Point support').click();
  await app.clickAt([0.3, 0.3]);
  await app.button('Probe').click();
  await app.clickAt([0.7, 0.7]);
  await app.drag([0.7, 0.7], [0.8, 0.6]);
  await expect(app.field('Probe 1 x')).toHaveValue('800');
  await expect(card(app, 'Probe 1')).toHaveAttribute('data-selected', 'true');

  await app.enter('Point support 1 stiffness', '2 kN/mm');
  const symbol = app.sketch.locator('[data-placed="support.point"]');
  await expect(symbol).toHaveAttribute('data-lit', 'true');
  const caption = app.sketch.locator('[data-label][data-kind="support"]');
  await expect(caption).toHaveText('2000 N/mm');
  await app.enter('Point support 1 stiffness', '');
  await expect(caption).toHaveCount(0);
  await app.clickAt([0.3, 0.3]);
  await app.page.keyboard.press('Delete');
  await expect(card(app, 'Point support 1')).toHaveCount(0);
});

test('takes formulas in SI, and explains what it cannot read', async ({ app }) => {
  await app.enter('Pressure', '1,250');
  await expect(card(app, 'Pressure').getByRole('alert')).toContainText('1250 or 1.250');
  await app.enter('Pressure', 'sinn(x)');
  await expect(card(app, 'Pressure').getByRole('alert')).toContainText('write sin');
  await app.enter('Pressure', '3000*x');
  await expect(card(app, 'Pressure')).toContainText('Pa, with x and y in m');
  await expect(app.status).toContainText(/load 1500(\.0+)? N/);
});

test('advises where the theory does not fit, and cures it in one click', async ({ app }) => {
  const advice = app.page.getByRole('region', { name: 'Advice' });
  await app.enter('Pressure', '1 bar');
  await expect(app.results).toContainText(/Largest deflection\s*1\d\.\d+ mm linear: 21\.1/);
  await expect(app.viewer).toContainText('linear theory');
  await app.results.getByRole('checkbox', { name: 'Linear theory only' }).check();
  await expect(advice).toContainText('2.1 times the thickness');
  await expect(app.status).toHaveAttribute('data-tone', 'doubted');
  await app.enter('Thickness', '6"');
  const solver = app.page.getByRole('region', { name: 'Solver' });
  await solver.getByRole('button', { name: /^Solver/ }).click();
  await app.choose('Theory', 'Kirchhoff');
  await advice.getByRole('button', { name: 'Choose the theory automatically' }).click();
  await expect(advice).toHaveCount(0);
  await expect(solver).toContainText('Mindlin theory, chosen because');
  await expect(app.status).toContainText('Mindlin theory');
});

import { circle, plate, pressure, rectangle } from '../support/plates';
import { type AppPage, expect, test } from './app-page';

const loads = [
  { ...pressure(10e3), case: 'dead' },
  { ...pressure(-30e3), case: 'wind' },
];
const combinations = [
  { name: 'Down', factors: { dead: 2 } },
  { name: 'Uplift', factors: { dead: 0.5, wind: 1 } },
];

/** Navier's series gives w = 2.112 mm and Mx = 478.9 N·m/m at the centre for 10 kPa. */
const SQUARE = plate(rectangle(1, 1, 'simple'), {
  loads,
  combinations,
  probes: [[0.5, 0.5]],
  analysis: { type: 'static', linear: true },
});

const PLACES = [0.2, 0.8].flatMap((x) => [0.2, 0.8].map((y) => [x, y]));
const ON_COLUMNS = plate(rectangle(1, 1), {
  loads,
  combinations,
  supports: PLACES.map((at) => ({ type: 'column', at, radius: 0.04, axial: 1e8, bending: 1e5 })),
  probes: [PLACES[0]],
  tolerance: 1e-2,
});

async function open(app: AppPage, model: object): Promise<void> {
  await app.open(model);
  await app.solved();
}

const group = (app: AppPage, name: string) => app.results.getByRole('region', { name, exact: true });

test('every result follows the case or combination that is picked', async ({ app }) => {
  await open(app, SQUARE);
  await expect(app.results).toContainText(/−5\.28.*under Uplift, which governs/);
  await expect(app.status).toContainText('Uplift governs: load −25');
  await app.choose('Loading', 'All loads');
  await expect(app.results).toContainText(/Largest deflection\D*−4\.22/);
  await app.choose('Loading', 'dead');
  await expect(app.results).toContainText(/Largest deflection\D*2\.11/);
  await expect(group(app, 'Reactions')).toContainText(/Edge 1 31[45]\d N/);
  await app.choose('Loading', 'Down');
  await expect(group(app, 'Reactions')).toContainText(/Total load 20000(\.0)? N/);
  await expect(group(app, 'Probe values').getByRole('row', { name: /^Mx N/ })).toContainText(/95[78]/);
  await expect(app.viewer).toContainText('Deflection · Down');
  await expect(app.radio('Membrane force along x')).toBeHidden();
});

test('an envelope names what governs, and takes the governing side of a design moment', async ({ app }) => {
  await open(app, SQUARE);
  await app.choose('Loading', 'Envelope max');
  await app.radio('Bending moment along x').click();
  await expect(group(app, 'Extremes')).toContainText(/Max Mx\s*9[56]\d.*from Down/);
  await app.radio('Design moment for top bars along x').click();
  await expect(group(app, 'Probe values').getByRole('row', { name: /^Mx\* top N/ })).toContainText(/−119\d/);
  await expect(group(app, 'Probe values').getByRole('row', { name: /from/ })).toContainText('Uplift');
  await expect(app.results.getByRole('table', { name: 'Equilibrium' })).toContainText(/Uplift−25000(\.0+)?−25000/);
});

test('lists the columns’ reactions, lights them on the sketch, and gives no moment under a head', async ({ app }) => {
  await open(app, ON_COLUMNS);
  await app.choose('Loading', 'Envelope min');
  const table = app.results.getByRole('table', { name: 'Support reactions' });
  await expect(table.getByRole('row').nth(2)).toContainText(/max\s*(500\d|499\d)/);
  await expect(table.getByRole('row').nth(3)).toContainText(/min\s*−62\d\d/);
  await table.getByRole('button', { name: 'Column 2' }).hover();
  await expect(app.sketch.locator('[data-placed="support.column"][data-lit="true"]')).toHaveCount(1);
  await group(app, 'Reactions').getByRole('checkbox', { name: 'Mark' }).check();
  await expect(app.sketch.getByText(/^min −62\d\d/)).toHaveCount(4);
  await expect(group(app, 'Probe values')).toContainText('rigid head has no moments');
});

test('offers membrane forces with prestress, and keeps tags off the values of loads', async ({ app }) => {
  const point = { type: 'point', at: [0.5, 0.5], value: 1000 };
  await open(app, plate(rectangle(1, 1, 'simple'), { loads: [point], prestress: { Nx: 1e4 } }));
  await expect(app.radio('Membrane force along x').first()).toBeVisible();
  await expect(app.page.getByRole('button', { name: /^Loading/ })).toBeHidden();
  const tag = await app.sketch.locator('[data-overlay="extremes"] rect').boundingBox();
  const value = await app.sketch.locator('[data-label][data-kind="load"] text').boundingBox();
  const apart = (a, b) => a.x + a.width <= b.x + 1 || a.y + a.height <= b.y + 1;
  expect(apart(tag, value) || apart(value, tag)).toBe(true);
});

test('gives the moments that pry a bolt, for one loading and for the envelope', async ({ app }) => {
  // The only bolt is 0.2 m from the middle of the square, so it carries the whole square's load on that arm.
  const holes = [circle(0.05, 'clamped', [0.3, 0.5])];
  await open(app, { ...SQUARE, outline: rectangle(1, 1), holes, probes: [], tolerance: 1e-3 });
  await app.choose('Loading', 'Envelope max');
  const table = app.results.getByRole('table', { name: 'Moments on the holes' });
  await expect(table).toContainText(/Hole 1, max ?400\d.*Hole 1, min ?−500\d/);
  await app.choose('Loading', 'Down');
  await app.radio('Moments').click();
  await expect(table).toContainText(/Hole 1 ?400\d/);
});

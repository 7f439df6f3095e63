import { writeLink } from '../../src/io/link';
import { MODELS } from '../cli/models';
import { type AppPage, expect, test } from './app-page';

async function open(app: AppPage, name: keyof typeof MODELS): Promise<void> {
  await app.page.goto(`./${writeLink({ ...MODELS[name], name })}`);
  await expect(app.field('Name of the plate')).toHaveValue(name);
  await app.solved();
}

test('exports the design moments, reactions and one loading of a slab', async ({ app }) => {
  await open(app, 'cases');
  const design = await app.exportCsv('Design moments');
  expect(design[0]).toMatchObject({ loading: 'envelope' });
  expect(design.some((row) => row['top design Mx (N*m/m)'] < 0 && row['bottom design Mx (N*m/m)'] > 0)).toBe(true);
  expect(await app.exportCsv('Support reactions')).toHaveLength(10);
  // The combination that governs is the first in view.
  const fields = await app.exportCsv('Fields of this loading');
  expect([...new Set(fields.map(({ loading }) => loading))]).toEqual(['up']);
});

test('exports buckling factors, and the fields of the step in view', async ({ app }) => {
  await open(app, 'buckling');
  expect((await app.exportCsv('Buckling factors'))[0]['buckling factor']).toBeCloseTo(759.2, 0);
  await open(app, 'steps');
  expect((await app.exportCsv('Fields of this step'))[0]['load factor']).toBe(50);
});

test('exports a history and a frequency response', async ({ app }) => {
  await open(app, 'transient');
  expect((await app.exportCsv('Time history')).map((row) => row['time (s)'])).toEqual([0, 0.005, 0.01]);
  await open(app, 'harmonic');
  expect((await app.exportCsv('Frequency response')).map((row) => row['frequency (Hz)'])).toEqual([0, 70]);
});

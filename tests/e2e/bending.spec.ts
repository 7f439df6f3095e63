import { expect, test } from './app-page';

test('bends a square as Navier’s series does, and exports its fields', async ({ app }) => {
  await app.page.getByRole('region', { name: 'Shape' }).getByRole('button', { name: 'Rectangle' }).click();
  await app.enter('Plate width', '1 m');
  await app.enter('Plate height', '1 m');
  await app.choose('Material:', 'Steel');
  await app.enter('Thickness', '10');
  await app.radio('Bending').click();
  await app.enter('Pressure', '10 kPa');
  await app.solved();
  // w = 0.004062 q a⁴ / D
  await expect(app.results).toContainText('2.112');
  await expect(app.status).toContainText('load 10.000 kN = reactions 10.000 kN');

  await app.radio('Bending moment along x').click();
  await expect(app.viewer.getByRole('figure', { name: 'Legend' })).toContainText('N·mm/mm');
  const rows = await app.exportCsv('Static fields');
  expect(Math.max(...rows.map((row) => row['Mx (N*m/m)']))).toBeCloseTo(479, -1);
});

import { box, circle, dxf, line, polygon, regular, svg } from '../io/drawings/samples';
import { type AppPage, expect, test } from './app-page';

async function open({ page }: AppPage, name: string, content: string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('ControlOrMeta+o')]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  return page.getByRole('dialog');
}

test('a part of a DXF is chosen, scaled, rounded and imported as a plate of its own', async ({ app }) => {
  const before = await app.fundamental();
  const dialog = await open(
    app,
    'parts.dxf',
    dxf([box(0, 0, 90, 60), polygon(regular(24, 20, 200, 0)), [0, 'TEXT']], { header: [] }),
  );
  await expect(dialog.getByRole('list', { name: 'Notes' })).toContainText(/millimetres.*1 text item/);
  await app.radio('Part 2').click();
  await app.choose('Drawn in', 'centimetres');
  await app.choose('Facets', 'Keep straight');
  await expect(dialog.getByLabel('Size')).toContainText('24 edges');
  await app.choose('Facets', 'Turn into curves');
  await expect(dialog.getByLabel('Size')).toContainText('400 × 400 mm · circle');
  await app.button('Import').click();
  await expect.poll(() => app.fundamental()).not.toBe(before);
  await app.button('Back to the previous model').click();
  await expect.poll(() => app.fundamental()).toBe(before);
});

test('a part in doubt is shown among the open lines, and imported only once it is confirmed', async ({ app }) => {
  const sides = [line([0, 0], [90, 0]), line([90, 0], [90, 50]), line([90, 50], [0, 50])];
  const dialog = await open(app, 'open.dxf', dxf([...sides, circle(20, 20, 4)]));
  await expect(dialog.getByRole('alert')).toContainText('only a hole');
  await expect(dialog.getByRole('list', { name: 'Marks' })).toContainText('In doubt');
  await expect(app.button('Import')).toBeDisabled();
  await dialog.getByLabel('The part shown is the plate').check();
  await expect(app.button('Import')).toBeEnabled();
});

test('a truncated file is named as such, and neither it nor a cancelled import changes the plate', async ({ app }) => {
  const before = await app.fundamental();
  const dialog = await open(app, 'cut.dxf', dxf([box(0, 0, 90, 60)]).slice(0, -30));
  await expect(dialog.getByRole('alert')).toContainText('truncated');
  await app.button('Keep my plate').click();
  await open(app, 'plate.svg', svg('<rect width="80" height="40"/><circle cx="20" cy="20" r="5"/>'));
  await expect(dialog.getByLabel('Size')).toHaveText('80 × 40 mm · 4 edges · 1 hole');
  await app.button('Cancel').click();
  expect(await app.fundamental()).toBe(before);
});

import { readFile } from 'node:fs/promises';
import { readLink } from '../../src/io/link';
import { type AppPage, expect, test } from './app-page';

/** The addresses of the links in the PDF of the report. Chromium does not compress them. */
async function printedLinks(app: AppPage): Promise<string[]> {
  await app.choose('Export', 'Report');
  await expect(app.button('Print')).toBeEnabled();
  const pdf = (await app.page.pdf()).toString('latin1');
  return [...new Set([...pdf.matchAll(/\/URI \((.*?)\)/g)].map(([, address]) => address))];
}

test('the link in a printed PDF opens the model, also from a page that such a link opened', async ({ app, page }) => {
  for (const thickness of ['7.25', '4']) {
    await app.enter('Thickness', thickness);
    const links = await printedLinks(app);
    expect(links).toHaveLength(1);
    await expect(page.getByRole('article').getByRole('link')).toContainText(links[0]);
    await page.keyboard.press('Escape');
    await app.enter('Thickness', '3');
    await page.goto(links[0]);
    await expect(app.field('Thickness')).toHaveValue(thickness);
  }
});

test('a link too long to spell out is whole in the PDF, and the sheet asks for the model file', async ({
  app,
  page,
}) => {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('ControlOrMeta+o')]);
  await chooser.setFiles('tests/e2e/long-link.json');
  await expect(page.getByText('Opened long-link.json')).toBeVisible();
  const [link] = await printedLinks(app);
  expect(link.length).toBeGreaterThan(1500);

  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Save the model file').click()]);
  const saved = JSON.parse(await readFile(await download.path(), 'utf8'));
  expect(readLink(new URL(link).hash)).toEqual(saved);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('Keep the model file with this sheet')).toBeVisible();
  await expect(app.button('Save the model file')).toBeHidden();
});

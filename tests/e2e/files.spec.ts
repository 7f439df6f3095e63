import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { AppPage, expect, test } from './app-page';

test.use({ reuseContext: false });

const fixture = (name: string): Promise<string> => readFile(`tests/fixtures/version-1-${name}`, 'utf8');

async function downloaded(page: Page, start: () => Promise<void>): Promise<{ name: string; text: string }> {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
}

async function drop(page: Page, name: string, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeHidden();
}

test('refuses bad files, opens one in UTF-16, and saves and exports it', async ({ app, page }) => {
  const text = await fixture('model.json');
  await app.enter('Thickness', '7');
  for (const [content, cause] of [
    [text.slice(0, 200), 'cut short'],
    ['%PDF-1.7', 'a PDF document'],
    [text.replace('"version": 1', '"version": 2'), 'update PlateLab'],
  ]) {
    await drop(page, 'bad.json', content);
    await expect(page.getByRole('alert')).toContainText(cause);
  }
  await expect(app.field('Thickness')).toHaveValue('7');

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.button('Open').click()]);
  await chooser.setFiles({ name: 'a.json', mimeType: '', buffer: Buffer.from(`\uFEFF${text}`, 'utf16le') });
  await expect(app.field('Thickness')).toHaveValue('5');
  await expect(page.getByRole('alert')).toBeHidden();
  const saved = await downloaded(page, () => page.keyboard.press('ControlOrMeta+s'));
  expect(JSON.parse(saved.text)).toEqual(JSON.parse(text));

  await app.field('Thickness').fill('6');
  const typed = await downloaded(page, () => page.keyboard.press('ControlOrMeta+s'));
  expect(JSON.parse(typed.text).section.thickness).toBeCloseTo(0.006, 12);

  await app.solved();
  await app.choose('Export', 'Semicolons, decimal comma');
  await page.reload();
  await app.solved();
  const probes = await downloaded(page, () => app.choose('Export', 'Probes'));
  expect(probes.text).toContain('\nprobe 1;0,15;0,2;');
  const grid = await downloaded(page, () => app.choose('Export', 'ParaView'));
  expect(grid.name).toMatch(/-results\.vtu$/);
  expect(grid.text).toContain('Name="topVonMises"');

  await drop(page, 'corners.csv', 'x,y\n0,0\n1,0\n0,1\n');
  await expect(page.getByRole('dialog')).toContainText('corners.csv');
});

test('shares a link, and keeps the work that a link replaces', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.enter('Thickness', '7');
  await app.button('Share').click();
  await app.button('Copy link').click();
  await expect(app.button('Copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.keyboard.press('Escape');
  await app.enter('Thickness', '9');

  const old = (await fixture('link.txt')).trim();
  await page.goto(`./${old.slice(0, -30)}`);
  await expect(page.getByRole('alert')).toContainText('cut short');
  await page.goto(`./${old}`);
  await expect(app.field('Thickness')).toHaveValue('5');
  expect(page.url()).not.toContain('#');

  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.field('Thickness')).toHaveValue('7');
  await app.button('Recent').click();
  await page.getByRole('button', { name: /Edited/ }).click();
  await expect(app.field('Thickness')).toHaveValue('9');
});

test('keeps the work of two tabs apart, one of them without a working solver', async ({ app, page, context }) => {
  await app.enter('Thickness', '7');
  const other = new AppPage(await context.newPage());
  await context.route('**/crash.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("crash")' }),
  );
  await other.page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor() {
        super('crash.js');
      }
    };
  });
  await other.page.goto('./');
  await expect(other.field('Thickness')).toHaveValue('7');
  await other.enter('Thickness', '9');
  await expect(other.status).toHaveAttribute('data-status', 'failed');
  await other.page.reload();
  await expect(other.field('Thickness')).toHaveValue('9');
  await other.page.close();

  await page.reload();
  await expect(app.field('Thickness')).toHaveValue('7');
  await app.button('Recent').click();
  await expect(page.getByRole('button', { name: /Edited/ })).toHaveCount(2);
});

test('says when the storage is full, and goes on once there is room', async ({ app, page }) => {
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await app.enter('Thickness', '7');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await page.evaluate(() => localStorage.clear());
  await app.enter('Thickness', '8');
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(app.button('Recent')).toBeVisible();
});

test('an empty page offers nothing of the plate before it, and a reload brings back a cut', async ({ app, page }) => {
  await app.enter('Thickness', '7');
  await app.radio('Bending').click();
  await app.solved();
  await app.button('Cut').click();
  await app.drag([0.05, 0.1], [0.55, 0.1]);
  const chart = page.getByRole('figure', { name: /cut/i });
  await expect(chart).toBeVisible();
  await app.field('Name of the plate').fill('half typed');
  await drop(page, 'other.json', await fixture('model.json'));
  await expect(app.field('Thickness')).toHaveValue('5');
  await expect(app.field('Name of the plate')).not.toHaveValue('half typed');
  await app.solved();
  await expect(chart).toBeHidden();
  await app.button('Back').click();

  await app.button('New').click();
  for (const name of ['Undo', 'Save', 'Share', 'Studies', 'Export']) await expect(app.button(name)).toBeDisabled();
  await page.reload();
  await expect(app.field('Thickness')).toHaveValue('7');
  await expect(chart).toBeVisible();
});

/** What a user does to the app, in the model's coordinates. */
import { readFile } from 'node:fs/promises';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import Papa from 'papaparse';
import { type Camera, toScreen } from '../../src/app/sketch/camera';
import { corners } from '../../src/model/examples/example';
import { MATERIALS } from '../../src/model/materials';
import type { Model, Point } from '../../src/model/types';

export class AppPage {
  readonly page: Page;
  readonly sketch: Locator;
  readonly viewer: Locator;
  readonly results: Locator;
  readonly status: Locator;
  private opened = 0;

  constructor(page: Page) {
    this.page = page;
    this.sketch = page.getByRole('img', { name: 'Plan of the plate' });
    this.viewer = page.getByRole('region', { name: '3D view' });
    this.results = page.getByRole('complementary', { name: 'Results' });
    this.status = page.getByRole('status', { name: 'Solver status' });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  radio(name: string | RegExp): Locator {
    return this.page.getByRole('radio', { name, exact: true });
  }

  field(name: string): Locator {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  async enter(name: string, text: string): Promise<void> {
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }

  /** Opens a menu or a select by the start of its name, and picks an item by the start of its own. */
  async choose(menu: string, item: string): Promise<void> {
    await this.page.getByRole('button', { name: new RegExp(`^${menu}`) }).click();
    await this.page.locator('[role^="menuitem"]', { hasText: new RegExp(`^${item}`) }).click();
  }

  async openExample(name: string): Promise<void> {
    await this.button('Examples').click();
    await this.page.getByRole('dialog', { name: 'Examples' }).getByText(name, { exact: true }).click();
    await expect(this.field('Name of the plate')).toHaveValue(name);
  }

  /** As a file that is dropped on the page. It is one solve, where building the model by hand is one for each edit. */
  async open(model: object): Promise<void> {
    const name = `Model ${++this.opened}`;
    const dataTransfer = await this.page.evaluateHandle(
      (text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'plate.json'));
        return transfer;
      },
      JSON.stringify({ ...model, name }),
    );
    for (const event of ['dragenter', 'drop']) await this.page.dispatchEvent('body', event, { dataTransfer });
    await expect(this.page.getByRole('textbox', { name: /^Name of the (plate|beam)$/ })).toHaveValue(name);
  }

  /** Waits for the final answer to the model as it stands. */
  async solved(): Promise<void> {
    await expect(this.status).toHaveAttribute('data-status', 'solved');
  }

  async onScreen(point: Point): Promise<Point> {
    const { camera, left, top } = await this.sketch.evaluate((canvas) => {
      const { left, top } = canvas.getBoundingClientRect();
      return { camera: canvas.dataset.camera ?? '', left, top };
    });
    const [x, y] = toScreen(JSON.parse(camera) as Camera, point);
    return [left + x, top + y];
  }

  async clickAt(...points: Point[]): Promise<void> {
    for (const point of points) await this.page.mouse.click(...(await this.onScreen(point)));
  }

  /** Leaves the button down. */
  async pull(from: Point, to: Point): Promise<void> {
    await this.page.mouse.move(...(await this.onScreen(from)));
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.onScreen(to)), { steps: 3 });
  }

  async drag(from: Point, to: Point): Promise<void> {
    await this.pull(from, to);
    await this.page.mouse.up();
  }

  /** The lowest frequency in the list, in Hz. */
  async fundamental(): Promise<number> {
    await this.solved();
    return Number(
      await this.radio(/^Mode 1,/)
        .locator('b')
        .innerText(),
    );
  }

  /** The middle of the 3D view, clear of its captions and buttons. */
  async picture(): Promise<string> {
    const box = await this.viewer.locator('canvas').boundingBox();
    if (!box) throw new Error('The 3D view is not on screen.');
    const clip = { ...box, y: box.y + box.height / 4, height: box.height / 2 };
    return (await this.page.screenshot({ clip })).toString('base64');
  }

  /** Downloads a CSV from the Export menu, as rows keyed by header. */
  async exportCsv(item: string): Promise<Record<string, number>[]> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.choose('Export', item)]);
    const text = await readFile(await download.path(), 'utf8');
    return Papa.parse<Record<string, number>>(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  }
}

/** A simply supported steel square of 1 m, for which Navier's series gives every value. */
export const steelSquare = (pressure = 1000): Model => ({
  version: 1,
  outline: corners([0, 0, 'simple'], [1, 0, 'simple'], [1, 1, 'simple'], [0, 1, 'simple']),
  section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.01 },
  loads: [{ type: 'pressure', value: pressure }],
  analysis: { type: 'static' },
});

/** All of the 3D view's code still runs, but WebGL in software fills no pixels. */
function skipDrawing(): void {
  const { prototype } = WebGL2RenderingContext;
  prototype.drawElements = prototype.drawArrays = () => undefined;
}

interface Options {
  motion: 'reduce' | 'no-preference';
  /** For a test that looks at the pixels of the 3D view, or counts what it draws. */
  drawn: boolean;
}

/**
 * `app` is open and solved, and fails its test on any page error. Tests take turns in one tab, whose storage is emptied
 * between them, since a new one would compile the app again. A test that leaves more behind turns `reuseContext` off.
 */
export const test = base.extend<Options & { app: AppPage }>({
  reuseContext: [true, { scope: 'worker', option: true }],
  motion: ['reduce', { option: true }],
  drawn: [false, { option: true }],
  app: async ({ page, motion, drawn, reuseContext, isMobile }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    // Playwright starts to catch file dialogs some time after the first listener, and a key press can beat it.
    page.on('filechooser', () => undefined);
    await page.emulateMedia({ reducedMotion: motion });
    if (!drawn) await page.addInitScript(skipDrawing);
    await page.goto('./');
    const app = new AppPage(page);
    await app.solved();
    // Nothing of the last test may be left in the tab. A phone does not show the name.
    if (reuseContext && !isMobile) await expect(app.field('Name of the plate')).toHaveValue('Panel with a hole');
    await use(app);
    expect(errors).toEqual([]);
  },
});

export { expect };

/** What a user does to the app, through WebDriver. The scripts are strings, since Vitest rewrites functions. */
import Papa from 'papaparse';
import { By, until, type WebDriver, type WebElement } from 'selenium-webdriver';
import { expect } from 'vitest';
import { toScreen } from '../../src/app/sketch/camera';
import type { Point } from '../../src/model/types';

const WAIT_MILLISECONDS = 45_000;

/** WebKit's test browser asks where to put a download, so the files are caught as the page hands them over. */
const WATCH = `
  window.errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ violatedDirective }) => errors.push(violatedDirective));
  window.downloads = [];
  const files = new Map();
  const address = URL.createObjectURL;
  URL.createObjectURL = (file) => { const made = address(file); files.set(made, file); return made; };
  HTMLAnchorElement.prototype.click = function () { downloads.push(files.get(this.href)); };`;

export class DrivenApp {
  constructor(readonly browser: WebDriver) {}

  /** As a first visit, with the picture paused, since software WebGL is slow. */
  async open(address: string): Promise<void> {
    await this.browser.get(`${address}icon.svg`);
    await this.browser.executeScript('localStorage.clear(); sessionStorage.clear();');
    await this.browser.get(address);
    await this.browser.executeScript(WATCH);
    await this.press('Pause');
    await this.solved();
  }

  find(selector: string): Promise<WebElement> {
    return this.browser.wait(until.elementLocated(By.css(selector)), WAIT_MILLISECONDS);
  }

  text(selector: string): Promise<string> {
    return this.browser.executeScript('return document.querySelector(arguments[0])?.textContent ?? ""', selector);
  }

  errors(): Promise<string[]> {
    return this.browser.executeScript('return window.errors');
  }

  /** Clicks a button or an item of a menu, by the start of its name, once it is enabled. */
  async press(name: string): Promise<void> {
    const control = `//*[self::button or starts-with(@role, "menuitem")][not(@disabled or @data-disabled)]`;
    const named = `[starts-with(@aria-label, "${name}") or starts-with(normalize-space(), "${name}")]`;
    await (await this.browser.wait(until.elementLocated(By.xpath(control + named)), WAIT_MILLISECONDS)).click();
  }

  async solved(): Promise<void> {
    await this.find('[aria-label="Solver status"][data-status="solved"]');
  }

  async clickAt(...points: Point[]): Promise<void> {
    for (const point of points) {
      const sketch = await this.find('[aria-label="Plan of the plate"]');
      const corner = await sketch.getRect();
      const [x, y] = toScreen(JSON.parse(await sketch.getAttribute('data-camera')), point);
      const place = { x: Math.round(corner.x + x), y: Math.round(corner.y + y), duration: 0 };
      await this.browser.actions().move(place).press().release().perform();
    }
  }

  async drop(name: string, text: string): Promise<void> {
    await this.browser.executeScript(
      `const dataTransfer = new DataTransfer();
       dataTransfer.items.add(new File([arguments[1]], arguments[0]));
       dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));`,
      name,
      text,
    );
  }

  async export(item: string): Promise<Buffer> {
    await this.press('Export');
    await this.press(item);
    await expect.poll(() => this.browser.executeScript('return downloads.length')).toBe(1);
    const address: string = await this.browser.executeAsyncScript(
      `const reader = new FileReader();
       reader.onload = () => arguments[0](reader.result);
       reader.readAsDataURL(downloads.pop());`,
    );
    return Buffer.from(address.split('base64,')[1], 'base64');
  }

  async exportCsv(item: string): Promise<Record<string, number>[]> {
    const text = (await this.export(item)).toString();
    return Papa.parse<Record<string, number>>(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  }
}

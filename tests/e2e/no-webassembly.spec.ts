import { expect, test } from '@playwright/test';
import { findChromium } from '../../scripts/browser.mjs';
import { AppPage } from './app-page';

// As strict security settings do, this takes WebAssembly away from the page and from its workers.
test.use({ launchOptions: { executablePath: findChromium(), args: ['--js-flags=--jitless', '--disable-webgl'] } });

test('without WebAssembly the app says so, and names the browsers that it needs', async ({ page }) => {
  await page.goto('./');
  const alert = new AppPage(page).viewer.getByRole('alert');
  await expect(alert).toContainText(/needs WebAssembly.*Chrome.*Firefox.*Safari/);
  await expect(alert).not.toContainText('tolerance');
});
